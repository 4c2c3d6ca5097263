import type { IncomingMessage, ServerResponse } from 'node:http';
import { Exchange, type Route } from '#http';
import { disguise, type Method } from '#instrument';
import { currentContext, runIn, shared } from '#scope';

/** What is used of Fastify's request and reply, so that its types are not needed. */
export interface Request {
  raw: IncomingMessage;
  server: object;
  method: string;
  url: string;
  originalUrl: string;
  query: unknown;
  params: Record<string, unknown>;
  routeOptions: { url?: string };
}

export interface Reply {
  raw: ServerResponse;
  statusCode: number;
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): unknown;
  send(payload: unknown): unknown;
}

export type Done = (error?: unknown) => void;

const PHASES = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const;

/** A route's hooks, the application's first, and its handler. Fastify reads them anew for each request. */
type RouteContext = Record<(typeof PHASES)[number] | 'onSend', Method[] | null> & { handler: Method };

const hooked = shared('hooked in Fastify', () => new WeakSet<object>());
const symbols = new Map<string, symbol | undefined>();

/** No hook of Fastify's comes between two others, or reaches a route that was declared before a plugin has loaded. */
function internal<T>(holder: object, description: string): T | undefined {
  const find = (object: object | null): symbol | undefined =>
    object
      ? (Object.getOwnPropertySymbols(object).find((key) => key.description === description) ??
        find(Object.getPrototypeOf(object)))
      : undefined;
  const known = symbols.get(description);
  const key = known && known in holder ? known : find(holder);
  symbols.set(description, key);
  return key && Reflect.get(holder, key);
}

function inOwnContext(step: Method, isOfRoute: boolean): Method {
  function wrapper(this: unknown, ...args: [Request, Reply]): unknown {
    return runIn(Exchange.of(args[0].raw, args[1].raw).enter(step, isOfRoute), step, this, args);
  }
  disguise(wrapper, step);
  return wrapper;
}

function announcer(pattern: string, isImpliedHead: boolean): Method {
  return (request: Request, reply: Reply, ...rest: unknown[]) => {
    const exchange = Exchange.of(request.raw, reply.raw);
    const route: Route = { method: isImpliedHead ? 'GET' : request.method, pattern, params: request.params };
    exchange.proceed(
      runIn(exchange.context.afterHandler(), exchange.reach, exchange, [route]),
      currentContext(),
      rest.at(-1) as Done,
    );
  };
}

/**
 * From now on, each hook and the handler of the request's route start in their own request's context. The route is
 * announced where Express would: after what the application has for all routes, and before what is the route's own.
 */
export function hookRouteOf(request: Request): void {
  const context = internal<RouteContext>(request, 'fastify.context');
  if (!context || hooked.has(context)) return;
  hooked.add(context);
  const common = internal<RouteContext>(request.server, 'fastify.hooks');
  const pattern = request.routeOptions.url;
  const isImpliedHead = context.onSend?.some(({ name }) => name.endsWith('headRouteOnSendHandler')) ?? false;
  let isAnnounced = pattern === undefined;
  for (const phase of PHASES) {
    const steps = context[phase] ?? [];
    const firstOwn = common?.[phase]?.length ?? steps.length;
    for (const [i, step] of steps.entries()) steps[i] = inOwnContext(step, i >= firstOwn);
    if (isAnnounced || (firstOwn >= steps.length && phase !== 'preHandler')) continue;
    steps.splice(firstOwn, 0, announcer(pattern as string, isImpliedHead));
    context[phase] = steps;
    isAnnounced = true;
  }
  context.handler = inOwnContext(context.handler, true);
}
