import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SpecInput } from '#core';
import {
  type Framework,
  Guard,
  type MiddlewareControls,
  type MiddlewareOptions,
  type RequestMonitor,
  type RequestScope,
  runIn,
  withControls,
} from '#http';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

// @ts-expect-error: Koa's types are optional, and there is nothing to extend without them.
declare module 'koa' {
  interface ExtendableContext {
    /** Missing if the request is not monitored. */
    rml?: RequestMonitor;
  }
}

/** What is used of Koa's `ctx`, so that its types are not needed. */
interface Context {
  req: IncomingMessage;
  res: ServerResponse;
  originalUrl: string;
  respond?: boolean;
  onerror(error: Error): void;
  rml?: RequestMonitor;
}

type Next = () => Promise<unknown>;

export type RmlMiddleware = ((ctx: Context, next: Next) => Promise<unknown>) & MiddlewareControls;

const koa: Framework<Context> = {
  target: (ctx) => ctx.originalUrl,
  route: (ctx) => (ctx as { _matchedRoute?: string | RegExp })._matchedRoute?.toString(),
  answersForHandlers: (ctx) => ctx.respond !== false,
  raise: (ctx, error) => ctx.onerror(error as Error),
};

/** Checks each request against the specification. Annotate a hook's `ctx` with Koa's `Context` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `ctx` in ways that cannot be known here
export function rmlMiddleware<Ctx = any>(spec: SpecInput, options: MiddlewareOptions<Ctx> = {}): RmlMiddleware {
  const guard = new Guard(spec, options as MiddlewareOptions<unknown>, koa);

  function proceed(scope: RequestScope<Context>, next: Next, refusal: Error | undefined): Promise<unknown> {
    const handlers = refusal ? Promise.reject(refusal) : runIn(scope, next);
    scope.handlers = handlers;
    // Promises are dear while async context is tracked, so none is made unless there may be an error to raise.
    if (options.onViolation !== 'throw') return handlers;
    return handlers.then(
      (result) => {
        const error = scope.takeError();
        if (error) throw error;
        return result;
      },
      (error) => {
        scope.onError(error);
        throw error;
      },
    );
  }

  function rmlMonitor(ctx: Context, next: Next): Promise<unknown> {
    if (typeof next !== 'function')
      throw new TypeError("this is the middleware for Koa. For Express, import it from 'rml-monitor/express'");
    const scope = guard.admit(ctx, ctx.req, ctx.res);
    if (!scope) return next();
    ctx.rml = scope.monitor;
    const refusal = scope.open();
    return refusal instanceof Promise
      ? refusal.then((error) => proceed(scope, next, error))
      : proceed(scope, next, refusal);
  }

  return withControls(rmlMonitor, guard);
}
