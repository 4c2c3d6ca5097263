import { IncomingMessage, type ServerResponse } from 'node:http';
import type { SpecInput } from '#core';
import {
  type Framework,
  Guard,
  type MiddlewareControls,
  type MiddlewareOptions,
  monitorOf,
  type RequestMonitor,
  runIn,
  targetOf,
  withControls,
} from '#http';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

declare global {
  namespace Express {
    interface Request {
      /** Missing if the request is not monitored. */
      rml?: RequestMonitor;
    }
  }
}

type Next = (error?: unknown) => void;

/** What is used of Express's `req`, so that its types are not needed. */
interface RoutedRequest extends IncomingMessage {
  next: Next;
  baseUrl?: string;
  route?: { path?: unknown };
  rml?: RequestMonitor;
}

export type RmlMiddleware = ((req: IncomingMessage, res: ServerResponse, next: Next) => void) & MiddlewareControls;

const express: Framework<RoutedRequest> = {
  target: targetOf,
  route: (req) => (req.route?.path === undefined ? undefined : `${req.baseUrl ?? ''}${req.route.path}`),
  // The `next` of the router that the request has reached, so that its error handlers come first.
  raise: (req, error) => req.next(error),
};

/** A getter on Node's class, because under Express each property added to a request costs it about 5%. */
function exposeMonitors(): void {
  Object.defineProperty(IncomingMessage.prototype, 'rml', {
    configurable: true,
    get(this: IncomingMessage) {
      return monitorOf(this);
    },
    set(this: IncomingMessage, value: unknown) {
      Object.defineProperty(this, 'rml', { value, configurable: true, enumerable: true, writable: true });
    },
  });
}

/** Checks each request against the specification. Annotate a hook's `req` with Express's `Request` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `req` in ways that cannot be known here
export function rmlMiddleware<Request = any>(spec: SpecInput, options: MiddlewareOptions<Request> = {}): RmlMiddleware {
  const guard = new Guard(spec, options as MiddlewareOptions<unknown>, express);
  exposeMonitors();

  function rmlMonitor(incoming: IncomingMessage, res: ServerResponse, next: Next): void {
    if (typeof res === 'function')
      throw new TypeError("this is the middleware for Express. For Koa, import it from 'rml-monitor/koa'");
    const req = incoming as RoutedRequest;
    const scope = guard.admit(req, req, res);
    if (!scope) {
      next();
      return;
    }
    if (!(incoming instanceof IncomingMessage)) req.rml = scope.monitor;
    const refusal = scope.open();
    if (refusal instanceof Promise) refusal.then((error) => runIn(scope, next, undefined, [error]));
    else runIn(scope, next, undefined, [refusal]);
  }

  return withControls(rmlMonitor, guard);
}
