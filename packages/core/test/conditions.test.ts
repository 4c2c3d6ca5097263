// Conditions on text and lists, ranges, and what a violation says of a condition.
import test from 'ava';
import { compile, SpecError } from '../src/index.js';
import { after, TYPES } from './notation.js';

const holds = (condition, v) =>
  compile(`e matches {v: v} with ${condition}; Main = e;`).monitor().step({ v }) !== 'false';

const CONDITIONS = [
  ["startsWith(v, '/admin')", ['/admin', '/admin/x', ['/admin', 1]], ['/Admin', 'x/admin', [], 7, null]],
  ["endsWith(lower(v), '.pdf')", ['A.PDF', '.pdf'], ['pdf', 5, ['.pdf']]],
  ["contains(v, 'ad')", ['admin', ['x', 'ad']], ['a d', ['admin'], { ad: 1 }]],
  ['contains(v, 1)', [[2, 1]], ['1', ['1']]],
  ["contains(v, 'a') == false", ['b', []], ['a', 7]],
  ['length(v) <= 2', ['', 'ab', [1, 2]], ['abc', [1, 2, 3], 1, {}]],
  ["k == lower(v) && k != 'a'", ['B'], ['A', 1]],
];

for (const [condition, passing, failing] of CONDITIONS) {
  test(condition, (t) => {
    t.deepEqual(
      [...passing, ...failing].filter((value) => holds(condition, value)),
      passing,
    );
  });
}

test('the functions work in equations too, and their mistakes are explained', (t) => {
  const monitor = compile(`${TYPES}Main = {let x; p(x) if (length(x) > 1) q(lower(x)) else a};`).monitor();
  monitor.step({ n: 'p', v: 'AB' });
  t.is(monitor.step({ n: 'q', v: 'ab' }), 'currently_true');
  const mistakes = [
    ['contains(v)', /contains takes two arguments/],
    ["!contains(v, 'a')", /== false/],
    ["v.startsWith('a')", /write startsWith\(x, 'a'\)/],
    ["startsWith(k, 'a') && k != v", /cannot solve for 'k'/],
  ];
  for (const [condition, message] of mistakes) t.throws(() => holds(condition, ''), { instanceOf: SpecError, message });
});

test('a range takes from its least to its most', (t) => {
  const accepted = (range) =>
    [0, 1, 2, 3, 4].filter((n) => after(`Main = a${range} b;`, `${'a '.repeat(n)}b`).end() === 'true');
  t.deepEqual(['{0,2}', '{2,3}', '{1, 1}', '{0,0}', '{3,9007199254740991}'].map(accepted), [
    [0, 1, 2],
    [2, 3],
    [1],
    [0],
    [3, 4],
  ]);
  t.throws(() => accepted('{3,1}'), { message: /this range is empty/ });
  t.throws(() => accepted('{2,}'), { message: /t\{2\} t\* for at least two/ });
});

test('skipUnknown leaves out what fits no shape, counts it, and survives a snapshot', (t) => {
  const monitor = after('Main = a b;', 'x a y', { skipUnknown: true });
  const restored = compile(`${TYPES}Main = a b;`).restore(monitor.snapshot());
  t.deepEqual(
    [restored.step({ n: 'z' }), restored.step({ n: 'c' }), restored.violation.index],
    ['currently_false', 'false', 5],
  );
});

function reasonFor(source, ...trace) {
  const monitor = compile(source).monitor();
  for (const event of trace) monitor.step(event);
  return monitor.violation.message
    .split('\n')
    .filter((line) => /^ {2}(failed|note)/.test(line))
    .map((line) => line.slice(12));
}

const LEASES = `open(id, at) matches {open: id, at: at};
  close(id, since) matches {close: id, at: at} with at - since <= 60 && at > 0;
  Main = {let id, at; open(id, at) (close(id, at) | Main)}?;`;

test('the condition that failed is shown with its values, for the thing that the event names', (t) => {
  for (const count of [1, 5, 500]) {
    const opens = Array.from({ length: count }, (_, i) => ({ open: i, at: i }));
    t.deepEqual(reasonFor(LEASES, ...opens, { close: count - 1, at: 999 }), [
      `at - since <= 60, where at = 999, since = ${count - 1}`,
    ]);
  }
  t.deepEqual(reasonFor(LEASES, { open: 1, at: 1 }, { close: 2, at: 999 }), []);
  t.deepEqual(reasonFor('e matches {v: v} with d == v * 2 && d < 5; f matches e; Main = f;', { v: 3 }), [
    'd < 5, where d = 6',
  ]);
});

test('a number that came as text is said to be one', (t) => {
  const note = (text) => `'${text}' is text, not a number, and is never converted`;
  t.deepEqual(reasonFor(LEASES, { open: 1, at: '10' }, { close: 1, at: 20 }), [
    "at - since <= 60, where at = 20, since = '10'",
    note(10),
  ]);
  t.deepEqual(reasonFor(LEASES, { open: 7, at: 1 }, { close: '7', at: 2 }), [note(7)]);
  t.deepEqual(reasonFor('ok matches {status: 200}; Main = ok;', { status: '200' }), [note(200)]);
  t.deepEqual(reasonFor("ok matches {status: 200, n: 'a'}; Main = ok;", { status: '200', n: 'b' }), []);
});

test('strings that only look alike are shown escaped', (t) => {
  const pairs = [
    ['caf\u00e9', 'cafe\u0301', "'cafe\\u0301' and 'caf\\u00e9'"],
    ['ab', 'a\u200bb', "'a\\u200bb' and 'ab'"],
    ['a b', 'a\u00a0b', "'a\\u00a0b' and 'a b'"],
    ['pay', 'p\u0430y', "'p\\u0430y' and 'pay'"],
    ['a', 'a ', "'a ' and 'a'"],
  ];
  for (const [bound, got, shown] of pairs) {
    t.deepEqual(reasonFor(LEASES, { open: bound, at: 1 }, { close: got, at: 2 }), [`${shown} only look alike`]);
    t.is(reasonFor(`e matches {v: v} with v == '${bound}'; Main = e;`, { v: got })[1], `${shown} only look alike`);
  }
  const monitor = after('Main = a;', '');
  monitor.step({ n: 'é\ufeff 👩‍💻' });
  t.regex(monitor.violation.message, /\{n: 'é\\ufeff 👩‍💻'\}/);
});

test('a secret, and what is worked out from it, stays out of the explanation', (t) => {
  const source = `// @secret pin\nset(pin) matches {set: pin};
    try(known) matches {pin: guess} with gap == guess - known && gap == 0; Main = {let pin; set(pin) try(pin)};`;
  t.deepEqual(reasonFor(source, { set: 1234 }, { pin: 4321 }), ["gap == 0, where gap = '[secret]'"]);
  t.notRegex(reasonFor(source, { set: 1234 }, { pin: '1234' }).join(), /1234/);
});
