import { readFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { compile, LimitError, loadSpec, SnapshotError, SpecError } from '../src/index.js';
import { after, TYPES } from './notation.js';

const spec = loadSpec(new URL('fixtures/every-form.rml', import.meta.url));
const stored = readFileSync(new URL('fixtures/snapshot-v1.json', import.meta.url), 'utf8');

test('a snapshot of version 1 is restored whole', (t) => {
  const monitor = spec.restore(stored);
  t.like(monitor, { verdict: 'currently_false', violation: { index: 6, event: { n: 'close', v: 9 } } });
  const steps = [
    ['open', { id: [3] }, 'false'],
    ['use', 1, 'currently_false'],
    ['close', 1, 'false'],
    ['use', 1, 'currently_false'],
    ['close', 1, 'currently_false'],
    ['owner', 'ada', 'currently_false'],
    ['owner', 'bob', 'false'],
    ['owner', 'ada', 'currently_true'],
    ['close', 'two', 'false'],
  ];
  for (const [n, v, verdict] of steps) t.is(monitor.step({ n, v }), verdict, `${n} ${v}`);
  t.is(monitor.violation.index, 15);
  t.like(
    monitor.violation.expected.find(({ pattern }) => pattern === "use('two')"),
    { since: { index: 3, event: { n: 'open', v: 'two' } } },
  );
});

test('a snapshot is independent of its monitor, and keeps a final verdict', (t) => {
  const monitor = after('Main = a b;', 'a');
  const [before, ab] = [monitor.snapshot(), compile(`${TYPES}Main = a b;`)];
  monitor.step({ n: 'c' });
  t.is(ab.restore(before).step({ n: 'b' }), 'currently_true');
  const failed = ab.restore(monitor.snapshot());
  t.deepEqual([failed.step({ n: 'b' }), failed.violation], ['false', monitor.violation]);
});

test('comments and layout do not change the fingerprint, and anything else does', (t) => {
  const { fingerprint } = compile("a matches {n: 'a'}; Main = a*;");
  t.is(compile("// note\r\na matches { n:'a' };\nMain=a *;").fingerprint, fingerprint);
  t.not(compile("a matches {n: 'a '}; Main = a*;").fingerprint, fingerprint);
});

test('a snapshot that does not fit is refused with the reason', (t) => {
  const refusal = (restore, message) => t.throws(restore, { instanceOf: SnapshotError, message });
  refusal(() => compile('Main = all;').restore(stored), /different specification/);
  refusal(
    () => spec.restore({ ...JSON.parse(stored), version: 3 }),
    /version 3, and this release reads versions 1 and 2/,
  );
  refusal(() => spec.restore(stored.slice(0, -9)), /not JSON/);
  refusal(() => spec.restore({ ...JSON.parse(stored), residual: [] }), /damaged/);
  refusal(() => spec.restore(undefined), /expected the result of monitor\.snapshot\(\)/);
  const monitor = after('Main = {let x; p(x) q(x)};', '');
  monitor.step({ n: 'p', v: 1n });
  refusal(() => monitor.snapshot(), /not JSON/);
});

function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(value && typeof value === 'object' ? placesIn(value) : []),
  ]);
}

test('a damaged snapshot gives a working monitor or a clear error', (t) => {
  const replacement = fc.oneof(
    { weight: 5, arbitrary: fc.integer({ min: -2, max: 30 }) },
    fc.constantFrom('term', 'concat', 'started', 'all', undefined, ['concat'], ['empty']),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const outcomes = new Set();
  const property = fc.property(fc.array(fc.tuple(fc.nat(), replacement), { minLength: 1, maxLength: 3 }), (edits) => {
    const snapshot = JSON.parse(stored);
    const places = placesIn(snapshot);
    for (const [choice, value] of edits) {
      const [holder, key] = places[choice % places.length];
      holder[key] = value;
    }
    try {
      const monitor = spec.restore(snapshot);
      for (const n of ['use', 'open', 'owner', 'use', 'close']) for (const v of [1, 'two']) monitor.step({ n, v });
      monitor.end();
      spec.restore(monitor.snapshot());
      outcomes.add('monitor');
    } catch (error) {
      if (![SnapshotError, SpecError, LimitError].some((kind) => error instanceof kind)) throw error;
      outcomes.add(error.name);
    }
  });
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    includeErrorInReport: true,
    numRuns: 3 * Number(process.env.PROPERTY_RUNS ?? 1200),
  });
  t.true(outcomes.has('monitor') && outcomes.has('SnapshotError'));
});
