import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { Exchange, type Route } from '#http';
import { disguise } from '#instrument';
import { currentContext, runIn, shared } from '#scope';

export type Next = () => Promise<unknown>;
export type Params = Record<string, unknown>;
type Handler = (c: Context, next: Next) => unknown;

/** What is used of Hono's `c`, so that its types are not needed. */
export interface Context {
  env?: { incoming?: IncomingMessage; outgoing?: ServerResponse; server?: Context['env'] };
  req: { method: string; url: string; path: string; query(): unknown; param(name?: string): unknown };
  res: { status: number };
  error?: unknown;
  get(key: symbol): unknown;
  set(key: string | symbol, value: unknown): void;
}

interface RouterRoute {
  method: string;
  path: string;
  handler: Handler & { __COMPOSED_HANDLER?: Handler };
}

/** The handlers that the router has found. Hono reads each as it gets to it, and keeps the pair for the next request. */
type MatchResult = [[pair: [Handler, RouterRoute], params: unknown][]];

const STAND_IN = Symbol.for('rml-monitor.stand-in');
const wrappers = shared('hooks in Hono', () => new WeakSet<Handler>());

export function isOnNode({ env }: Context): boolean {
  return (env?.server ?? env)?.incoming !== undefined;
}

/** A request that comes by `app.request()`, as in a test, has no connection, so it is given one that leads nowhere. */
export function exchangeOf(c: Context): Exchange {
  const { incoming, outgoing } = c.env?.server ?? c.env ?? {};
  if (incoming && outgoing) return Exchange.of(incoming, outgoing);
  if (!c.get(STAND_IN)) {
    const req = Object.assign(new IncomingMessage(new Socket()), { method: c.req.method, url: c.req.path });
    c.set(STAND_IN, Exchange.of(req, new ServerResponse(req)));
  }
  return c.get(STAND_IN) as Exchange;
}

/** Hono's own test for middleware, unless the handler is for one method. */
function isOfRoute({ method, handler }: RouterRoute): boolean {
  return method !== 'ALL' || (handler.__COMPOSED_HANDLER ?? handler).length < 2;
}

function routeOf(c: Context, exchange: Exchange, { path }: RouterRoute): Route {
  if (exchange.route?.pattern === path) return exchange.route;
  // Hono serves every `HEAD` as a `GET`.
  return { method: c.req.method === 'HEAD' ? 'GET' : c.req.method, pattern: path, params: c.req.param() as Params };
}

function wrapped(handler: Handler, route: RouterRoute): Handler {
  const isRoutes = isOfRoute(route);
  const wrapper: Handler = (c, next) => {
    const exchange = exchangeOf(c);
    return runIn(exchange.enter(route.handler.__COMPOSED_HANDLER ?? handler, isRoutes), () => {
      const refusal = isRoutes ? exchange.reach(routeOf(c, exchange, route)) : undefined;
      return exchange.proceed(refusal, currentContext(), (error) => (error ? Promise.reject(error) : handler(c, next)));
    });
  };
  disguise(wrapper, handler);
  wrappers.add(wrapper);
  return wrapper;
}

/** From now on, each of the request's middleware and handlers starts in its own request's context. */
export function hookHandlersOf({ req }: Context): void {
  const isMatchResult = (value: unknown): value is MatchResult => Array.isArray(value) && Array.isArray(value[0]);
  const found = Object.getOwnPropertySymbols(Object.getPrototypeOf(req)).map((key) => Reflect.get(req, key));
  for (const [pair] of found.find(isMatchResult)?.[0] ?? [])
    if (!wrappers.has(pair[0])) pair[0] = wrapped(pair[0], pair[1]);
}
