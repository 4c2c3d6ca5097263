// The cost of a step, against the number of open obligations and against other ways to check.
import { writeFileSync } from 'node:fs';
import { compileSpec, Interpreter } from '../dist/core/src/internal.js';
import { handWritten, xstate } from './by-hand.js';
import { chart } from './chart.js';
import { interleaved, printTable, ratio, timePer, whole } from './measure.js';
import { engineOf, prepare, stepping } from './stepping.js';
import { workloads } from './workloads.js';

const EVENTS = 200_000;
const ROUNDS = 7;
const OPEN = [10, 100, 1000, 10_000, 100_000];

const interpreterOf = (spec) => () => {
  const interpreter = new Interpreter(spec.program);
  let residual = interpreter.initial;
  return (event) => {
    residual = interpreter.next(residual, event);
    return residual !== undefined && interpreter.verdict(residual) !== 'false';
  };
};

function repeating(count, work) {
  const kept = [];
  return () =>
    timePer(count, () => {
      for (let i = 0; i < count; i++) kept[i & 63] = work(i);
    });
}

const [rivals, scaling, curves] = [[], [], {}];
for (const [name, workload] of Object.entries(workloads)) {
  const spec = compileSpec(workload.spec);
  const few = prepare(workload, 10, EVENTS);
  const lines = few.steady.map((event) => JSON.stringify(event));
  const cost = await interleaved(
    {
      ...Object.fromEntries(OPEN.map((open) => [open, stepping(engineOf(spec), prepare(workload, open, EVENTS))])),
      parse: repeating(lines.length, (i) => JSON.parse(lines[i])),
      create: repeating(EVENTS, () => spec.monitor()),
      hand: stepping(handWritten[name], few),
      interpreter: stepping(interpreterOf(spec), prepare(workload, 10, 4000)),
      ...(xstate[name] && { xstate: stepping(xstate[name], prepare(workload, 10, 10_000)) }),
    },
    ROUNDS,
  );
  rivals.push([
    name,
    ...[cost[10], cost.parse, cost.hand, cost.interpreter, cost.xstate].map(whole),
    ratio(cost[10] / cost.parse, { atMost: 1.5 }),
    ratio(cost.create / cost[10], { atMost: 3 }),
  ]);
  scaling.push([name, ...OPEN.map((open) => whole(cost[open])), ratio(cost[10_000] / cost[10], { atMost: 3 })]);
  curves[name] = OPEN.map((open) => [open, cost[open]]);
}

printTable(
  'Nanoseconds per event, with 10 open',
  ['Workload', 'Engine', '`JSON.parse`', 'Hand-written', 'Interpreter', 'XState', 'Step ÷ parse', 'New monitor ÷ step'],
  rivals,
);
printTable('Nanoseconds per event, by open obligations', ['Workload', ...OPEN.map(whole), '10,000 ÷ 10'], scaling);

if (process.argv.includes('--chart')) {
  const { descriptors } = workloads;
  const plain = interpreterOf(compileSpec(descriptors.spec));
  const costs = await interleaved(
    Object.fromEntries([10, 100, 1000].map((open) => [open, stepping(plain, prepare(descriptors, open, 400))])),
    3,
  );
  curves['descriptors, interpreter'] = Object.entries(costs).map(([open, cost]) => [Number(open), cost]);
  writeFileSync(new URL('../docs/step-cost.svg', import.meta.url), chart(curves));
}
