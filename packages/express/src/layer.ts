import type { IncomingMessage } from 'node:http';
import type { Method } from '#instrument';

export type Next = (error?: unknown) => void;
export type Params = Record<string, unknown>;

/** What is used of a route of Express 4, or of the `router` package behind Express 5. */
export interface RouterRoute {
  path: unknown;
  methods: Record<string, boolean | undefined>;
  stack: Layer[];
}

export interface Router {
  stack: Layer[];
  params: Record<string, Method[]>;
}

/** The same of their layers: a path, and the middleware or route that is mounted there. */
export interface Layer {
  handle: { name: string; length: number } & Partial<Router>;
  route?: RouterRoute;
  match(path: string): unknown;
  /** Express 4. */
  regexp?: RegExp & { fast_slash?: boolean };
  keys?: { name?: string | number }[];
  /** Express 5, where only later releases keep the path as it was written. */
  slash?: boolean;
  matchers?: ((path: string) => false | { path: string; params: Params })[];
  rawPath?: unknown;
}

/** What is used of Express's `req`, so that its types are not needed. Under Connect it has little of this. */
export interface RoutedRequest extends IncomingMessage {
  app?: { _router?: Router; router?: Router };
  next?: Next;
  originalUrl?: string;
  baseUrl?: string;
  path?: string;
  query?: unknown;
  params?: Params;
  route?: RouterRoute;
}
