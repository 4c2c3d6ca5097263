// The cost of a step in nested protocols, against the number of live things.
import { compile } from 'rml-monitor';
import { interleaved, printTable, ratio, whole } from './measure.js';
import { nestedWorkloads } from './nested-workloads.js';
import { engineOf, prepare, stepping } from './stepping.js';

const rows = [];
for (const [name, workload] of Object.entries(nestedWorkloads)) {
  const engine = engineOf(compile(workload.spec));
  const [few, many] = [100, 10_000].map((live) => stepping(engine, prepare(workload, live, 60_000)));
  const cost = await interleaved({ few, many }, 5);
  rows.push([name, whole(cost.few), whole(cost.many), ratio(cost.many / cost.few, { atMost: 3 })]);
}
printTable('Nanoseconds per event, by live things', ['Workload', '100', '10,000', 'Ratio'], rows);
