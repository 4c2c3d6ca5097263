import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { heapCapacity, LimitError } from '#core';

// The gap keeps a heap that is nearly too full from being collected again and again.
const SHARE_TO_COLLECT_AT = 0.85;
const MOST_OF_THE_HEAP = 0.75;

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

/** Young objects count, since those that live on all move to the old space at once. */
function shareUsed(): number {
  return getHeapStatistics().used_heap_size / heapCapacity();
}

/** Obligations are counted, but keys and the large events that obligations remember are not. */
export function checkMemory(): void {
  if (shareUsed() < SHARE_TO_COLLECT_AT) return;
  collectGarbage();
  if (shareUsed() < MOST_OF_THE_HEAP) return;
  throw new LimitError(
    `too many open obligations or keys: the limit is the heap's ${Math.round(heapCapacity() / 2 ** 20)} MB. Raise it with NODE_OPTIONS=--max-old-space-size=N`,
  );
}
