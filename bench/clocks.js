// The cost of a step and of an expiry, against the number of running clocks.
import { compile } from 'rml-monitor';
import { interleaved, printTable, ratio, timePer, whole } from './measure.js';
import { randomBelow } from './workloads.js';

const ROUNDS = 100_000;
const TYPES = "open(x) matches {op: 'open', x: x}; close(x) matches {op: 'close', x: x};";
const FORMS = {
  deadlines: (time) => `Main = {let x; open(x) (close(x) within ${time} | Main)}?;`,
  permissions: (time) => `Main = {let x; open(x) (close(x)? within ${time} | Main)}?;`,
  windows: (time) => `Main = {let x; open(x) ((open(x) >> open(x){0,4}) for ${time} /\\ Main)}?;`,
};

/** One clock has started in each millisecond. */
function withRunning(form, running, duration, idOf = (x) => x) {
  const monitor = compile(TYPES + FORMS[form](`${duration}ms`)).monitor();
  for (let x = 0; x < running; x++) [monitor.advance(x), monitor.step({ op: 'open', x: idOf(x) })];
  return monitor;
}

function checked(monitor, cost) {
  if (monitor.verdict === 'false') throw new Error('a correct trace was rejected');
  return cost;
}

/** Closes one at random, and opens another. */
const steps = (running) => () => {
  const monitor = withRunning('deadlines', running, 1e9);
  const [held, random] = [Int32Array.from({ length: running }, (_, x) => x), randomBelow()];
  const cost = timePer(2 * ROUNDS, () => {
    for (let x = running; x < running + ROUNDS; x++) {
      const place = random(running);
      monitor.advance(x);
      monitor.step({ op: 'close', x: held[place] });
      monitor.step({ op: 'open', x });
      held[place] = x;
    }
  });
  return checked(monitor, cost);
};

/** Lets 50 run out, which is all that is timed, and opens 50 more. */
const expiries =
  (form, idOf = (x) => x) =>
  (running) =>
  () => {
    const monitor = withRunning(form, running, running + 50, idOf);
    let total = 0;
    for (let from = running; from < running + ROUNDS; from += 50) {
      for (let x = from; x < from + 50; x++) [monitor.advance(from), monitor.step({ op: 'open', x: idOf(x) })];
      total += timePer(ROUNDS, () => monitor.advance(from + 50));
    }
    return checked(monitor, total);
  };

const rows = [];
const cases = {
  'A step': steps,
  'A permission runs out': expiries('permissions'),
  'The same, with text as ids': expiries('permissions', (x) => `token-${x}`),
  'A window closes': expiries('windows'),
};
for (const [name, measure] of Object.entries(cases)) {
  const cost = await interleaved({ few: measure(100), many: measure(100_000) }, 5);
  rows.push([name, whole(cost.few), whole(cost.many), ratio(cost.many / cost.few, { atMost: 3 })]);
}
printTable('Nanoseconds, by running clocks', ['', '100', '100,000', 'Ratio'], rows);
