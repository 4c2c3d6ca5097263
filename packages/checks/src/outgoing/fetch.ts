import { isReadable } from 'node:stream';
import { types } from 'node:util';
import { type Interceptor, isHeard, patch, peek } from '#instrument';
import { announceRequest, type Caller, callerNow, OwedBody } from './body.js';
import { COLLECTED, fetching, type Transfer, transferJustAnswered } from './undici.js';

const collected = new WeakSet<object>();
/** A test's `global` may have a wrapper of its own around that of the process. */
const followed = new WeakSet<object>();

export function followCancellations(): void {
  patch(ReadableStream.prototype, 'cancel', (original, stream, args) => {
    if (args[0] === COLLECTED) collected.add(stream as object);
    return Reflect.apply(original, stream, args);
  });
}

/** This keeps the stream and not the response, whose collection is to free the socket as it always did. */
function isSettled(stream: ReadableStream, transfer: Transfer): boolean {
  if (transfer.isEmpty) return true;
  if (collected.has(stream)) return false;
  return !isReadable(stream as never) || (stream.locked && !transfer.isStalled());
}

/** Older versions of undici leave an empty query out of the path, and keep it in the URL. */
function isFrom({ url }: Response, { request: { path } }: Transfer): boolean {
  return url.endsWith(path) || url.endsWith(`${path}?`);
}

function onResponse(caller: Caller, response: Response): void {
  const transfer = transferJustAnswered();
  // Any other has come from a mock, a cache or a `data:` URL, and holds no socket.
  if (!transfer || !(response instanceof Response) || !isFrom(response, transfer)) return;
  const { body } = response;
  transfer.isClaimed = true;
  if (!body || followed.has(body) || !isHeard(caller.scopes, 'outgoing.response')) return;
  followed.add(body);
  new OwedBody(caller, [transfer.request.method, response.url], isSettled.bind(undefined, body, transfer)).owe();
}

function describe([input, init]: unknown[]): [method: string, url: string] {
  const request = input instanceof Request ? input : undefined;
  const url = typeof input === 'string' ? input : input instanceof URL ? input.href : (request?.url ?? '');
  return [String(peek(init, 'method') ?? request?.method ?? 'GET').toUpperCase(), url];
}

/** The channels of undici do not have the caller's line, and know of no body that is small enough to have come whole. */
export const wrapFetch: Interceptor = (original, self, args) => {
  const caller = callerNow();
  if (!caller) return Reflect.apply(original, self, args);
  const count = (change: number): unknown =>
    fetching.set(caller.scopes[0], (fetching.get(caller.scopes[0]) ?? 0) + change);
  if (isHeard(caller.scopes, 'outgoing.request')) announceRequest(caller, ...describe(args));
  count(1);
  const result = Reflect.apply(original, self, args);
  if (!types.isPromise(result)) {
    count(-1);
    return result;
  }
  return result.then(
    (response) => {
      count(-1);
      onResponse(caller, response as Response);
      return response;
    },
    (error) => {
      count(-1);
      throw error;
    },
  );
};
