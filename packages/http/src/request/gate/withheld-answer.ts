import { ServerResponse } from 'node:http';
import type { Method } from '#instrument';
import { afterIo } from '#scope';
import type { Keeps } from './held-socket.js';
import { hasSentHeaders, type Output, type OutputCall } from './output.js';

const SETTING_HEADERS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader'];
/** Beyond these, a writer has to wait for the next turn, as it would for the network. */
const WRITES_PER_TURN = 16;

function nodeError(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

function headersSentError(): Error {
  return nodeError('ERR_HTTP_HEADERS_SENT', 'Cannot set headers after they are sent to the client');
}

/** A later turn, or a writer that goes on from its callback would never yield. */
export function callBack({ args }: OutputCall, error?: Error): void {
  const callback = args.at(-1);
  if (typeof callback === 'function') afterIo(() => callback(error));
}

/**
 * An answer that has been given, and is kept from Node because an error may have to take its place. Its author must not
 * go on as if there were none, so to that code the response is as it would be. Error handlers see it as it is.
 */
export class WithheldAnswer {
  /** It waits for its body; or for a store; it is read to its end, and thrown away; or the error has taken over. */
  fate: 'head only' | 'undecided' | 'dropped' | 'replaced' = 'head only';
  hasEnded = false;
  private readonly calls: OutputCall[] = [];
  private readonly statusMessage: string | undefined;
  private readonly unmasks: (() => unknown)[] = [];
  private destruction: (() => unknown) | undefined;
  private hasBegun = false;
  private writes = 0;

  constructor(
    private readonly res: ServerResponse,
    readonly status: number,
    /** Whether the code that is running is the answer's author. */
    readonly isAuthor: () => boolean,
    keepsOpen: Keeps,
  ) {
    res.statusCode = status;
    // HTTP/2 has none, and warns whoever asks.
    this.statusMessage = res instanceof ServerResponse ? res.statusMessage : undefined;
    this.mask('headersSent', { get: () => isAuthor() || hasSentHeaders(res) });
    this.mask('writableEnded', {
      get: () => (this.hasEnded && isAuthor()) || Reflect.get(Object.getPrototypeOf(res), 'writableEnded', res),
    });
    for (const method of SETTING_HEADERS) {
      this.maskMethod(method, (proceed) => {
        if (isAuthor()) throw headersSentError();
        // Two errors may be on their way, the handler's and ours, and both have found the headers unsent.
        return hasSentHeaders(res) ? res : proceed();
      });
    }
    // Middleware such as express-session calls this where it finds that Node has no headers yet.
    this.maskMethod('_implicitHeader', (proceed) => (isAuthor() ? undefined : proceed()));
    this.maskMethod('destroy', (proceed) => {
      if (!isAuthor() || !keepsOpen()) return proceed();
      this.destruction = proceed;
      return res;
    });
  }

  /** Takes a call of the author's, and gives what Node would. */
  take(call: OutputCall): unknown {
    const { method } = call;
    if (method === 'writeHead' && this.hasBegun) throw headersSentError();
    this.hasBegun = true;
    const isTooLate = this.hasEnded || this.fate === 'replaced';
    this.hasEnded ||= method === 'end';
    if (isTooLate) callBack(call, nodeError('ERR_STREAM_WRITE_AFTER_END', 'write after end'));
    else if (this.fate === 'dropped') callBack(call);
    else this.calls.push(call);
    return method === 'write' ? !isTooLate && this.hasRoom() : this.res;
  }

  send(output: Output): void {
    const { res } = this;
    for (const unmask of this.unmasks) unmask();
    res.statusCode = this.status;
    if (res instanceof ServerResponse) res.statusMessage = this.statusMessage as string;
    for (const { method, args } of this.calls) Reflect.apply(output[method], res, args);
    if (this.destruction) afterIo(this.destruction);
    if (!this.hasEnded && !res.writableNeedDrain) this.makeRoom();
  }

  drop(): void {
    this.fate = 'dropped';
    for (const call of this.calls.splice(0)) callBack(call);
    afterIo(() => this.makeRoom());
  }

  private hasRoom(): boolean {
    if (++this.writes === 1 && this.fate === 'dropped') afterIo(() => this.makeRoom());
    return this.writes < WRITES_PER_TURN;
  }

  private makeRoom(): void {
    const isAwaited = this.writes >= WRITES_PER_TURN;
    this.writes = 0;
    if (isAwaited && this.fate !== 'replaced') this.res.emit('drain');
  }

  private mask(key: string, descriptor: PropertyDescriptor): void {
    const { res } = this;
    const own = Object.getOwnPropertyDescriptor(res, key);
    Reflect.defineProperty(res, key, { ...descriptor, configurable: true });
    this.unmasks.push(() => (own ? Reflect.defineProperty(res, key, own) : Reflect.deleteProperty(res, key)));
  }

  private maskMethod(key: string, decide: (proceed: () => unknown) => unknown): void {
    const original: Method | undefined = Reflect.get(this.res, key);
    const value = (...args: unknown[]): unknown => decide(() => Reflect.apply(original as Method, this.res, args));
    if (original) this.mask(key, { value, writable: true });
  }
}
