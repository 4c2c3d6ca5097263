import test from 'ava';
import { compile, SpecError } from '../src/index.js';
import { after, TYPES } from './notation.js';

const [NO, NOT_YET, SO_FAR, YES] = ['false', 'currently_false', 'currently_true', 'true'];

const TRACES = [
  ['Main = a? (a b)?;', { 'a b': NO, 'a a b': SO_FAR }],
  ['Main = a b \\/ a c;', { 'a b': SO_FAR, 'a c': NO }],
  ['Main = a b? | b;', { 'a b': NOT_YET, 'b a': SO_FAR }],
  ['Main = (a b /\\ a c) \\/ a;', { a: NOT_YET }],
  ['Main = a \\/ b /\\ any c* | d;', { 'd b': SO_FAR, 'b c': NO }],
  ['Main = a b >> b | b;', { 'a c b d b': SO_FAR, 'a b b b': NO, b: NO }],
  ['Main = a >> b >> none? : a : c;', { 'c a': SO_FAR, 'a a': NO }],
  ['Main = (a b c)!;', { 'a b': SO_FAR, 'a c': NO }],
  ['Main = a{2}+ b{0};', { 'a a a': NOT_YET, 'a a a a': SO_FAR, 'a a b': NO }],
  ['Main = a?{9007199254740991} b;', { 'a a b': SO_FAR }],
  ['Main = a all;', { '': NOT_YET, a: YES, 'a d': YES }],
  ['Main = a b | all;', { 'c a': NOT_YET, 'a c b': YES }],
  ['Main = all a;', { a: NOT_YET }],
  ['Main = a >> a all /\\ all;', { 'b a': YES }],
  ['Main = {var x; T}; T = (p(x) T)?;', { 'p1 p1': SO_FAR, 'p1 p2': NO }],
  ['Main = {let x; p(x) {let x; p(x)} q(x)};', { 'p1 p2 q1': SO_FAR, 'p1 p2 q2': NO }],
  ['Main = {let x; (p(x) >> all) /\\ (any q(x))};', { 'p1 q1': SO_FAR, 'p1 q2': NO }],
  ['Main = {let x; A<x> q(x)}; A<y> = p(y);', { 'p1 q1': SO_FAR, 'p1 q2': NO }],
  ['Main = {let x; p(x) | if (x > 1) a else b};', { 'p2 a': SO_FAR, 'p1 a': NO }],
  ['Main = A<1>; A<n> = B; B = p(n) q(n * 2 + 1);', { 'p1 q3': SO_FAR }],
  ['Main = A<1 - 2 + 3, 2 ^ 3 ^ 2, -2 ^ 2>; A<l, m, n>= p(l) p(m) p(n);', { 'p2 p512 p-4': SO_FAR }],
  ['Main = A<(2 > 1)>; A<big> = if (big) a else b;', { a: SO_FAR }],
  ["Main = A<'x' + 1>; A<n> = if (n != 0 || n == n) a else b;", { b: SO_FAR }],
  ['Main = a (b)* (c) (d | a) (b* c);', { 'a b b c a d c': SO_FAR }],
  ['a(x) matches p(x); Main = {let b; a (b) a (b c)};', { 'p1 a b c': SO_FAR }],
];

for (const [equations, verdicts] of TRACES) {
  test(`verdicts of ${equations}`, (t) => {
    for (const [trace, verdict] of Object.entries(verdicts)) t.is(after(equations, trace).verdict, verdict, trace);
  });
}

const inherited = Object.create({ f: 1 });
const MATCHES = [
  [
    'e matches {f: _}',
    [{ f: null, g: 1 }, Object.assign(Object.create(null), { f: 0 })],
    [{}, { f: undefined }, inherited],
  ],
  ['e matches {toString: _} | {f: {length: _}}', [{ toString: 1 }], [{}, { f: [] }, { f: 'text' }]],
  ["e matches {'__proto__': 1}", [JSON.parse('{"__proto__": 1}')], [{}]],
  [String.raw`e matches {'"]);\n': '\u2028\'', else: "\d"}`, [{ '"]);\n': "\u2028'", else: '\\d' }], [{}]],
  [
    'e matches {f: [x, (1 | [...]), x]}',
    [{ f: [{ a: 1, b: [] }, [2], { b: [], a: 1 }] }],
    [{ f: [1, 1, '1'] }, { f: [1, 1, 1, 1] }, { f: [[], 1, {}] }],
  ],
  ['e matches {f: x, g: x}', [{ f: new Date(1), g: new Date(1) }], [{ f: new Date(1), g: new Date(2) }]],
  ['e matches {f: [x, _] | [_, x], g: x}', [{ f: [1, 2], g: 2 }], [{ f: [1, 2], g: 3 }]],
  ['e matches g(x) with x > 5; g(y) matches {f: y} | {g: y}', [{ f: 1, g: 9 }], [{ f: 1, g: 2 }]],
  [
    'e matches g({a: x}, x + 1); g(y, z) matches {f: y, g: z}',
    [{ f: { a: 1, b: 0 }, g: 2 }],
    [
      { f: { a: 1 }, g: 1 },
      { f: 1, g: 2 },
    ],
  ],
  ['e matches g(1 | 2); g(y) matches {f: y}', [{ f: 2 }], [{ f: 3 }]],
  ['e matches g(1); g(y) not matches {f: y} with y > 0', [{ f: 2 }, {}], [{ f: 1 }]],
  ['e matches g(0); g(y) not matches {f: y} with y > 0', [], [{ f: 2 }]],
  ['e not matches g; g not matches {f: 1}', [{ f: 1 }], [{ f: 2 }]],
  ['e matches {f: x} with abs(k) < 1 && 2 * k == x', [{ f: 1 }], [{ f: 2 }, { f: '1' }]],
  ['e matches {f: x} with i < j && j < x && i >= 0', [{ f: 0.1 }], [{ f: 0 }, { f: null }]],
  ['e matches {f: x} with i + j == x && i - j == 1 && j > 1', [{ f: 4 }], [{ f: 3 }]],
  ['e matches {f: x} with k >= x && k <= 1 && k != 1', [{ f: 0 }], [{ f: 1 }]],
  ['e matches {f: x} with (k == 1 || k == 3) && k ^ 2 == x', [{ f: 9 }], [{ f: 4 }]],
  ['e matches g(_); g(limit) matches {f: x} with x <= limit && limit <= 5', [{ f: 5 }], [{ f: 6 }]],
  ['e matches g(k) with k > 4; g(limit) matches {f: x} with limit < x', [{ f: 5 }], [{ f: 4 }]],
  ['e matches {f: x} with 1 / x > 0 || min(x, 1, -3) == x', [{ f: 1 }, { f: -4 }], [{ f: 0 }, { f: true }]],
];

for (const [declarations, matching, others] of MATCHES) {
  test(`matching of ${declarations}`, (t) => {
    const spec = compile(`${declarations}; Main = e;`);
    const matches = (event) => spec.monitor().step(event) !== 'false';
    t.deepEqual([...matching, ...others].map(matches), [...matching.map(() => true), ...others.map(() => false)]);
  });
}

test('an equation in a condition binds a parameter', (t) => {
  t.is(after('succ(y) matches p(x) with y == x + 1; Main = {let y; succ(y) q(y)};', 'p1 q2').verdict, SO_FAR);
});

test("'false' is final, unless the monitor recovers", (t) => {
  t.is(after('Main = a b;', 'a c b').end(), 'false');
  const monitor = after('Main = a b;', 'a', { recover: true });
  t.deepEqual(
    [monitor.step({ n: 'c' }), monitor.verdict, monitor.step({ n: 'b' }), monitor.end()],
    [NO, NOT_YET, SO_FAR, 'true'],
  );
  t.is(monitor.violation.index, 2);
});

test('monitors of one specification share nothing, not even an undeclared variable', (t) => {
  const spec = compile(`${TYPES} Main = p(x)*;`);
  t.like(spec.warnings, [
    { message: "undeclared variable 'x' is bound once for the whole trace", line: 3, column: 11 },
  ]);
  const [first, second] = [spec.monitor(), spec.monitor()];
  t.deepEqual(
    [first.step({ n: 'p', v: 1 }), second.step({ n: 'p', v: 2 }), first.step({ n: 'p', v: 2 })],
    [SO_FAR, SO_FAR, NO],
  );
});

test('a bound value does not change with the event that it came from', (t) => {
  const [monitor, v] = [after('Main = {let x; p(x) q(x)};', ''), [1]];
  monitor.step({ n: 'p', v });
  v.push(2);
  t.is(monitor.step({ n: 'q', v: [1] }), SO_FAR);
});

test('computing with a variable that turns out unbound is an error at the expression', (t) => {
  const tails = { 'q(x + 1)': 'x + 1', 'A<x * 2>': 'x * 2', 'if (x > 0) b else c': 'x > 0', 'over(x)': 'over(x)' };
  for (const [tail, expression] of Object.entries(tails)) {
    const equations = `over(x) matches q(y) with y > x; A<n> = b; Main = {let x; (p(x) \\/ a) ${tail}};`;
    const error = t.throws(() => after(equations, 'a q1'), { instanceOf: SpecError });
    t.true(error.diagnostics[0].message.startsWith(`'${expression}' needs a variable`));
  }
  t.throws(() => after('Main = {let x; (p(x) \\/ a) if (x > 0) b else empty};', 'a').end(), { instanceOf: SpecError });
});

test('what is not an event, a source or an option is refused by name', (t) => {
  for (const value of [null, 'a', [{}]])
    t.throws(() => after('Main = all;', '').step(value), { message: /an event must be an object/ });
  t.throws(() => compile(Buffer.from('Main = all;')), { message: /expected the text of a specification/ });
  t.throws(() => after('Main = all;', '', { recovr: true }), { message: /Did you mean 'recover'/ });
});
