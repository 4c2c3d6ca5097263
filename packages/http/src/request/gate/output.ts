import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Method } from '#instrument';

export const OUTPUT = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

/** The methods of a response that send something. */
export type Output = Record<(typeof OUTPUT)[number], Method>;

export interface OutputCall {
  method: keyof Output;
  args: unknown[];
}

/** Whether the header belongs to a success response, and would be wrong on an error. */
export function isOfTheBody(header: string): boolean {
  return /^(content-(?!security)|(etag|last-modified|location|set-cookie|cache-control|expires|transfer-encoding|accept-ranges)$)/.test(
    header,
  );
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

export function lengthInHead({ args }: OutputCall): unknown {
  const given = args.at(-1);
  const list: unknown[] = (Array.isArray(given) ? given : Object.entries(Object(given))).flat();
  const position = list.findIndex((name) => typeof name === 'string' && name.toLowerCase() === 'content-length');
  return position < 0 ? undefined : list[position + 1];
}

/** What the response's class says, whatever stands in front of that. */
export function hasSentHeaders(res: ServerResponse): boolean {
  return Reflect.get(Object.getPrototypeOf(res), 'headersSent', res);
}

/** Under HTTP/2, `writableEnded` is also true once the client has left. */
export function isEnded(res: ServerResponse): boolean {
  return res.finished ?? res.writableEnded;
}

/** Where there is no error handler to give a better answer. One that has been begun can only be broken off. */
export function answerPlainly(res: ServerResponse, status: number): void {
  if (isEnded(res)) return;
  if (res.headersSent) res.destroy();
  else {
    const text = STATUS_CODES[status] ?? '';
    res.writeHead(status, { 'content-type': 'text/plain', 'content-length': text.length }).end(text);
  }
}
