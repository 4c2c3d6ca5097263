import { readFileSync } from 'node:fs';
import test from 'ava';
import { compile, LimitError, loadSpec, SnapshotError, SpecError } from '../src/index.js';
import { events, TYPES } from './notation.js';

const LOCKS = 'Main = {let x; p(x) (q(x) within 2s | Main)}?;';
const MARKS = { true: '=', currently_true: '+', currently_false: '-' };

/** A number in the trace is a time. Gives a mark for each word: `!` is late, and `x` rejected. */
function run(equations, trace, options?) {
  const monitor = compile(TYPES + equations, { filename: 'test.rml' }).monitor(options);
  monitor.advance(0);
  const marks = trace.split(' ').map((word) => {
    const isTime = /^\d/.test(word);
    return MARKS[isTime ? monitor.advance(Number(word)) : monitor.step(events(word)[0])] ?? (isTime ? '!' : 'x');
  });
  return Object.assign(monitor, { marks: marks.join('') });
}

const CASES = [
  ['Main = a b within 2s;', '5000 a 7000 b 9999', '---++'],
  ['Main = a b within 2s;', 'a 2000.001', '-!'],
  ['Main = a within 4.35s;', '4350 a', '-+'],
  ['Main = a* b within 2s;', '1500 a 2001', '--!'],
  ['Main = (a c)* b within 2s;', 'a 2001', '-!'],
  ['Main = a c b within 2s;', 'a 9000 c 11000 b', '----+'],
  ['Main = a? within 1min b;', '60001 a', '-x'],
  ['Main = (a >> empty) for 1h;', '3600000 3600001 a', '+=='],
  ['Main = a within 1s \\/ b within 2s;', '1001 2001', '-!'],
  ['Main = (a within 1s){0,2} b;', '900 a 1800 a 9000 b', '-----+'],
  ['Main = (a within 1s){1,2} b;', 'a 1001 a', '--x'],
  ['Main = all | (a within 1s)!;', 'a 1001', '+!'],
  ['Main = all | a? within 1s;', 'a 1001', '+='],
  ['Main = a within 5s;', '4000 1000 5000 5001', '---!'],
  ['Main = {let x; a | p(x) | if (x > 1) b within 1s else c};', '5000 p2 6000 6001', '---!'],
  [
    'Main = A (b within 1s); A = {let x; p(x) (q(x) | A)} \\/ c;',
    'p1 p2 p3 p4 p5 p6 c q1 q2 q3 q4 q5 9000 q6 10000 10001',
    '---------------!',
  ],
];

for (const [equations, trace, marks] of CASES)
  test(`${equations} on ${trace}`, (t) => t.is(run(equations, trace).marks, marks));

test('a late violation says what was owed, since when, and by when', (t) => {
  t.deepEqual(run(LOCKS, '100 p1 p2 q1 5000').violation, {
    kind: 'late',
    message: "The trace missed a deadline of 2s (test.rml:3)\n  expected  q(2)\n  since     {n: 'p', v: 2}",
    spec: 'test.rml',
    deadline: 2100,
    expected: [
      { pattern: 'q(2)', bindings: { x: 2 }, line: 3, column: 22, since: { index: 2, event: { n: 'p', v: 2 } } },
    ],
    recent: events('p1 p2 q1'),
  });
});

test('an event that a window refuses is told when the window began', (t) => {
  const { violation } = run('Main = {let x; p(x) ((p(x) >> p(x){0,1}) for 1min /\\ Main)}?;', 'p2 p1 p1 p1');
  t.regex(violation.message, /no further p\(1\)\n {2}during {4}the 1min from event 2\n {2}since {5}\{n: 'p', v: 1\}/);
});

test('with recover each late term is told once, in order, also across a snapshot, and may still finish', (t) => {
  const first = run(LOCKS, 'p1 10 p2 20 p3 9000', { recover: true });
  t.deepEqual([first.violation.deadline, first.nextDeadline], [2000, 2010]);
  const monitor = compile(TYPES + LOCKS).restore(JSON.stringify(first.snapshot()));
  const late = [];
  while (monitor.advance(9000) === 'false') late.push(monitor.violation.expected[0].pattern);
  t.deepEqual([late, monitor.nextDeadline], [['q(2)', 'q(3)'], undefined]);
  t.deepEqual(
    events('q2 q1 q3').map((event) => monitor.step(event)),
    ['currently_false', 'currently_false', 'currently_true'],
  );
});

test('nextDeadline follows the clocks that are running', (t) => {
  const next = (trace) => run(LOCKS, trace).nextDeadline;
  t.deepEqual(['0', 'p1 500 p2', 'p1 500 p2 q1', 'p1 q1', 'p1 3000'].map(next), [
    undefined,
    2000,
    2500,
    undefined,
    undefined,
  ]);
});

test('a monitor with clocks asks for the time, and one without has no use for it', (t) => {
  const monitor = compile(TYPES + LOCKS).monitor();
  t.throws(() => monitor.step({ n: 'a' }), { instanceOf: TypeError, message: /Call monitor\.advance\(ms\) first/ });
  for (const time of [undefined, '5', Number.NaN, new Date()])
    t.throws(() => monitor.advance(time), { instanceOf: TypeError, message: /expected a time in milliseconds/ });
  const restored = compile(`${TYPES}Main = a within 1s;`).restore(
    compile(`${TYPES}Main = a within 1s;`).monitor().snapshot(),
  );
  t.deepEqual([restored.advance(7000), restored.nextDeadline], ['currently_false', 8000]);
  t.like(run('Main = a b;', 'a 99999 b'), { marks: '--+', nextDeadline: undefined });
  t.is(run('Main = a b;', 'a').snapshot().version, 1);
});

test('a duration needs its unit, and too many clocks at once are refused', (t) => {
  for (const wrong of ['within 2', 'for 2 seconds', 'within 2m'])
    t.throws(() => compile(`${TYPES}Main = a ${wrong};`), {
      instanceOf: SpecError,
      message: /The units are ms, s, min, h, d/,
    });
  t.throws(() => run('Main = (a? within 1s){1000000000};', '0'), {
    instanceOf: LimitError,
    message: /too many clocks/,
  });
  t.is(run('Main = (a within 1s){1000000000};', 'a 1001').marks, '-!');
});

test('a snapshot of version 2 is restored whole', (t) => {
  const spec = loadSpec(new URL('fixtures/every-clock.rml', import.meta.url));
  const stored = readFileSync(new URL('fixtures/snapshot-v2.json', import.meta.url), 'utf8');
  const monitor = spec.restore(stored);
  const late = (now) => (monitor.advance(now) === 'false' ? monitor.violation.expected[0].pattern : undefined);
  t.deepEqual([late(0), late(0), monitor.nextDeadline], ['unlock(2)', undefined, 4500]);
  const steps = [['other'], ['redeem', 7], ['redeem', 7], ['fail'], ['fail'], ['beat']];
  t.deepEqual(
    steps.map(([n, v]) => monitor.step({ n, v }) === 'false'),
    [false, false, true, false, true, false],
  );
  t.deepEqual([late(4500), late(4501), late(9001), late(9001)], [undefined, 'unlock(3)', 'yes', undefined]);
  const damaged = (change) =>
    t.throws(() => spec.restore({ ...JSON.parse(stored), ...change }), { instanceOf: SnapshotError });
  for (const change of [
    { time: 'noon' },
    { time: null },
    { version: 1 },
    { unreported: [{}] },
    { residual: [['timer', 1, -1]] },
  ])
    damaged(change);
});
