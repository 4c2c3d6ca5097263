import type { IncomingMessage, ServerResponse } from 'node:http';
import { type SpecInput, ViolationError } from '#core';
import {
  answerPlainly,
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
import { currentContext, isPending } from '#scope';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

declare module 'node:http' {
  interface IncomingMessage {
    /** Missing if the request is not monitored. */
    rml?: RequestMonitor;
  }
}

declare module 'node:http2' {
  interface Http2ServerRequest {
    rml?: RequestMonitor;
  }
}

const plain: Framework<IncomingMessage> = {
  target: (req) => req.url ?? '/',
  path: (req) => pathOf(req.url ?? '/'),
  query: (req) => queryOf(req.url ?? '/'),
  expose: exposeOnRequest,
  raise: (_req, error, next) => next(error),
};

/** Checks each request that the handler of a node:http, node:https or node:http2 server gets. */
export function rmlHandler<Req = IncomingMessage, Res = ServerResponse>(
  spec: SpecInput,
  handler: (req: Req, res: Res) => unknown,
  options: MiddlewareOptions<Req> = {},
): ((req: Req, res: Res) => unknown) & MiddlewareControls {
  if (typeof handler !== 'function')
    throw new TypeError('rmlHandler: the second argument must be the handler, as in rmlHandler(spec, (req, res) => …)');
  const guard = new Guard('rmlHandler', spec, options as MiddlewareOptions<unknown>, plain);

  function rmlMonitor(this: unknown, req: Req, res: Res): unknown {
    const exchange = Exchange.of(req as IncomingMessage, res as ServerResponse);
    // With no framework to log an error and to answer for it, that falls to this.
    const fail = (error: unknown): void => {
      if (error instanceof ViolationError) guard.findings.logViolation(error.violation, undefined);
      exchange.gate.standDown();
      answerPlainly(exchange.res, Object(error).status ?? 500);
    };
    // Any other error is the handler's own, and stays as uncaught as it was.
    const failIfOurs = (error: unknown): void => {
      if (!guard.hasRaised(error)) throw error;
      fail(error);
    };
    return exchange.proceed(guard.admit(exchange.req, exchange, fail), currentContext(), (refusal) => {
      if (refusal) return fail(refusal);
      exchange.enter(handler, false);
      // The handler may take `res.end` long before it calls it, and after an abort that call is the sign that it is done.
      if (exchange.participants.length > 0) exchange.gate.watch();
      try {
        const result = handler.call(this, req, res);
        return guard.mayFail && isPending(result) ? result.then(undefined, failIfOurs) : result;
      } catch (error) {
        return failIfOurs(error);
      }
    });
  }

  return withControls(rmlMonitor, guard);
}
