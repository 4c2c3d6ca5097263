import { types } from 'node:util';
import { currentContext, runIn } from '#scope';
import { setStackLimit } from '../sites/stack-limit.js';
import type { Api } from './call.js';
import type { Method } from './patch.js';
import { tracingPromises } from './promise-origin.js';

/** An error that is made during a call gets this much more room, or these would push the caller's line off its stack. */
const FRAMES_OF_A_WRAPPER = 7;

/** Told how a call turned out, before its caller is. */
export interface Outcome {
  /** What it gives or throws takes the place of the result. */
  onSuccess(result: unknown, api: Api): unknown;
  onFailure(error: unknown, api: Api): void;
}

/** A promise of some realm, rather than of a subclass. */
export function isBasePromise(promise: Promise<unknown>): boolean {
  const prototype = Object.getPrototypeOf(promise);
  return prototype === Promise.prototype || Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? {}) === null;
}

/**
 * The caller of a fresh promise gets the chained one, because a handler on the side would hide an unhandled rejection.
 * Any other promise may have handlers already, and chaining would make up such a rejection. A subclass has methods
 * that a chained promise may lack. Those are watched from the side.
 */
function followPromise(promise: Promise<unknown>, isFresh: boolean, outcome: Outcome): unknown {
  const onFulfilled = (result: unknown): unknown => outcome.onSuccess(result, 'promise');
  const onRejected = (error: unknown): never => {
    outcome.onFailure(error, 'promise');
    throw error;
  };
  if (isFresh && isBasePromise(promise)) {
    const chained = Promise.prototype.then.call(promise, onFulfilled, onRejected);
    for (const key of Object.getOwnPropertyNames(promise)) {
      Object.defineProperty(chained, key, Object.getOwnPropertyDescriptor(promise, key) as PropertyDescriptor);
    }
    return chained;
  }
  try {
    Promise.prototype.then.call(Promise.prototype.then.call(promise, onFulfilled, onRejected), undefined, () => {});
  } catch {
    // Its constructor does not follow the promise protocol.
    outcome.onSuccess(promise, 'sync');
  }
  return promise;
}

/** The callback runs in the scope of the call, whichever context invokes it. */
export function followCallback(callback: Method, outcome: Outcome): Method {
  const context = currentContext();
  // A proxy, because libraries look at a callback's length and fields.
  return new Proxy(callback, {
    apply(_callback, self, results) {
      const [error, result] = results;
      if (error && typeof error !== 'function') outcome.onFailure(error, 'callback');
      else {
        const given = outcome.onSuccess(result, 'callback');
        if (results.length > 1) results[1] = given;
      }
      return runIn(context, callback, self, results);
    },
  });
}

/**
 * Calls `original`, and reports what it throws, returns or promises. For a callback call, returning is no outcome.
 * Thenables other than promises are left alone: `then` may start work. `mayShare` says that a promise may not be fresh.
 */
export function follow(
  original: Method,
  self: unknown,
  args: unknown[],
  api: Api,
  outcome: Outcome,
  mayShare: boolean,
): unknown {
  let result: unknown;
  let isFresh = true;
  const limit = Error.stackTraceLimit;
  const raised = limit > 0 ? limit + FRAMES_OF_A_WRAPPER : limit;
  try {
    setStackLimit(Error, raised);
    if (mayShare) ({ result, isFresh } = tracingPromises(() => Reflect.apply(original, self, args)));
    else result = Reflect.apply(original, self, args);
  } catch (error) {
    outcome.onFailure(error, api);
    throw error;
  } finally {
    if (Error.stackTraceLimit === raised) setStackLimit(Error, limit);
  }
  if (typeof result === 'object' && types.isPromise(result)) return followPromise(result, isFresh, outcome);
  return api === 'callback' ? result : outcome.onSuccess(result, 'sync');
}
