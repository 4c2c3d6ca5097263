/** What differs between frameworks. `Request` is the object that their middleware gets: `req` or `ctx`. */
export interface Framework<Request> {
  /** The request target as the client sent it. */
  target(request: Request): string;
  /** The pattern of the route that matched, such as `/users/:id`. */
  route(request: Request): string | undefined;
  /** Whether the framework sends the response itself, once the handlers are done. */
  answersForHandlers?(request: Request): boolean;
  /** Hands the error to the framework's error handling. */
  raise(request: Request, error: unknown): void;
}
