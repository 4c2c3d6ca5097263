import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SpecInput } from '#core';
import {
  type Framework,
  Guard,
  type MiddlewareControls,
  type MiddlewareOptions,
  MonitorView,
  type RequestMonitor,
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

export type RmlMiddleware = ((ctx: Context, next: () => Promise<unknown>) => Promise<unknown>) & MiddlewareControls;

const koa: Framework<Context> = {
  incoming: (ctx) => ctx.req,
  outgoing: (ctx) => ctx.res,
  target: (ctx) => ctx.originalUrl,
  route: (ctx) => (ctx as { _matchedRoute?: string | RegExp })._matchedRoute?.toString(),
  raise: (ctx, error) => ctx.onerror(error as Error),
};

/** Checks each request against the specification. Annotate a hook's `ctx` with Koa's `Context` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `ctx` in ways that cannot be known here
export function rmlMiddleware<Ctx = any>(spec: SpecInput, options: MiddlewareOptions<Ctx> = {}): RmlMiddleware {
  const guard = new Guard(spec, options as MiddlewareOptions<unknown>, koa);

  function rmlMonitor(ctx: Context, next: () => Promise<unknown>): Promise<unknown> {
    const scope = guard.admit(ctx);
    if (!scope) return next();
    ctx.rml = new MonitorView(scope);

    const onDone = (result: unknown): unknown => {
      scope.onHandlersDone(ctx.respond !== false);
      const error = scope.takeError();
      if (error) throw error;
      return result;
    };
    const onError = (error: unknown): never => {
      scope.onHandlersDone(true);
      scope.onError(error);
      throw error;
    };
    // Promises are dear while async context is tracked, so the usual path makes only one.
    const proceed = (refusal: Error | undefined): Promise<unknown> =>
      (refusal ? Promise.reject(refusal) : runIn(scope, next)).then(onDone, onError);
    const refusal = scope.open();
    return refusal instanceof Promise ? refusal.then(proceed) : proceed(refusal);
  }

  return withControls(rmlMonitor, guard);
}
