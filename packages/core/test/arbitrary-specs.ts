import fc from 'fast-check';

export const TYPES = `
a matches {n:'a'}; b matches {n:'b'};
p(x) matches {n:'p', v:x}; q(x) matches {n:'q', v:x};
r(x, y) matches {n:'r', args:[x, y, ...]};
w(x) matches {w:x};
pq(x) matches p(x) | q(x);
either(x) matches {args:[x, _] | [_, x]};
anyq matches q(_);
notq(x) not matches q(x);
notpq(x) not matches pq(x);
nota not matches a;
over(x) matches q(y) with y > x;
next(x) matches p(y) with x == y + 1;
same(x) matches q(y) with y == x;
after(x) matches q(y) with d == y - x && d == 1;
around(x) matches r(u, v) with u == x || v - 1 == x;
other(x) matches pq(y) with y != x;
other(x) matches a;
notother(x) not matches other(x);
`;

const VALUES = [1, 2, 3, 4, 'k', [1]];
export const EVENTS = [
  { n: 'a' },
  { n: 'b' },
  { n: 'other' },
  ...VALUES.flatMap((v) => [
    { n: 'p', v },
    { n: 'q', v },
  ]),
  ...[1, 2].flatMap((x) =>
    [1, 2].flatMap((y) => [
      { n: 'r', args: [x, y] },
      { n: 'p', v: x, w: y },
      { n: 'q', v: x, w: y },
    ]),
  ),
];

const pick = (...options) => fc.constantFrom(...options);
const joined = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.reduce((text, part, i) => text + values[i - 1] + part));

const variable = pick('x', 'x', 'x', 'y');
const argument = fc.oneof(
  { weight: 9, arbitrary: variable },
  { weight: 3, arbitrary: pick('1', '2', '_') },
  pick('x + 1'),
);
const atom = fc.oneof(
  pick('a', 'b', 'anyq', 'nota', 'any'),
  {
    weight: 4,
    arbitrary: joined`${pick('p', 'q', 'q', 'pq', 'w', 'notq', 'notpq', 'over', 'next', 'either', 'same', 'after', 'around', 'other', 'notother')}(${argument})`,
  },
  joined`r(${argument}, ${argument})`,
);
const call = fc.oneof(pick('A', 'A', 'B'), joined`G<${pick('0', '2', 'x', 'y', 'x - 1')}>`);

const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    atom,
    { weight: 1, arbitrary: pick('empty', 'all', 'none') },
    { weight: 6, arbitrary: joined`(${tie('term')}) ${pick('', '', '|', '|', '/\\', '\\/')} (${tie('term')})` },
    { weight: 3, arbitrary: joined`(${tie('term')})${pick('*', '*', '?', '+', '!', '{2}', '{0}', '{0,2}', '{2,3}')}` },
    { weight: 2, arbitrary: joined`(${atom} >> ${tie('term')}${pick('', ' all', ' : a*', ' : none')})` },
    { weight: 2, arbitrary: joined`{let ${variable}; ${tie('term')}}` },
    { weight: 1, arbitrary: joined`(if (${pick('x > 1', 'x == y', '1 < 2')}) ${tie('term')} else ${tie('term')})` },
    { weight: 2, arbitrary: joined`(${atom} ${call})` },
  ),
}));

const obligation = fc.oneof(
  term,
  pick(
    'q(x)',
    'q(x)?',
    'anyq',
    'w(x)* q(x)',
    'q(x) b',
    'q(x) all',
    'q(y)',
    'q(x) B',
    'q(x) A',
    '(q(x) | r(x, _)) a?',
    'q(x) G<x>',
    'same(x)',
    'after(x) \\/ around(x)',
    'notother(x)',
  ),
  pick('q(x) (if (y > 1) empty else a)', '(if (y > 1) all else b?)', 'q(x) (w(y) >> all)'),
);
const condition = fc.oneof(
  term,
  pick(
    'pq(x) >> q(x) all',
    'anyq >> q(x) all',
    'notq(x)* q(x) all',
    'w(y) >> all',
    'w(y) >> w(x)*',
    'S<x>',
    'pq(_) >> notq(x)*',
    'any*',
    'other(x)* q(x) all',
    'other(x) >> all : q(x) all',
  ),
);

/** Recursion inside a random stack of operators, which is what grows a spine. */
const { around } = fc.letrec((tie) => ({
  around: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    pick('A', 'A', 'A', 'B', 'G<x>'),
    { weight: 3, arbitrary: joined`((${obligation}) | ${tie('around')})` },
    { weight: 3, arbitrary: joined`(${tie('around')} | (${obligation}))` },
    { weight: 2, arbitrary: joined`(${tie('around')} /\\ (${condition}))` },
    { weight: 1, arbitrary: joined`((${condition}) /\\ ${tie('around')})` },
    { weight: 2, arbitrary: joined`(${tie('around')} (${obligation}))` },
    { weight: 1, arbitrary: joined`${tie('around')}${pick('!', '*', '?')}` },
    {
      weight: 1,
      arbitrary: joined`(${pick('nota', 'notq(x)', 'pq(_)', 'pq(y)', 'other(x)')} >> ${tie('around')}${pick('', '', ' : any*')})`,
    },
    { weight: 1, arbitrary: joined`(${pick('q(x)', 'a', 'w(y)')} >> (${obligation}) : ${tie('around')})` },
  ),
}));
const growing = joined`${pick('{let x; p(x)', '{let x; p(x)', '{let x, y; p(x)', '{let x; (p(x) \\/ b)')} ${around}}${pick('?', '?', '*', ' \\/ b all', ' \\/ b')}`;

/** Source text. Some of it is not contractive or computes too early, and is refused. */
export const specs = joined`${fc.constant(TYPES)}
Main = ${fc.oneof(pick('A', 'A', 'A!', 'A /\\ B', 'A | B', 'nota >> A', '{let y; w(y) | A}', '{let y; A | w(y)}', 'A b'), term)};
A = ${fc.oneof({ weight: 5, arbitrary: growing }, term)};
B = ${fc.oneof(growing, term)};
G<x> = ${fc.oneof(pick('if (x > 0) a G<x - 1> else empty', '(q(x) | b G<x>)?', 'if (x > 2) all else q(x)?'), term)};
S<x> = notq(x) S<x> \\/ q(x) all;`;

const sibling = pick(
  'q(x)',
  '(q(x) all)?',
  'notq(x)* \\/ q(x) all',
  'if (y > 1) empty else a?',
  'if (y > 1) a else empty',
  'w(y) >> all : b all',
  'notq(y) >> b all',
  'q(x) >> q(x) all',
  'q(x) b',
  'other(x)* same(x) all',
  'notother(x) >> after(x) all',
);
const closedSibling = pick('anyq', 'b', 'b?', 'b*', 'anyq*', 'anyq >> q(1) all');
const frameAround = (hole, other) =>
  fc.oneof(joined`(${hole} ${pick('|', '/\\', '')} (${other}))`, joined`((${other}) ${pick('|', '/\\')} ${hole})`);

/** One recursion through one or two frames, with siblings that reach the engine's rarer paths. */
export const spineSpecs = joined`${fc.constant(TYPES)}
Main = {let y; ${pick('A', 'A', 'w(y) | A', 'w(y)? | A')}};
A = ${fc.oneof(
  { weight: 2, arbitrary: joined`{let x; p(x) ${frameAround(pick('A'), sibling)}}?` },
  { weight: 2, arbitrary: joined`{let x; p(x) ${frameAround(frameAround(pick('A'), sibling), sibling)}}?` },
  joined`(p(_) ${frameAround(frameAround(pick('A'), closedSibling), closedSibling)})?`,
)};`;

const child = pick(
  '{let y; r(x, y) (q(y) | C<x>)}?',
  '{let y; r(x, y) (C<x> | w(y)? q(y))}*',
  '{let y; r(x, y) ((q(x) | C<x>) /\\ (q(x) >> (q(x) /\\ w(y)) all))}?',
  '{let y; r(x, y) (C<y> q(y) | C<x>)}?',
  '{let y; r(x, y) (C<x> | C<y> q(y)?)}?',
  '{let y; r(x, y) (C<y> /\\ C<x> \\/ any*)}?',
  '{let y; r(_, y) (q(y) | C<x>)}?',
  'r(x, _) (b? | C<x>) \\/ a all',
  '(r(x, _) (C<x> /\\ notq(x)* q(x) all) \\/ notq(x) C<x>)?',
  '{let y; r(x, y) ((q(y) >> a* : C<x>) | other(y)?)}?',
  'r(x, _) (C<x> /\\ (w(x) >> w(1)*)) \\/ all',
);
const parent = pick(
  'C<x>',
  'C<x> q(x)',
  'C<x>!',
  'r(x, _) >> C<x>',
  'either(x) >> C<x> : none',
  'nota >> C<x>',
  'notpq(x) >> all : C<x>',
  'C<x> /\\ any*',
  'C<x> | C<x>',
);

/** A recursion in the sibling of another, or on both sides of one operator: spines within spines. */
export const nestedSpecs = joined`${fc.constant(TYPES)}
Main = ${pick('A', 'A', 'A!', 'C<1>', 'A | A')};
A = {let x; p(x) ${frameAround(pick('A', 'A', '(notpq(x) >> A)'), parent)}}?;
C<x> = ${child};`;

/** Each reaches a path of the engine that random ones seldom do. */
export const rareSpecs = joined`${fc.constant(TYPES)}
${pick(
  // What an intersection has planned is withdrawn, when a frame outside it takes the event instead.
  'Main = {let x; p(x) ((Main /\\ (anyq >> anyq?)) | q(x)?)}?;',
  // A late binding changes the status of siblings that the event does not visit.
  'Main = {let y; r(y, 1) | A}; A = (p(_) (A | (if (y > 1) empty else a)))?;',
  // Frames on the way out of a nested spine.
  'Main = {let x; p(x) (C<x> | Main)}?; C<x> = {let y; r(x, y) (C<x> | q(x) w(y))}?;',
  'Main = {let x; p(x) (C<x> q(x) | Main)}?; C<x> = {let y; r(x, y) (C<x> | q(y))}?;',
  // The hole of a nested spine comes to wait for other values.
  'Main = {let x; p(x) (C<x> | Main)}?; C<x> = {let y; r(x, y) (q(y) | C<y>)}?;',
  // Several frames become `all`, with clocks between them.
  'Main = {let x; p(x) ((nota >> C<x>) for 2s | Main) for 9s}?; C<x> = {let y; r(x, y) (C<x> | q(y))! within 3s}*;',
)}`;

const waitedFor = pick('A', 'A!', 'q(4) | A!', 'A! | q(4)', '(A | q(4))!', 'A! | A', 'q(4) A!', '(nota >> A!) /\\ S');
const waiting = pick('(b within 3s)', '(b? within 1s) (a within 3s)', '(b* for 2s)', '(b within 1s)! (a for 2s)');

/** A clock that starts once a whole recursion may end. */
export const awaitedSpecs = joined`${fc.constant(TYPES)}
Main = (${waitedFor}) ${waiting};
S = notq(4)* q(4) all;
A = {let x; p(x) ${frameAround(pick('A', 'A', 'A!'), pick('w(x)', 'q(x)', 'q(x)?', 'b? within 4s', 'q(x) for 2s'))}}${pick('', '?')};`;

const clock = pick(' within 1s', ' within 3s', ' within 9s', ' for 2s', ' for 9s', '? within 4s', '! within 3s');

/** Puts clocks after some of the brackets of a specification, event types' included. */
export function withClocks(sources) {
  const choices = fc.array(fc.oneof({ weight: 5, arbitrary: pick('') }, clock), { minLength: 12, maxLength: 12 });
  return fc.tuple(sources, choices).map(([source, clocks]) => {
    let place = 0;
    const timed = (text) => text + clocks[place++ % clocks.length];
    const equations = source
      .slice(TYPES.length)
      .replace(/if \([^)]*\)|\)(?! >>)/g, (text) => (text === ')' ? timed(text) : text));
    return `${TYPES + equations} Clocked = a within 1s;`;
  });
}
