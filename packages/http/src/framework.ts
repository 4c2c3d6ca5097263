import type { IncomingMessage, ServerResponse } from 'node:http';

/** What differs between frameworks. `Request` is the object that their middleware gets: `req` or `ctx`. */
export interface Framework<Request> {
  incoming(request: Request): IncomingMessage;
  outgoing(request: Request): ServerResponse;
  /** The request target as the client sent it. */
  target(request: Request): string;
  /** The pattern of the route that matched, such as `/users/:id`. */
  route(request: Request): string | undefined;
  /** Hands the error to the framework's error handling. */
  raise(request: Request, error: unknown): void;
}
