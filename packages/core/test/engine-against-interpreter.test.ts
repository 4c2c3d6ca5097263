import test from 'ava';
import fc from 'fast-check';
import { compileSpec, Interpreter, LimitError, SpecError } from '../src/internal.js';
import { EVENTS, specs, spineSpecs } from './arbitrary-specs.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1200);
const SEED = Number(process.env.PROPERTY_SEED ?? 2020);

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

  for (const [i, [start, mood]] of choices.entries()) {
    const candidates = EVENTS.map((_, offset) => EVENTS[(start + offset * 7) % EVENTS.length]);
    const isAccepted = (event) => typeof outcomeOf(() => judge.next(residual, event)) === 'object';
    const opening = mood < 4 ? candidates.find((event) => event.n === 'p' && isAccepted(event)) : undefined;
    const event = opening ?? (mood < (recover ? 7 : 9) ? candidates.find(isAccepted) : undefined) ?? candidates[0];
    trace.push(event);

    const next = outcomeOf(() => judge.next(residual, event));
    if (typeof next === 'object') residual = next;
    expectSame(
      outcomeOf(() => monitor.step(event)),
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

const CASES = [
  ['any specification, recovering', specs, { recover: true }, RUNS],
  ['any specification, strict', specs, { recover: false }, RUNS / 3],
  ['any specification, across snapshots', specs, { recover: true, restore: true }, RUNS / 3],
  ['spines', spineSpecs, { recover: true }, RUNS],
];

for (const [name, sources, mode, numRuns] of CASES) {
  test(`the engine agrees with the interpreter after every event: ${name}`, (t) => {
    const seen = {};
    const choices = fc.array(fc.tuple(fc.nat(EVENTS.length - 1), fc.nat(9)), { maxLength: 120, size: 'max' });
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
    for (const kind of ['true', 'currently_true', 'currently_false', 'false', 'unbound', 'large']) {
      t.true(seen[kind] > 20, `the generator reaches '${kind}'`);
    }
  });
}
