import { types } from 'node:util';
import { A_FUNCTION, checkOptions, either, isRecord, type OptionRule, oneOf, type Violation } from '#core';
import { SCOPE_OPTIONS, type ScopeOptions } from '#scope';
import type { Store } from './keyed/store.js';

/** pino and its kind: details first, then the message. */
export interface Logger {
  error(details: object, message: string): unknown;
  warn(details: object, message: string): unknown;
}

/** `Request` is what the framework gives its middleware: `req`, `ctx`, `request` or `c`. */
export interface MiddlewareOptions<Request> extends ScopeOptions {
  /** Default 'log'. */
  onViolation?: 'log' | 'throw' | ((violation: Violation) => unknown);
  /** The status of the error that 'throw' raises. Default 500. */
  status?: number;
  /** Which requests share a monitor. A request without a key is not monitored. Default 'request'. */
  scope?: 'request' | 'app' | ((request: Request) => string | number | null | undefined);
  /** Keys kept in memory; the least recently used goes first. Default 10,000. */
  maxKeys?: number;
  /** Milliseconds without an event after which a key is forgotten. Default 30 minutes. */
  idleTimeout?: number;
  store?: Store;
  /** Further fields for the `request`, `route`, `response` and `abort` events. */
  fields?: (request: Request) => object | undefined;
  /** The share of requests, or of keys, that is monitored. Default 1. */
  sample?: number;
  skip?: (request: Request) => unknown;
  logger?: Logger;
}

function numberFrom(least: number, most: number, whole: boolean): OptionRule {
  const accepts = (value: unknown): boolean =>
    typeof value === 'number' && value >= least && value <= most && (!whole || Number.isInteger(value));
  return [`a ${whole ? 'whole ' : ''}number from ${least} to ${most}`, accepts];
}

const RULES: Record<string, OptionRule> = {
  ...SCOPE_OPTIONS,
  onViolation: either(oneOf('log', 'throw'), A_FUNCTION),
  status: numberFrom(400, 599, true),
  scope: either(oneOf('request', 'app'), A_FUNCTION),
  maxKeys: numberFrom(1, 10_000_000, true),
  idleTimeout: numberFrom(1, Number.MAX_SAFE_INTEGER, true),
  store: ['the result of redisStore(client)', (value) => isRecord(value) && typeof value.append === 'function'],
  fields: A_FUNCTION,
  sample: numberFrom(0, 1, false),
  skip: A_FUNCTION,
  logger: [
    'a logger with error and warn methods',
    (value) => ['error', 'warn'].some((level) => typeof Object(value)[level] === 'function'),
  ],
};

export function checkMiddlewareOptions<Request>(caller: string, options: MiddlewareOptions<Request>): void {
  checkOptions(caller, options, RULES);
  const { scope = 'request', store, sample = 1, maxKeys, idleTimeout } = options;
  const refuse = (problem: string): never => {
    throw new TypeError(`${caller}: ${problem}`);
  };
  for (const hook of ['scope', 'skip', 'fields'] as const) {
    if (types.isAsyncFunction(options[hook])) refuse(`'${hook}' must not be async: the request does not wait for it`);
  }
  if (store && scope === 'request')
    refuse("'store' needs a scope that outlives a request: 'app', or a function that gives a key");
  if (scope === 'app' && sample !== 1)
    refuse("'sample' cannot be used with scope 'app': its one monitor has to see every request");
  if (typeof scope !== 'function' && (maxKeys ?? idleTimeout) !== undefined)
    refuse("'maxKeys' and 'idleTimeout' need 'scope' to be a function that gives a key");
  if (store && maxKeys !== undefined) refuse("'maxKeys' bounds memory, and has no effect with a 'store'");
}

/** A hook's result. A promise would pass for `true`, for a key or for no fields, so it is an error. */
export function callHook<Request, T>(hook: (request: Request) => T, request: Request): T {
  const result = hook(request);
  if (!types.isPromise(result)) return result;
  result.catch(() => {});
  throw new TypeError('it returned a promise, and the request does not wait for hooks');
}
