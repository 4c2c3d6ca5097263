import timers from 'node:timers';

// Taken now, so that a test's fake timers cannot keep a verdict from coming.
export const { setImmediate: afterIo, setTimeout: after, clearTimeout: cancel } = timers;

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
