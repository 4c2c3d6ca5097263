import { promiseHooks } from 'node:v8';

/**
 * Runs `work`, and says of a promise that it returns whether that is fresh: made during the call, and given no handler.
 * Only of a fresh promise is it certain that nobody but the caller can handle its rejection.
 */
export function tracingPromises(work: () => unknown): { result: unknown; isFresh: boolean } {
  const fresh = new Set<unknown>();
  const stop = promiseHooks.onInit((promise, parent) => {
    fresh.add(promise).delete(parent);
  });
  try {
    const result = work();
    return { result, isFresh: fresh.has(result) };
  } finally {
    stop();
  }
}
