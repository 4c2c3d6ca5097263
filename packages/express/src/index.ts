import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SpecInput } from '#core';
import {
  Exchange,
  exposeOnRequest,
  type Framework,
  Guard,
  type MiddlewareControls,
  type MiddlewareOptions,
  pathOf,
  queryOf,
  type RequestMonitor,
  withControls,
} from '#http';
import { currentContext } from '#scope';
import { hookLoadedRouters, hookRouterOf } from './hook-router.js';
import type { Next, Params, RoutedRequest } from './layer.js';
import { preparePlainLookups, usePlainLookups } from './plain-lookups.js';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

declare global {
  namespace Express {
    interface Request {
      /** Missing if the request is not monitored. */
      rml?: RequestMonitor;
    }
  }
}

export type RmlMiddleware = ((req: IncomingMessage, res: ServerResponse, next: Next) => void) & MiddlewareControls;

const express: Framework<RoutedRequest> = {
  target: (req) => req.originalUrl ?? req.url ?? '/',
  path(req) {
    const { baseUrl, path } = req;
    if (path === undefined) return pathOf(express.target(req));
    // A mount that has taken the whole path leaves a slash of its own making.
    return baseUrl && path === '/' && !pathOf(express.target(req)).endsWith('/') ? baseUrl : (baseUrl ?? '') + path;
  },
  query: (req) => req.query ?? queryOf(req.url ?? ''),
  unhookedRoute: (req) => (req.route?.path === undefined ? undefined : `${req.baseUrl ?? ''}${req.route.path}`),
  withParams(req, replace, work) {
    const { params } = req;
    req.params = replace(params) as Params;
    try {
      return work();
    } finally {
      req.params = params;
    }
  },
  expose: exposeOnRequest,
  // The `next` of the router that the request has reached, so that its error handlers come first. It is gone once the
  // request has passed them all, and any other then leads to Express's own.
  raise: (req, error, next) => (req.next ?? next)(error),
};

/** Checks each request against the specification. Annotate a hook's `req` with Express's `Request` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `req` in ways that cannot be known here
export function rmlMiddleware<Request = any>(spec: SpecInput, options: MiddlewareOptions<Request> = {}): RmlMiddleware {
  const guard = new Guard('rmlMiddleware', spec, options as MiddlewareOptions<unknown>, express);
  hookLoadedRouters();
  preparePlainLookups();

  function rmlMonitor(req: IncomingMessage, res: ServerResponse, next: Next): void {
    if (typeof res === 'function')
      throw new TypeError("this is the middleware for Express. For Koa, import it from 'rml-monitor/koa'");
    usePlainLookups(req, res);
    hookRouterOf(req);
    const exchange = Exchange.of(req, res);
    exchange.proceed(guard.admit(req, exchange, next), currentContext(), next);
  }

  return withControls(rmlMonitor, guard);
}
