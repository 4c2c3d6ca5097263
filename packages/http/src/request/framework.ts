import querystring from 'node:querystring';
import type { RequestMonitor } from './request-monitor.js';

/** A route that a framework's router has chosen. */
export interface Route {
  /** The route's own: `GET` for a `HEAD` request that a `GET` route serves. */
  readonly method: string;
  /** With what it is mounted under, such as `/api/users/:id`. */
  readonly pattern: string;
  /** The same, except that the root of a mounted router ends in a slash, as `response` events have it. */
  readonly joined?: string;
  /** Of the whole pattern. */
  readonly params: Record<string, unknown>;
}

/** What differs between frameworks. `Request` is the object that their middleware gets: `req` or `ctx`. */
export interface Framework<Request> {
  /** The request target as the client sent it. */
  target(request: Request): string;
  /** As a handler would read them now, but with any part of the path that a mount has taken off. */
  path(request: Request): string;
  query(request: Request): unknown;
  /** The pattern of a route that was chosen before its router was hooked. */
  unhookedRoute?(request: Request): string | undefined;
  /** Runs `work` while `replace` has made something else of the request's route parameters. */
  withParams?<T>(request: Request, replace: (params: object | undefined) => object, work: () => T): T;
  /** Makes the monitor available to handlers. */
  expose(request: Request, monitor: () => RequestMonitor): void;
  /** Whether the framework sends the response itself, once the handlers are done. */
  answersForHandlers?(request: Request): boolean;
  /** Adapts the error of a refusal to what the framework makes of errors. */
  readonly errors?: { areShownToClients?: boolean; adapt?(error: Error & { status: number }): void };
  /** Hands the error to the framework's error handling. `next` is what the middleware was given. */
  raise(request: Request, error: unknown, next: (error?: unknown) => unknown): void;
}

/** The path in a request target, which may be an absolute URL or have a fragment. */
export function pathOf(target: string): string {
  return target.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, '').split(/[?#]/, 1)[0] || '/';
}

export function queryOf(target: string): object {
  return querystring.parse(/^[^?#]*\?([^#]*)/.exec(target)?.[1] ?? '');
}
