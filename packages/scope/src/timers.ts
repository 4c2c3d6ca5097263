import timers from 'node:timers';

// Taken now, so that a test's fake timers cannot keep a verdict from coming.
// With inferred types, the declaration would have a default import, and need `esModuleInterop` of its users.
export const afterIo: typeof setImmediate = timers.setImmediate;
export const after: typeof setTimeout = timers.setTimeout;
export const cancel: typeof clearTimeout = timers.clearTimeout;

export const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** The timers that wait for a verdict let the process exit. Whoever awaits one holds it open with this. */
export async function keepingAlive<T>(promise: Promise<T>): Promise<T> {
  const timer = after(() => {}, LONGEST_DELAY_MS);
  try {
    return await promise;
  } finally {
    cancel(timer);
  }
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterIo(resolve));
}
