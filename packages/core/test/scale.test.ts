// Nothing here is timed. Work that grew faster than its input would not finish.
import test from 'ava';
import { nestedWorkloads } from '../../../bench/nested-workloads.js';
import { compile, LimitError, SpecError } from '../src/index.js';
import { after, TYPES } from './notation.js';

const repeat = (count, make, separator = ' ') => Array.from({ length: count }, (_, i) => make(i)).join(separator);
const OPEN = 100_000;

const GROWING = {
  shuffle: ['Main = {let x; p(x) (q(x) | Main)}?;', 'oldest'],
  'swapped shuffle under a star': ['Main = {let x; p(x) (Main | q(x))}*;', 'newest'],
  'recursion through a filter and a closure': [
    'pq matches p(_) | anyq; Main = pq >> {let x; p(x) (q(x) | Main)!}?;',
    'oldest',
  ],
  'a negated type': [
    'other(x) not matches p(x) | q(x); Main = {let x; p(x) (other(x)* q(x) all /\\ (Main | q(x)))}?;',
    'newest',
  ],
  'a guard that restarts': [
    'other(x) not matches q(x); G<x> = other(x) G<x> \\/ q(x) all; Main = {let x; p(x) (G<x> /\\ (q(x) | Main))}?;',
    'newest',
  ],
  queue: ['Main = {let x; p(x) ((anyq | Main) /\\ (anyq >> q(x) all))}?;', 'oldest'],
  'swapped queue': ['Main = {let x; p(x) ((anyq >> q(x) all) /\\ (Main | anyq))}?;', 'oldest'],
  stack: ['Main = {let x; p(x) Main q(x)}*;', 'newest'],
  'two spines': ['Main = A /\\ B; A = {let x; p(x) (q(x) | A)}?; B = {let x; p(x) (B | q(x))}?;', 'oldest'],
  'two equations in a cycle': ['Main = {let x; p(x) (Close<x> | More)}?; More = Main; Close<x> = q(x);', 'newest'],
};

for (const [name, [equations, first]] of Object.entries(GROWING)) {
  test.serial(`${OPEN} obligations open and close: ${name}`, (t) => {
    const monitor = after(equations, '', { recover: true });
    for (let v = 0; v < OPEN; v++) monitor.step({ n: 'p', v });
    t.is(monitor.step({ n: 'q', v: -1 }), 'false');
    monitor.end();
    t.true(monitor.violation.message.length < 700);
    let rejected = 0;
    for (let i = 0; i < OPEN; i++)
      rejected += Number(monitor.step({ n: 'q', v: first === 'oldest' ? i : OPEN - 1 - i }) === 'false');
    t.deepEqual([rejected, monitor.end()], [0, 'true']);
    t.true(JSON.stringify(monitor.snapshot().residual).length < 200, 'nothing is left behind');
  });
}

for (const [name, { spec, trace }] of Object.entries(nestedWorkloads)) {
  test.serial(`50,000 live things come and go: ${name}`, (t) => {
    const monitor = compile(spec).monitor();
    const { fill, steady } = trace(50_000);
    for (const event of [...fill(), ...steady(100_000)]) monitor.step(event);
    t.is(monitor.verdict, 'currently_false');
  });
}

test.serial('a tree that misleads at every level is of any depth, and is taken down whole', (t) => {
  const { spec } = nestedWorkloads['a binary tree'];
  const monitor = compile(spec).monitor();
  const ends = [];
  for (let level = 0, parent = 0; level < 5000; level++) {
    const children = Array.from({ length: 9 }, (_, i) => `${level}.${i}`);
    for (const v of children) monitor.step({ op: 'put', k: parent, v });
    parent = children[level % 9];
    ends.push(parent, ...children.filter((child) => child !== parent));
  }
  t.is(compile(spec).restore(monitor.snapshot()).step({ op: 'stop', k: '2.2' }), 'false');
  for (const k of ends.reverse()) monitor.step({ op: 'stop', k });
  t.deepEqual([monitor.verdict, monitor.snapshot().residual.length], ['currently_true', 1]);
});

const TIMED = {
  deadlines: ['Main = {let x; p(x) (q(x) within 100s | Main)}?;', OPEN],
  permissions: ['Main = {let x; p(x) (q(x)? within 100s | Main)}?;', 0],
  'two durations': ['Main = {let x; p(x) (q(x)? within 200s | q(x)? within 100s | Main)}?;', 0],
  windows: ['Main = {let x; p(x) ((p(x) >> empty) for 100s /\\ Main)}?;', 0],
  'a stack': ['Main = {let x; p(x) Main q(x)? within 100s}*;', 0],
  'a clock around the recursion': ['Main = {let x; p(x) (q(x) | Main) within 100s}?;', OPEN],
};

for (const [name, [equations, lateCount]] of Object.entries(TIMED)) {
  test.serial(`${OPEN} clocks run out one by one: ${name}`, (t) => {
    const monitor = after(equations, '', { recover: true });
    let late = 0;
    for (let now = 0; now <= 3 * OPEN; now++) {
      while (monitor.advance(now) === 'false') late++;
      if (now < OPEN) monitor.step({ n: 'p', v: now });
    }
    t.deepEqual([late, monitor.nextDeadline], [lateCount, undefined]);
    t.true(late > 0 || monitor.snapshot().residual.length < 5, 'nothing is left behind');
  });
}

test.serial('a stack a million deep, and recursion that grows on alternate sides, need no call stack', (t) => {
  const stack = after('Main = A<0>; A<n> = (a A<n + 1> (if (n < 0) c else b?))?;', '');
  for (let i = 0; i < 1e6; i++) stack.step({ n: 'a' });
  t.is(stack.step({ n: 'c' }), 'false');
  t.is(
    after(
      'Main = (a (b Main | Main))?;',
      repeat(OPEN, () => 'a b'),
    ).verdict,
    'currently_true',
  );
});

test.serial('a deep state survives a snapshot', (t) => {
  for (const [equations, first] of [GROWING.queue, GROWING.stack, GROWING['two spines']]) {
    const saved = JSON.stringify(
      after(
        equations,
        repeat(20_000, (i) => `p${i}`),
      ).snapshot(),
    );
    t.is(
      compile(TYPES + equations)
        .restore(saved)
        .step({ n: 'q', v: first === 'oldest' ? 0 : 19_999 }),
      'currently_false',
    );
  }
});

const WIDE = 20_000;
const LARGE = {
  'a long union': [`Main = ${repeat(WIDE, (i) => `p(${i})`, ' \\/ ')};`, `p${WIDE - 1}`],
  'a long sequence': [`Main = ${repeat(WIDE, () => 'a')};`, repeat(WIDE, () => 'a')],
  'a wide shuffle': [`Main = ${repeat(2000, (i) => `p(${i})`, ' | ')};`, repeat(2000, (i) => `p${1999 - i}`)],
  'many uses of a wide type': [
    `e matches ${repeat(5000, (i) => `{v: ${i}}`, ' | ')}; Main = p(0) \\/ ${repeat(WIDE, () => 'e')};`,
    'p0',
  ],
  'many shapes': [`e matches ${repeat(WIDE, (i) => `{v: ${i}}`, ' | ')}; Main = e;`, `p${WIDE - 1}`],
  'many literals in one field': [`e matches {v: ${repeat(WIDE, String, ' | ')}}; Main = e;`, `p${WIDE - 1}`],
  'many types': [
    `${repeat(WIDE, (i) => `t${i} matches {v: ${i}};`)} Main = (${repeat(WIDE, (i) => `t${i}`, ' \\/ ')})*;`,
    'p5 p7',
  ],
  'many equations': [
    `Main = A0; ${repeat(WIDE, (i) => `A${i} = a A${i + 1};`)} A${WIDE} = empty;`,
    repeat(WIDE, () => 'a'),
  ],
  'a long condition': [`e matches p(x) with ${repeat(WIDE, (i) => `x != ${i}`, ' && ')}; Main = e;`, 'p-1'],
  'a chain of derived types': [
    `t0(x) matches p(x); ${repeat(990, (i) => `t${i + 1}(x) matches t${i}(x) with x > ${i};`)} Main = t990(_);`,
    'p1000',
  ],
  'a chain that doubles': [`t0 matches a; ${repeat(900, (i) => `t${i + 1} matches t${i} | t${i};`)} Main = t900;`, 'a'],
  'a chain of negations': [`t0 matches a; ${repeat(990, (i) => `t${i + 1} not matches t${i};`)} Main = t990;`, 'a'],
  'a chain of equations': [`Main = A0; ${repeat(990, (i) => `A${i} = b \\/ A${i + 1};`)} A990 = a;`, 'a'],
  'a chain of shuffles': [`Main = A0; ${repeat(650, (i) => `A${i} = b? | A${i + 1};`)} A650 = a;`, 'a b'],
  'deep nesting': [`Main = ${'{let x; ('.repeat(120)}a${')}'.repeat(120)};`, 'a'],
  'huge counts': ['Main = ((a?){1000000000}){1000000000} b;', 'a a b'],
};

for (const [name, [equations, trace]] of Object.entries(LARGE)) {
  test.serial(`a large specification works: ${name}`, (t) => {
    t.is(after(equations, trace).end(), 'true');
    t.is(after(equations, 'd').verdict, 'false');
  });
}

const TOO_LARGE = {
  size: `Main = a;${' '.repeat(2_000_000)}`,
  tokens: `Main = ${'a '.repeat(900_000)};`,
  variables: `Main = {let ${repeat(50_000, (i) => `x${i}`, ', ')}; a};`,
  'undeclared variables': `Main = ${repeat(50_000, (i) => `p(x${i})`)};`,
  brackets: `Main = ${'('.repeat(100_000)}a;`,
  'postfix operators': `Main = a${'*'.repeat(100_000)};`,
  filters: `Main = ${'a >> '.repeat(100_000)}a;`,
  shapes: `e matches {f: ${'['.repeat(100_000)}}; Main = e;`,
  arguments: `Main = p(${'('.repeat(100_000)}1);`,
  arithmetic: `Main = p(${'1 + '.repeat(100_000)}1);`,
  powers: `Main = p(${'1 ^ -'.repeat(100_000)}1);`,
  'a chain of types': `t0 matches a; ${repeat(WIDE, (i) => `t${i + 1} matches t${i};`)} Main = t${WIDE};`,
  'a chain of equations': `Main = A0; ${repeat(WIDE, (i) => `A${i} = A${i + 1};`)} A${WIDE} = a;`,
  'equations that double': `Main = A0; ${repeat(60, (i) => `A${i} = A${i + 1} /\\ A${i + 1};`)} A60 = a;`,
  'choices that multiply': `e matches {${repeat(60, (i) => `f${i}: x${i} | _`, ', ')}}; Main = e;`,
};

for (const [name, source] of Object.entries(TOO_LARGE)) {
  test.serial(`past the limit on ${name}, a specification is refused`, (t) => {
    t.throws(() => compile(TYPES + source), { instanceOf: SpecError, message: /the limit is \d+/ });
  });
}

test.serial('past a limit, a monitor throws, and keeps throwing rather than give a verdict', (t) => {
  const monitor = after('Main = a (Main /\\ Main);', '', { maxObligations: 1000 });
  t.throws(() => repeat(50, () => monitor.step({ n: 'a' })), {
    instanceOf: LimitError,
    message: /too many open obligations: the limit is 1000/,
  });
  for (const ask of [() => monitor.step({ n: 'a' }), () => monitor.end(), () => monitor.snapshot()])
    t.throws(ask, { instanceOf: LimitError });
});

test.serial('a value may be nested 1,000 deep, and no deeper', (t) => {
  const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);
  const monitor = after(GROWING.shuffle[0], 'p1 p2 p3 p4 p5 p6');
  t.deepEqual(
    [monitor.step({ n: 'p', v: nested(1000) }), monitor.step({ n: 'q', v: nested(1000) })],
    ['currently_false', 'currently_false'],
  );
  t.throws(() => monitor.step({ n: 'p', v: nested(5000) }), { instanceOf: LimitError, message: /nested too deeply/ });
  t.is(monitor.step({ n: 'q', v: 1 }), 'currently_false');
});
