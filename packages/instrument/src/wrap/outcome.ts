import { types } from 'node:util';
import { currentContext, runIn } from '../scope/context.js';
import type { Api } from './call.js';
import type { Method } from './patch.js';

/** Told how a call turned out, before its caller is. */
export interface Outcome {
  /** What it throws takes the place of a returned or promised result. */
  onSuccess(result: unknown, api: Api): void;
  onFailure(error: unknown, api: Api): void;
}

/** A promise of some realm, rather than of a subclass. */
function isBasePromise(promise: Promise<unknown>): boolean {
  const prototype = Object.getPrototypeOf(promise);
  return prototype === Promise.prototype || Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? {}) === null;
}

/**
 * The caller gets the chained promise, because a handler on the side would hide an unhandled rejection.
 * A subclass has methods that a chained promise may lack, so there the side is the lesser harm.
 */
function followPromise(promise: Promise<unknown>, outcome: Outcome): unknown {
  const onFulfilled = (result: unknown): unknown => {
    outcome.onSuccess(result, 'promise');
    return result;
  };
  const onRejected = (error: unknown): never => {
    outcome.onFailure(error, 'promise');
    throw error;
  };
  if (isBasePromise(promise)) {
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
function followCallback(callback: Method, outcome: Outcome): Method {
  const context = currentContext();
  return function (this: unknown, ...results: unknown[]): unknown {
    const [error, result] = results;
    if (error && typeof error !== 'function') outcome.onFailure(error, 'callback');
    else outcome.onSuccess(result, 'callback');
    return runIn(context, callback, this, results);
  };
}

/**
 * Calls `original`, and reports how it turns out. With 'callback' the last argument is one, and a promise that the
 * method returns as well counts if it comes first. Thenables other than promises are left alone: `then` may start work.
 */
export function follow(
  original: Method,
  self: unknown,
  args: unknown[],
  api: Api,
  outcome: Outcome,
  keepsLength = false,
): unknown {
  if (api === 'callback') {
    const callback = args[args.length - 1] as Method;
    const followed = followCallback(callback, outcome);
    args[args.length - 1] = keepsLength
      ? Object.defineProperty(followed, 'length', { value: callback.length })
      : followed;
  }
  let result: unknown;
  try {
    result = Reflect.apply(original, self, args);
  } catch (error) {
    outcome.onFailure(error, api);
    throw error;
  }
  if (typeof result === 'object' && types.isPromise(result)) return followPromise(result, outcome);
  if (api !== 'callback') outcome.onSuccess(result, 'sync');
  return result;
}
