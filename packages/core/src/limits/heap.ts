// More than one obligation takes, together with the event that created it.
const BYTES_PER_OBLIGATION = 640;
const ASSUMED_HEAP_BYTES = 2 ** 31;

let capacity: number | undefined;

/** Under Node, what long-lived objects may take. V8's own figure includes the space for new ones, hence the flag. */
function measureCapacity(): number {
  const v8 = globalThis.process?.getBuiltinModule?.('node:v8');
  if (!v8) return ASSUMED_HEAP_BYTES;
  const flags = [
    ...[process.env.NODE_OPTIONS, ...process.execArgv].join(' ').matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g),
  ];
  return Math.min(
    Number(flags.at(-1)?.[1]) * 2 ** 20 || Number.POSITIVE_INFINITY,
    0.95 * v8.getHeapStatistics().heap_size_limit,
  );
}

export function heapCapacity(): number {
  capacity ??= measureCapacity();
  return capacity;
}

/** As many open obligations as the heap can hold, so that a runaway trace is refused before the process dies. */
export function defaultObligationLimit(): number {
  return Math.floor(heapCapacity() / BYTES_PER_OBLIGATION);
}
