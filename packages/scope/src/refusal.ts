/** The error that stops something from happening, if there is one. A promise, which never rejects, while a store decides. */
export type Refusal = Error | undefined | Promise<Error | undefined>;

/** Whether an event can still be stopped: not at all, only at once, or also after waiting for a store. */
export type Stoppable = 'no' | 'at once' | 'after a wait';

/** Unlike `instanceof`, this holds for a promise of another realm. */
export function isPending<T>(answer: T | Promise<T>): answer is Promise<T> {
  return typeof (answer as Promise<T> | undefined)?.then === 'function';
}

/** Asks each in turn until one refuses. It waits only where it has to. */
export function firstRefusal<T>(items: readonly T[], ask: (item: T) => Refusal, from = 0): Refusal {
  for (let i = from; i < items.length; i++) {
    const refusal = ask(items[i]);
    if (refusal) return isPending(refusal) ? afterWaiting(refusal, items, ask, i + 1) : refusal;
  }
  return undefined;
}

function afterWaiting<T>(
  refusal: Promise<Error | undefined>,
  items: readonly T[],
  ask: (item: T) => Refusal,
  next: number,
): Refusal {
  return refusal.then((error) => error ?? firstRefusal(items, ask, next));
}
