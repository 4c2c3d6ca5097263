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
  res: ServerResponse;
  next: Next;
  baseUrl?: string;
  route?: { path?: unknown };
  rml?: RequestMonitor;
}

export type RmlMiddleware = ((req: IncomingMessage, res: ServerResponse, next: Next) => void) & MiddlewareControls;

const express: Framework<RoutedRequest> = {
  incoming: (req) => req,
  outgoing: (req) => req.res,
  target: targetOf,
  route: (req) => (req.route?.path === undefined ? undefined : `${req.baseUrl ?? ''}${req.route.path}`),
  // The `next` of the router that the request has reached, so that its error handlers come first.
  raise: (req, error) => req.next(error),
};

/** Checks each request against the specification. Annotate a hook's `req` with Express's `Request` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend `req` in ways that cannot be known here
export function rmlMiddleware<Request = any>(spec: SpecInput, options: MiddlewareOptions<Request> = {}): RmlMiddleware {
  const guard = new Guard(spec, options as MiddlewareOptions<unknown>, express);

  function rmlMonitor(incoming: IncomingMessage, res: ServerResponse, next: Next): void {
    const req = incoming as RoutedRequest;
    // A bare Router or Connect does not set these.
    req.res ??= res;
    req.next ??= next;
    const scope = guard.admit(req);
    if (!scope) {
      next();
      return;
    }
    req.rml = new MonitorView(scope);
    const refusal = scope.open();
    if (refusal instanceof Promise) refusal.then((error) => runIn(scope, next, undefined, [error]));
    else runIn(scope, next, undefined, [refusal]);
  }

  return withControls(rmlMonitor, guard);
}
