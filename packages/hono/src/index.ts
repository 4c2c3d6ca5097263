import { STATUS_CODES } from 'node:http';
import { type SpecInput, ViolationError } from '#core';
import {
  answerPlainly,
  type Exchange,
  type Framework,
  Guard,
  isOfTheBody,
  type MiddlewareControls,
  type MiddlewareOptions,
  type RequestMonitor,
  withControls,
} from '#http';
import { currentContext } from '#scope';
import { type Context, exchangeOf, hookHandlersOf, isOnNode, type Next } from './hook-handlers.js';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

// @ts-expect-error: Hono's types are optional, and there is nothing to extend without them.
declare module 'hono' {
  interface ContextVariableMap {
    /** Missing if the request is not monitored. */
    rml: RequestMonitor | undefined;
  }
}

// biome-ignore lint/suspicious/noExplicitAny: Hono's context has type parameters, and any of them will do
export type RmlMiddleware = ((c: any, next: () => Promise<void>) => Promise<void>) & MiddlewareControls;

const hono: Framework<Context> = {
  target: (c) => c.req.url,
  path: (c) => c.req.path,
  query: (c) => c.req.query(),
  withParams({ req }, replace, work) {
    const params = replace(req.param() as object);
    req.param = (name) => (name === undefined ? params : Reflect.get(params, name));
    try {
      return work();
    } finally {
      Reflect.deleteProperty(req, 'param');
    }
  },
  expose: (c, monitor) => c.set('rml', monitor()),
  answersForHandlers: () => true,
  errors: {
    // Hono's own error handler takes the status from this, and answers 500 to any other error.
    adapt(error) {
      const getResponse = (): Response => new Response(STATUS_CODES[error.status], { status: error.status });
      Object.defineProperty(error, 'getResponse', { value: getResponse });
    },
  },
  raise: (_c, error, next) => next(error),
};

/** Hono puts the headers of an answer on the one that replaces it. */
function throwInstead(c: Context, error: Error): never {
  const { headers, body } = c.res as Response;
  for (const name of [...headers.keys()]) if (isOfTheBody(name)) headers.delete(name);
  body?.cancel().catch(() => {});
  throw error;
}

/** Checks each request against the specification. Annotate a hook's `c` with Hono's `Context` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `c` in ways that cannot be known here
export function rmlMiddleware<Ctx = any>(spec: SpecInput, options: MiddlewareOptions<Ctx> = {}): RmlMiddleware {
  const guard = new Guard('rmlMiddleware', spec, options as MiddlewareOptions<unknown>, hono);

  async function failingAtBoundary(c: Context, exchange: Exchange, handlers: Promise<unknown>): Promise<void> {
    await handlers;
    const { gate } = exchange;
    if (c.error instanceof ViolationError) gate.standDown();
    // An error handler cannot be reached from the response itself, so a status that may be refused is offered here.
    await exchange.onComplete(c.res.status, true);
    const error = gate.takeError(c.res.status);
    if (error) throwInstead(c, error);
  }

  async function thenClosing(c: Context, { res }: Exchange, handlers: Promise<unknown>): Promise<void> {
    try {
      await handlers;
      res.statusCode = c.res.status;
    } catch (error) {
      res.statusCode = Object(error).status ?? 500;
      throw error;
    } finally {
      res.end();
      res.emit('close');
    }
  }

  function rmlMonitor(c: Context, next: Next): Promise<void> {
    const exchange = exchangeOf(c);
    const isFirst = exchange.participants.length === 0 && !exchange.awaitingRoute;
    hookHandlersOf(c);
    const raise = (error: unknown): void => answerPlainly(exchange.res, Object(error).status ?? 500);
    const refusal = guard.admit(c, exchange, raise);
    const go = (error: Error | undefined): unknown => (error ? Promise.reject(error) : next());
    const handlers = exchange.proceed(refusal, currentContext(), go) as Promise<void>;
    exchange.handlers = handlers;
    const checked = guard.mayFail ? failingAtBoundary(c, exchange, handlers) : handlers;
    return isFirst && !isOnNode(c) ? thenClosing(c, exchange, checked) : checked;
  }

  return withControls(rmlMonitor, guard);
}
