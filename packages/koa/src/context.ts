import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RequestMonitor } from '#http';

export type Next = () => Promise<unknown>;
export type Params = Record<string, unknown>;
export type Middleware = ((ctx: Context, next: Next) => unknown) & { router?: Router };

/** What is used of a layer of `@koa/router` or `koa-router`. One without methods is not a route. */
export interface RouterLayer {
  path: string | RegExp;
  methods: string[];
  stack: Middleware[];
  match(path: string): boolean;
  captures(path: string): string[];
  params(path: string, captures: string[], known: Params): Params;
}

export interface Router {
  stack: RouterLayer[];
}

/** What is used of Koa's `ctx`, so that its types are not needed. */
export interface Context {
  app: { middleware: Middleware[]; context: object; response: object };
  req: IncomingMessage;
  res: ServerResponse;
  request: { params?: Params };
  method: string;
  path: string;
  query: unknown;
  originalUrl: string;
  respond?: boolean;
  response: { _explicitStatus?: boolean };
  onerror(error: Error): void;
  rml?: RequestMonitor;
  /** From koa-mount. */
  mountPath?: string;
  /** From the router. */
  router?: Router;
  matched?: RouterLayer[];
  routerPath?: string | RegExp;
  params?: Params;
  _matchedRoute?: string | RegExp;
}
