import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { after, cancel } from '#instrument';

/** Headers that belong to the success response, and would be wrong on an error. */
const OF_THE_BODY =
  /^(content-(?!security)|etag$|last-modified$|location$|set-cookie$|cache-control$|expires$|transfer-encoding$|accept-ranges$)/;
const OUTPUT = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

type Output = Record<(typeof OUTPUT)[number], (...args: unknown[]) => unknown>;

/** A call of one of the response's methods that send something. */
export type OutputCall = [method: keyof Output, args: unknown[]];

/** Does what the caller of a swallowed call relies on. */
export function pretend(res: ServerResponse, [method, args]: OutputCall): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return method === 'write' ? true : res;
}

export interface DiversionPlan {
  raise(): void;
  /** From this status on, a response is no success and goes out as it is. */
  failureFrom: number;
  /** How long a handler that streams its answer may take to end it. */
  patience: number;
}

/**
 * Keeps a success response from going out, and has the framework answer with an error instead. It is put in place only
 * once a violation is known, so it lies above other middleware, such as compression, which then sees one response.
 */
export class Diversion {
  private state: 'armed' | 'swallowing' | 'diverted' | 'disarmed' = 'armed';
  private timer: NodeJS.Timeout | undefined;
  /** Marks the work of the error handler, where the first handler is still writing. */
  private errorHandling: AsyncLocalStorage<true> | undefined;
  private readonly hooks: Partial<Output> = {};

  constructor(
    private readonly res: ServerResponse,
    private readonly plan: DiversionPlan,
  ) {
    const output = res as unknown as Output;
    for (const method of OUTPUT) {
      const original = output[method];
      this.hooks[method] = (...args) =>
        this.swallows([method, args]) ? pretend(res, [method, args]) : original.apply(res, args);
    }
    Object.assign(res, this.hooks);
  }

  /** The error has been raised in another way, or there is nobody left to tell. */
  disarm(): void {
    this.state = 'disarmed';
    cancel(this.timer);
  }

  /** Whether a response with this status is one to replace, and still can be. */
  isSuccess(status: number): boolean {
    return !this.res.headersSent && status < this.plan.failureFrom;
  }

  /** Whether the call is kept from the client. Swallowing the end raises the error. */
  swallows([method, args]: OutputCall): boolean {
    const { res, state } = this;
    if (state === 'disarmed') return false;
    if (state === 'diverted')
      return res.writableEnded || (this.errorHandling !== undefined && !this.errorHandling.getStore());
    if (state === 'armed' && !this.isSuccess(Number(method === 'writeHead' ? args[0] : res.statusCode))) {
      this.disarm();
      return false;
    }
    this.state = 'swallowing';
    if (method === 'end') this.divert();
    else this.timer ??= after(() => this.divertMidStream(), this.plan.patience);
    return true;
  }

  private divertMidStream(): void {
    const errorHandling = new AsyncLocalStorage<true>();
    this.errorHandling = errorHandling;
    this.res.once('close', () => errorHandling.disable());
    errorHandling.run(true, () => this.divert());
  }

  private divert(): void {
    const { res } = this;
    cancel(this.timer);
    this.state = 'diverted';
    // Middleware that came later has seen the first response, and would not pass on a second.
    Object.assign(res, this.hooks);
    for (const name of res.getHeaderNames()) if (OF_THE_BODY.test(name)) res.removeHeader(name);
    // A handler that calls `next()` after its answer starts a second one, which finds no sent headers to stop it.
    for (const method of ['setHeader', 'removeHeader'] as const) {
      const original = res[method];
      Reflect.set(res, method, (...args: unknown[]) => (res.writableEnded ? res : Reflect.apply(original, res, args)));
    }
    res.statusCode = 500;
    res.statusMessage = '';
    this.plan.raise();
  }
}
