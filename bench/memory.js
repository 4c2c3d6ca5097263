// What a million open obligations take, and whether a steady stream of events leaves anything behind.
import { compile } from 'rml-monitor';
import { liveHeap, megabytes, printTable, whole } from './measure.js';
import { workloads } from './workloads.js';

const OPEN = 1_000_000;
const STEADY_EVENTS = 10_000_000;

function feed(monitor, events) {
  // Parsed afresh, so that what a monitor keeps of an event is counted.
  for (const event of events)
    if (monitor.step(JSON.parse(JSON.stringify(event))) === 'false') throw new Error('a correct trace was rejected');
}

function whenFull({ spec, trace }) {
  const before = liveHeap();
  const monitor = compile(spec).monitor();
  feed(monitor, trace(OPEN).fill());
  const bytes = (liveHeap() - before) / OPEN;
  monitor.end();
  return [`${whole(Math.max(bytes, 0))}${bytes > 1024 ? ' (missed)' : ''}`, whole(monitor.violation?.message.length)];
}

function whenSteady({ spec, trace }) {
  const monitor = compile(spec).monitor();
  const { fill, steady } = trace(100);
  feed(monitor, fill());
  feed(monitor, steady(STEADY_EVENTS / 10));
  const early = liveHeap();
  feed(monitor, steady(STEADY_EVENTS * 0.9));
  const late = liveHeap();
  // Used once more, or the collection would have taken the monitor too.
  monitor.end();
  return `${megabytes(early)} → ${megabytes(late)}`;
}

printTable(
  'Memory',
  [
    'Workload',
    'Bytes each, with a million open',
    'Characters in the violation',
    'Heap in MB after 1 and 10 million events, 100 open',
  ],
  Object.entries(workloads).map(([name, workload]) => [name, ...whenFull(workload), whenSteady(workload)]),
);
