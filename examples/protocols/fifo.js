import { loadSpec } from 'rml-monitor';
import { instrument } from 'rml-monitor/instrument';

export const fifo = loadSpec(new URL('fifo.rml', import.meta.url));

/** `takeFrom` is 'shift' for a queue. With 'pop' it is a stack, which the protocol notices. */
export function createQueue(takeFrom) {
  const jobs = [];
  const queue = { enqueue: (job) => jobs.push(job), dequeue: () => jobs[takeFrom]() };
  instrument(queue, ['enqueue', 'dequeue'], { prefix: 'queue' });
  return queue;
}
