import type { SpecInput } from '#core';
import {
  Exchange,
  type Framework,
  Guard,
  isOfTheBody,
  type MiddlewareControls,
  type MiddlewareOptions,
  pathOf,
  type RequestMonitor,
  withControls,
} from '#http';
import { currentContext } from '#scope';
import { type Done, hookRouteOf, type Reply, type Request } from './hook-route.js';

export type { Logger, MiddlewareOptions, RequestMonitor, Stats } from '#http';

// @ts-expect-error: Fastify's types are optional, and there is nothing to extend without them.
declare module 'fastify' {
  interface FastifyRequest {
    /** Missing if the request is not monitored. */
    rml?: RequestMonitor;
  }
}

// biome-ignore lint/suspicious/noExplicitAny: Fastify's instance has many type parameters, and any of them will do
export type RmlPlugin = ((instance: any, options: unknown, done: () => void) => void) & MiddlewareControls;

const fastify: Framework<Request> = {
  target: (request) => request.originalUrl,
  path: (request) => pathOf(request.url),
  query: (request) => request.query,
  unhookedRoute: (request) => request.routeOptions.url,
  expose: (request, monitor) => Object.assign(request, { rml: monitor() }),
  errors: { areShownToClients: true },
  raise: (_request, error, next) => next(error),
};

/** Fastify keeps the headers of an answer itself, and would put them on the error's too. */
function withoutAnswer(reply: Reply): Reply {
  for (const name of Object.keys(reply.getHeaders())) if (isOfTheBody(name)) reply.removeHeader(name);
  return reply;
}

/** Checks each request against the specification. Annotate a hook's `request` with `FastifyRequest` to have it typed. */
// biome-ignore lint/suspicious/noExplicitAny: applications extend the request in ways that cannot be known here
export function rmlPlugin<Req = any>(spec: SpecInput, options: MiddlewareOptions<Req> = {}): RmlPlugin {
  const guard = new Guard('rmlPlugin', spec, options as MiddlewareOptions<unknown>, fastify);

  function onRequest(request: Request, reply: Reply, done: Done): void {
    hookRouteOf(request);
    const exchange = Exchange.of(request.raw, reply.raw);
    const next = (error: unknown): unknown => withoutAnswer(reply).send(error);
    exchange.proceed(guard.admit(request, exchange, next), currentContext(), done);
  }

  function onSend(request: Request, reply: Reply, payload: unknown, done: Done): void {
    const error = Exchange.find(request.raw)?.gate.takeError(reply.statusCode);
    // Nobody else is going to read it.
    if (error) Object(payload).destroy?.();
    if (error) withoutAnswer(reply);
    done(error);
  }

  const plugin = (instance: Parameters<RmlPlugin>[0], _options: unknown, done: () => void): void => {
    if (!instance.hasRequestDecorator('rml')) instance.decorateRequest('rml');
    instance.addHook('onRequest', onRequest);
    if (guard.mayFail) instance.addHook('onSend', onSend);
    done();
  };
  // Its hooks are to apply to the instance that registers it.
  const marks = { [Symbol.for('skip-override')]: true, [Symbol.for('fastify.display-name')]: 'rml-monitor' };
  return withControls(Object.assign(plugin, marks), guard);
}
