import { Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { Server as HttpsServer } from 'node:https';
import { Server } from 'node:net';
import { interceptEmit } from './emitters.js';
import type { Interceptor } from './patch.js';

interface ServedRequest {
  server: Server;
  req: IncomingMessage;
  res: ServerResponse;
}

/** Loading it only to look would add a tenth to the start of a process. */
function isHttpsLoaded(): boolean {
  return Reflect.get(process, 'moduleLoadList')?.includes('NativeModule https') ?? true;
}

/** Runs in place of handing a request to its listeners, for every server of HTTP, HTTPS or HTTP/2. */
export function interceptRequests(intercept: (request: ServedRequest, proceed: () => unknown) => unknown): void {
  let last: unknown;
  const onEvent: Interceptor = (emit, self, args) => {
    const [type, req, res] = args as [unknown, IncomingMessage, ServerResponse];
    const proceed = (): unknown => Reflect.apply(emit, self, args);
    if ((type !== 'request' && type !== 'checkContinue') || typeof res?.writeHead !== 'function' || req === last)
      return proceed();
    last = req;
    return intercept({ server: self as Server, req, res }, proceed);
  };
  // OpenTelemetry gives these an `emit` of their own, which goes past any that is put below it later.
  const patched = [HttpServer, ...(isHttpsLoaded() ? [HttpsServer] : [])].filter(({ prototype }) =>
    Object.hasOwn(prototype, 'emit'),
  );
  for (const { prototype } of [Server, ...patched]) interceptEmit(prototype, onEvent);
}
