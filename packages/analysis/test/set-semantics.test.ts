import test from 'ava';
import fc from 'fast-check';
import { compileSpec, LimitError, SpecError } from '#core';
import { EVENTS, specs } from '../../core/test/arbitrary-specs.js';
import { events, TYPES } from '../../core/test/notation.js';
import { acceptedTracesOf } from '../src/internal.js';
import { Denotation } from '../src/sets/denotation.js';

const acceptedTraces = (source, universe, length) => acceptedTracesOf(compileSpec(source).program, universe, length);
const show = (trace) => trace.map(({ n, v = '' }) => n + v).join(' ');
const accepted = (main, universe, length) =>
  acceptedTraces(`${TYPES} e matches {n: 'e'}; ${main}`, events(universe), length).map((trace) => show(trace.events));

test("the paper's left-preferential shuffle of e1 e2 and e2 e3", (t) => {
  t.deepEqual(accepted('Main = a b | b c;', 'a b c', 4), ['a b b c', 'b a b c', 'b a c b', 'b c a b']);
});

test("the paper's generalised shuffle loses the three traces that start in the right operand", (t) => {
  t.deepEqual(accepted('Main = (a b \\/ c d) | a e;', 'a b c d e', 4), [
    'a a b e',
    'a a e b',
    'a b a e',
    'c a d e',
    'c a e d',
    'c d a e',
  ]);
});

test("the paper's substitutions tie a close to its open, and deletion removes them", (t) => {
  const universe = events('p1 p2 q1 q2');
  const instantiated = (main) =>
    acceptedTraces(TYPES + main, universe, 2).map((trace) => [show(trace.events), trace.bindings]);
  t.deepEqual(instantiated('Main = p(fd) q(fd);'), [
    ['p1 q1', { fd: 1 }],
    ['p2 q2', { fd: 2 }],
  ]);
  t.deepEqual(instantiated('Main = {let fd; p(fd) q(fd)};'), [
    ['p1 q1', {}],
    ['p2 q2', {}],
  ]);
});

test("the paper's let inside and outside a recursion", (t) => {
  const longest = (main) => accepted(main, 'p1 p2 q1 q2', 4).filter((trace) => trace.length > 5);
  t.deepEqual(longest('Main = {let fd; p(fd) q(fd) Main}?;'), [
    'p1 q1 p1 q1',
    'p1 q1 p2 q2',
    'p2 q2 p1 q1',
    'p2 q2 p2 q2',
  ]);
  t.deepEqual(longest('Main = {let fd; T}; T = (p(fd) q(fd) T)?;'), ['p1 q1 p1 q1', 'p2 q2 p2 q2']);
});

test('left-preferential union and concatenation', (t) => {
  t.deepEqual(accepted('Main = a b \\/ a c \\/ c;', 'a b c', 3), ['c', 'a b']);
  t.deepEqual(accepted('Main = a? (a b)?;', 'a b', 3), ['', 'a', 'a a b']);
});

const REPAIRED = [
  ['(a b \\/ c d) | d', 'a d b', true],
  ['a b? | b', 'a b', false],
  ['(a b /\\ a c) \\/ a', 'a', false],
  ['{let x; p(x) (q(x) a \\/ anyq b)}', 'p1 q2 b', true],
];
for (const [term, trace, isAccepted] of REPAIRED) {
  test(`where the literal definitions differ from the transitions: ${term}`, (t) => {
    t.is(accepted(`Main = ${term};`, 'a b c d p1 q1 q2', 3).includes(trace), isAccepted);
  });
}

test('the main theorem: the sets hold exactly the traces that the engine consumes and accepts', (t) => {
  const LENGTH = 4;
  const seen = { compared: 0, accepted: 0, skipped: 0 };
  const universes = fc
    .shuffledSubarray(EVENTS, { minLength: 2, maxLength: 2 })
    .map((some) => [...new Set([EVENTS[3], EVENTS[4], ...some])]);
  const property = fc.property(specs, universes, (source, universe) => {
    try {
      const spec = compileSpec(source);
      const sets = new Denotation(spec.program, universe).traces(LENGTH);
      const compare = (trace) => {
        const monitor = spec.monitor();
        for (const char of trace) monitor.step(universe[char.charCodeAt(0)]);
        const want = monitor.verdict === 'false' ? undefined : monitor.verdict !== 'currently_false';
        if (sets.get(trace)?.accepted !== want)
          throw new Error(
            `the engine says ${monitor.verdict} after ${JSON.stringify([...trace].map((char) => universe[char.charCodeAt(0)]))}`,
          );
        seen.compared++;
        seen.accepted += Number(want === true);
        if (want !== undefined && trace.length < LENGTH)
          for (const i of universe.keys()) compare(trace + String.fromCharCode(i));
      };
      compare('');
    } catch (error) {
      // The theorem speaks of specifications that compile, and never compute with an unbound variable.
      if (!(error instanceof SpecError || error instanceof LimitError)) throw error;
      seen.skipped++;
    }
  });
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 4),
    includeErrorInReport: true,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 1200) / 3,
  });
  t.true(seen.accepted > 1000 && seen.compared > 2 * seen.accepted, JSON.stringify(seen));
});

test('bad arguments and sets that are too large are refused', (t) => {
  t.throws(() => acceptedTraces('Main = all;', ['a'], 1), { message: /list of at most 1000 events/ });
  t.throws(() => acceptedTraces('Main = all;', [{}], -1), { message: /whole number/ });
  t.throws(() => acceptedTraces('Main = all;', events('a b c d e f g h i j'), 100), { instanceOf: LimitError });
});
