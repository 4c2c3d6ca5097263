import test from 'ava';
import { compile } from '../src/index.js';
import { after } from './notation.js';

const FILES = 'Main = {let x; p(x) (a* q(x) | Main)}?;';
const patterns = ({ violation }) => violation.expected.map(({ pattern }) => pattern);
const opens = (count) => Array.from({ length: count }, (_, i) => `p${i}`).join(' ');

test('an incomplete trace lists what is owed, where, and since when', (t) => {
  const monitor = after(FILES, 'p7 p8 a q7');
  t.is(monitor.violation, undefined);
  t.is(monitor.end(), 'false');
  t.deepEqual(monitor.violation, {
    kind: 'incomplete',
    message: "The trace ended too early (test.rml:3)\n  expected  q(8)\n  since     {n: 'p', v: 8}",
    spec: 'test.rml',
    expected: [
      { pattern: 'q(8)', bindings: { x: 8 }, line: 3, column: 25, since: { index: 2, event: { n: 'p', v: 8 } } },
    ],
    recent: [{ n: 'p', v: 7 }, { n: 'p', v: 8 }, { n: 'a' }, { n: 'q', v: 7 }],
  });
});

test('a rejected event lists what could have come, the most alike first', (t) => {
  const monitor = after(FILES, 'p7 q8');
  t.like(monitor.violation, { kind: 'unexpected', index: 2, event: { n: 'q', v: 8 } });
  t.deepEqual(patterns(monitor), ['q(7)', 'a', 'p(x)']);
  t.regex(after('Main = a;', 'a a').violation.message, /expected {2}no further event/);
});

test('of an intersection, the side that objects is named, however many are open', (t) => {
  const queue = 'Main = {let x; p(x) ((anyq | Main) /\\ (anyq >> q(x) all))}?;';
  const exclusive = 'edge(x) matches p(x) | q(x); Main = {let x; p(x) ((Main | q(x)) /\\ (edge(x) >> q(x) all))}?;';
  for (const count of [2, 500]) {
    t.like(after(queue, `${opens(count)} q1`).violation.expected, [{ pattern: 'q(0)', since: { index: 1 } }]);
    t.is(patterns(after(exclusive, `${opens(count)} p1`))[0], 'q(1)');
  }
});

test('an obligation remembers the event that created it, not the last that touched it', (t) => {
  const since = (equations, trace) => {
    const monitor = after(equations, trace);
    monitor.end();
    return monitor.violation.expected.map((expectation) => expectation.since.index);
  };
  t.deepEqual(since('Main = {let x; p(x) (a b q(x) | Main)}?;', 'p1 a b p2'), [1, 4]);
  t.deepEqual(since('Main = {let x; p(x) a A<x>}; A<y> = b q(y);', 'p1 a b'), [1]);
  t.deepEqual(since('Main = (a b* c)*;', 'a c a b b'), [3]);
});

test('comments can word the headline', (t) => {
  const equations = '// @missing work undone\n// @unexpected finished twice\nend matches {n: "e"}; Main = a end;';
  const monitor = after(equations, 'a');
  monitor.end();
  t.regex(monitor.violation.message, /^The trace ended with work undone \(test\.rml:5\)/);
  t.regex(after(equations, 'a e e').violation.message, /^The trace finished twice/);
});

test('a specification that only forbids says what it got, and no more', (t) => {
  const { message } = after('// @unexpected did it\nbad matches {n: "e"}; Main = bad >> empty;', 'a e').violation;
  t.regex(message, /^The trace did it .*\n {2}got .*$/);
});

test('a comment can word what is expected', (t) => {
  const monitor = after('// @expected an ending\nend matches {n: "e"}; Main = a end;', 'a');
  monitor.end();
  t.regex(monitor.violation.message, /\n {2}expected {2}an ending\n/);
  t.is(monitor.violation.expected[0].pattern, 'end');
});

test('a violation is short, safe to print and valid JSON, whatever the event holds', (t) => {
  const event = {
    text: `\x1b[2J\n\u2028\x9b${'x'.repeat(1e6)}`,
    big: 1n,
    list: new Array(1e6).fill(0),
    '\nkey': () => {},
  };
  event.self = event;
  const monitor = compile('Main = empty;').monitor();
  monitor.step(event);
  const { violation } = monitor;
  t.deepEqual(JSON.parse(JSON.stringify(violation)), violation);
  t.true(JSON.stringify(violation).length < 20_000);
  t.is(violation.message.split('\n').length, 3);
  t.notRegex(violation.message.replaceAll('\n', ''), /[\p{Cc}\u2028]/u);
});
