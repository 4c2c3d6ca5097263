import type { ServerResponse } from 'node:http';
import { type OutputCall, pretend } from './divert.js';

export interface ResponseListener {
  /** The response is about to be complete. It is held back until the promise, if there is one, has settled. */
  onResponse(): Promise<void> | undefined;
  /** Whether the call is to be dropped, because an error takes the response's place. */
  swallows(call: OutputCall): boolean;
  /** A call that was held back has thrown, and its caller is no longer there to catch it. */
  onLateError(error: unknown): void;
}

function headersAlreadySent(): never {
  throw Object.assign(new Error('Cannot set headers after they are sent to the client'), {
    code: 'ERR_HTTP_HEADERS_SENT',
  });
}

/** Makes the response look to the application as if it had gone out. Returns the undo. */
function seemSent(res: ServerResponse, isEnded: boolean): () => void {
  const { statusCode } = res;
  const masks: Record<string, unknown> = { headersSent: true, writableEnded: isEnded };
  for (const method of ['setHeader', 'appendHeader', 'removeHeader']) masks[method] = headersAlreadySent;
  const own = Object.keys(masks).map((key) => [key, Object.getOwnPropertyDescriptor(res, key)] as const);
  for (const [key, value] of Object.entries(masks))
    Object.defineProperty(res, key, { value, configurable: true, writable: true });
  return () => {
    for (const [key, descriptor] of own) {
      if (descriptor) Object.defineProperty(res, key, descriptor);
      else Reflect.deleteProperty(res, key);
    }
    res.statusCode = statusCode;
  };
}

function byteLength([chunk, encoding]: unknown[]): number {
  if (typeof chunk === 'string')
    return Buffer.byteLength(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined);
  return ArrayBuffer.isView(chunk) ? chunk.byteLength : 0;
}

/** Tells the listener just before the client can have the whole response: at `end`, or at the write that fills its length. */
export function hookResponse(res: ServerResponse, listener: ResponseListener): void {
  const { write, end } = res;
  let written = 0;
  let held: (() => unknown)[] | undefined;

  function complete(call: OutputCall): unknown {
    const [method, args] = call;
    const send = (): unknown =>
      listener.swallows(call) ? pretend(res, call) : Reflect.apply(method === 'end' ? end : write, res, args);
    const stored = listener.onResponse();
    if (!stored) return send();
    const calls = [send];
    const unmask = seemSent(res, method === 'end');
    held = calls;
    stored.then(() => {
      held = undefined;
      unmask();
      try {
        for (const heldCall of calls) heldCall();
      } catch (error) {
        listener.onLateError(error);
      }
    });
    return method === 'end' ? res : true;
  }

  function sendWrite(args: unknown[]): unknown {
    if (held) return held.push(() => sendWrite(args)) > 0;
    written += byteLength(args);
    return written >= Number(res.getHeader('content-length'))
      ? complete(['write', args])
      : Reflect.apply(write, res, args);
  }

  function sendEnd(args: unknown[]): unknown {
    if (!held) return complete(['end', args]);
    held.push(() => sendEnd(args));
    return res;
  }

  res.write = (...args: unknown[]) => sendWrite(args) as boolean;
  res.end = (...args: unknown[]) => sendEnd(args) as ServerResponse;
}
