import diagnostics from 'node:diagnostics_channel';
import { ClientRequest, type IncomingMessage } from 'node:http';
import { onEmitterMade } from '#instrument';
import { announceRequest, type Caller, callerNow, OwedBody } from './body.js';
import { isStreamSettled } from './streams.js';

interface Message {
  request: ClientRequest;
  response: IncomingMessage & { _dumped?: boolean };
}

const callers = new WeakMap<object, Caller>();

function urlOf(request: ClientRequest): string {
  return `${request.protocol}//${request.getHeader('host') ?? request.host}${request.path}`;
}

function onResponse({ request, response }: Message): void {
  const caller = callers.get(request);
  // Node discards a response that nobody listens for. The others hand the socket over.
  const isHandedOver = request.method === 'CONNECT' || response.statusCode === 101;
  if (!caller || isHandedOver || request.listenerCount('response') === 0) return;
  // A connection that is not kept alive closes by itself once all has come.
  const isHarmless = (): boolean => response._dumped === true || (response.complete && !request.shouldKeepAlive);
  new OwedBody(
    caller,
    [request.method, urlOf(request)],
    (body) => isHarmless() || isStreamSettled(response, body),
  ).owe();
}

/** Also those of axios, the AWS SDK and whatever else is built on node:http. */
export function followNodeRequests(): void {
  // The channels speak only when the caller's line has left the stack.
  onEmitterMade((made) => {
    const caller = made instanceof ClientRequest ? callerNow() : undefined;
    if (caller) callers.set(made, caller);
  });
  diagnostics.subscribe('http.client.request.start', (message) => {
    const { request } = message as Message;
    const caller = callers.get(request);
    if (caller) announceRequest(caller, request.method, urlOf(request));
  });
  diagnostics.subscribe('http.client.response.finish', (message) => onResponse(message as Message));
}
