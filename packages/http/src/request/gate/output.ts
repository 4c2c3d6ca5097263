import type { ServerResponse } from 'node:http';
import type { Method } from '#instrument';

export const OUTPUT = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

/** The methods of a response that send something. */
export type Output = Record<(typeof OUTPUT)[number], Method>;

export interface OutputCall {
  method: keyof Output;
  args: unknown[];
}

export function statusOf(res: ServerResponse, { method, args }: OutputCall): number {
  return Number(method === 'writeHead' ? args[0] : res.statusCode);
}

/** Node throws for any other call before it has sent anything, and the caller has to get that error at once. */
export function isWellFormed(res: ServerResponse, call: OutputCall): boolean {
  const { method, args } = call;
  const [chunk] = args;
  const status = statusOf(res, call);
  if (!res.headersSent && !(status >= 100 && status < 1000)) return false;
  if (method === 'end' && (!chunk || typeof chunk === 'function')) return true;
  return (method !== 'write' && method !== 'end') || typeof chunk === 'string' || ArrayBuffer.isView(chunk);
}

export function byteLength({ args: [chunk, encoding] }: OutputCall): number {
  if (typeof chunk !== 'string') return (chunk as ArrayBufferView).byteLength;
  return Buffer.byteLength(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined);
}

/** What the response's class says, whatever stands in front of that. */
export function reallyHas(res: ServerResponse, state: 'headersSent' | 'writableEnded'): boolean {
  return Reflect.get(Object.getPrototypeOf(res), state, res);
}
