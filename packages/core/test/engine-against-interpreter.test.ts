import test from 'ava';
import fc from 'fast-check';
import {
  advanced,
  compileSpec,
  deadlineIn,
  Interpreter,
  LimitError,
  SpecError,
  withClocksStarted,
} from '../src/internal.js';
import { awaitedSpecs, EVENTS, nestedSpecs, rareSpecs, specs, spineSpecs, withClocks } from './arbitrary-specs.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1200);
const SEED = Number(process.env.PROPERTY_SEED ?? 2020);

const WAITS = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 500, 1000, 1000, 4000);

function outcomeOf(step) {
  try {
    return step();
  } catch (error) {
    if (error instanceof SpecError) return 'unbound';
    throw error;
  }
}

function sizeOf(residual) {
  return 1 + ['left', 'right', 'body'].reduce((sum, key) => sum + (residual[key] ? sizeOf(residual[key]) : 0), 0);
}

/** Steps both through the same events. A choice is an event, or the first from there on that is accepted. */
function compare(source, choices, { recover, restore }, seen) {
  const spec = outcomeOf(() => compileSpec(source));
  fc.pre(spec !== 'unbound');
  const judge = new Interpreter(spec.program);
  let residual = judge.initial;
  let monitor = spec.monitor({ recover });
  const trace = [];
  const expectSame = (got, want) => {
    if (got !== want) throw new Error(`engine says ${got}, interpreter ${want}, after ${JSON.stringify(trace)}`);
    seen[want] = (seen[want] ?? 0) + 1;
  };
  expectSame(monitor.verdict, judge.verdict(residual));
  let now = 0;
  residual = withClocksStarted(judge, residual, now);
  expectSame(monitor.advance(now), judge.verdict(residual));

  for (const [i, [start, mood, wait]] of choices.entries()) {
    if (wait > 0 && spec.program.isTimed) {
      now += wait;
      trace.push({ now });
      const expiry = advanced(judge, residual, now);
      if (deadlineIn(residual) < now) seen.expiry = (seen.expiry ?? 0) + 1;
      residual = expiry.residual;
      for (const _ of expiry.late) expectSame(monitor.advance(now) === 'false' && monitor.violation.kind, 'late');
      if (expiry.late.length > 0 && !recover) return expectSame(monitor.verdict, 'false');
      expectSame(monitor.advance(now), judge.verdict(residual));
    }
    const candidates = EVENTS.map((_, offset) => EVENTS[(start + offset * 7) % EVENTS.length]);
    const isAccepted = (event) => typeof outcomeOf(() => judge.next(residual, event)) === 'object';
    const opens = (event) => event.n === (mood % 2 && source.includes('C<') ? 'r' : 'p') && isAccepted(event);
    const opening = mood < 4 ? candidates.find(opens) : undefined;
    const event = opening ?? (mood < (recover ? 7 : 9) ? candidates.find(isAccepted) : undefined) ?? candidates[0];
    trace.push(event);

    const next = outcomeOf(() => judge.next(residual, event));
    if (typeof next === 'object') residual = withClocksStarted(judge, next, now);
    expectSame(
      // What is not heeded may be left out.
      outcomeOf(() => (i % 2 && !spec.heeds(event) ? monitor.verdict : monitor.step(event))),
      next === undefined ? 'false' : next === 'unbound' ? next : judge.verdict(residual),
    );
    if (next === undefined && !recover) return expectSame(monitor.step(EVENTS[0]), 'false');
    if (restore && i % 5 === 0) monitor = spec.restore(JSON.stringify(monitor.snapshot()));
    expectSame(monitor.verdict, judge.verdict(residual));
    const size = sizeOf(residual);
    if (size > 40) seen.large = (seen.large ?? 0) + 1;
    if (size > 150) break;
  }
  const ending = outcomeOf(() => monitor.end());
  if (ending !== 'unbound') expectSame(ending, judge.verdict(residual) === 'currently_false' ? 'false' : 'true');
}

// What the traces of a case have to reach, besides what all do.
const EXTREMES = ['true', 'unbound'];
const TIMED = ['late', 'expiry'];

const CASES = [
  ['rare paths', rareSpecs, { recover: true }, RUNS / 4, []],
  ['clocks that wait for a spine', awaitedSpecs, { recover: true }, RUNS / 3, TIMED],
  ['any specification, recovering', specs, { recover: true }, RUNS, EXTREMES],
  ['any specification, strict', specs, { recover: false }, RUNS / 3, EXTREMES],
  ['any specification, across snapshots', specs, { recover: true, restore: true }, RUNS / 3, EXTREMES],
  ['spines', spineSpecs, { recover: true }, RUNS, EXTREMES],
  ['spines within spines', nestedSpecs, { recover: true }, RUNS / 3, []],
  ['clocks, recovering', withClocks(specs), { recover: true }, RUNS / 2, TIMED],
  ['clocks, strict', withClocks(specs), { recover: false }, RUNS / 3, TIMED],
  ['clocks, across snapshots', withClocks(specs), { recover: true, restore: true }, RUNS / 4, TIMED],
  ['clocks in spines', withClocks(fc.oneof(spineSpecs, nestedSpecs)), { recover: true }, RUNS / 2, TIMED],
];

for (const [name, sources, mode, numRuns, rare] of CASES) {
  test(`the engine agrees with the interpreter after every event: ${name}`, (t) => {
    const seen = {};
    const choices = fc.array(fc.tuple(fc.nat(EVENTS.length - 1), fc.nat(9), WAITS), { maxLength: 120, size: 'max' });
    const property = fc.property(sources, choices, (source, picked) => {
      try {
        compare(source, picked, mode, seen);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
    });
    fc.assert(property, {
      seed: SEED,
      numRuns,
      includeErrorInReport: true,
      endOnFailure: !process.env.PROPERTY_SHRINK,
    });
    for (const kind of ['currently_true', 'currently_false', 'false', 'large', ...rare])
      t.true(seen[kind] > 20, `the generator reaches '${kind}'`);
  });
}
