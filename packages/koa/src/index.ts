import type { IncomingMessage, ServerResponse } from 'node:http';
import { type SpecInput, ViolationError } from '#core';
import {
  Exchange,
  type Framework,
  Guard,
  type MiddlewareControls,
  type MiddlewareOptions,
  type RequestMonitor,
  withControls,
} from '#http';
import { firstRefusal, type Refusal } from '#scope';
import type { Context, Next, Params } from './context.js';
import { hookApplication, hookRouter, unlessRefused } from './hook-middleware.js';
import { mountedAt, outerPath, routesAhead } from './routes.js';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

// @ts-expect-error: Koa's types are optional, and there is nothing to extend without them.
declare module 'koa' {
  interface ExtendableContext {
    /** Missing if the request is not monitored. */
    rml?: RequestMonitor;
  }
}

/** Any version's `ctx` will do. */
interface AnyContext {
  req: IncomingMessage;
  res: ServerResponse;
  originalUrl: string;
}

export type RmlMiddleware = ((ctx: AnyContext, next: Next) => Promise<unknown>) & MiddlewareControls;

const koa: Framework<Context> = {
  target: (ctx) => ctx.originalUrl,
  path(ctx) {
    const base = mountedAt(ctx);
    return base && ctx.path === '/' && base === outerPath(ctx) ? base : base + ctx.path;
  },
  query: (ctx) => ctx.query,
  unhookedRoute: (ctx) => ctx._matchedRoute?.toString(),
  withParams(ctx, replace, work) {
    const [{ params }, ofRequest] = [ctx, ctx.request.params];
    ctx.params = ctx.request.params = replace(params) as Params;
    try {
      return work();
    } finally {
      ctx.params = params;
      ctx.request.params = ofRequest;
    }
  },
  expose(ctx, monitor) {
    ctx.rml = monitor();
  },
  answersForHandlers: (ctx) => ctx.respond !== false,
  raise: (ctx, error) => ctx.onerror(error as Error),
};

/** Koa's own way to fail a request: an error from the middleware, which those before it can catch. */
function failingAtBoundary({ gate, res }: Exchange, handlers: Promise<unknown>): Promise<unknown> {
  return handlers.then(
    (result) => {
      const error = gate.takeError(res.statusCode);
      if (error) throw error;
      return result;
    },
    (error) => {
      if (error instanceof ViolationError) gate.standDown();
      throw error;
    },
  );
}

/** Checks each request against the specification. Annotate a hook's `ctx` with Koa's `Context` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `ctx` in ways that cannot be known here
export function rmlMiddleware<Ctx = any>(spec: SpecInput, options: MiddlewareOptions<Ctx> = {}): RmlMiddleware {
  const guard = new Guard('rmlMiddleware', spec, options as MiddlewareOptions<unknown>, koa);

  function admit(ctx: Context, exchange: Exchange, next: Next): Refusal {
    // Mounted inside a router, it comes too late for the handlers that its first request has been given.
    const routes = hookRouter(ctx.router) ? routesAhead(ctx) : undefined;
    hookApplication(ctx);
    if (!routes) return guard.admit(ctx, exchange, next);
    const steps = [() => guard.admit(ctx, exchange, next), ...routes.map((route) => () => exchange.reach(route))];
    return firstRefusal(steps, (step) => step());
  }

  function rmlMonitor(ctx: AnyContext, next: Next): Promise<unknown> {
    if (typeof next !== 'function')
      throw new TypeError("this is the middleware for Koa. For Express, import it from 'rml-monitor/express'");
    const exchange = Exchange.of(ctx.req, ctx.res);
    const handlers = unlessRefused(exchange, admit(ctx as Context, exchange, next), next) as Promise<unknown>;
    exchange.handlers = handlers;
    // Promises are dear while async context is tracked, so none is made unless there may be an error to raise.
    return guard.mayFail ? failingAtBoundary(exchange, handlers) : handlers;
  }

  return withControls(rmlMonitor, guard);
}
