import type { ServerResponse } from 'node:http';
import { after, cancel } from '#instrument';

/** Headers that belong to the success response, and would be wrong on an error. */
const OF_THE_BODY =
  /^(content-(?!security)|etag$|last-modified$|location$|set-cookie$|cache-control$|expires$|transfer-encoding$|accept-ranges$)/;
const OUTPUT = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

type Output = Record<(typeof OUTPUT)[number], (...args: unknown[]) => unknown>;

/**
 * Keeps a success response from going out, and has the framework answer with an error instead. It is put in place only
 * once a violation is known, so it lies above other middleware, such as compression, which then sees one response.
 */
export class Diversion {
  private state: 'armed' | 'swallowing' | 'over' = 'armed';
  private diverted = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly hooks: Partial<Output> = {};

  constructor(
    private readonly res: ServerResponse,
    private readonly raise: () => void,
    /** How long a handler that streams its answer may take to end it. */
    private readonly patience: number,
  ) {
    const output = res as unknown as Output;
    for (const method of OUTPUT) {
      const original = output[method];
      this.hooks[method] = (...args) =>
        this.intercepts(method, args) ? this.pretend(method, args) : original.apply(res, args);
    }
    Object.assign(res, this.hooks);
  }

  /** The error has been raised in another way. */
  disarm(): void {
    this.state = 'over';
    cancel(this.timer);
  }

  /** Raises the error if the response, about to end, is a success. Returns whether it did. */
  divertEnd(): boolean {
    return this.intercepts('end', []);
  }

  private intercepts(method: keyof Output, args: unknown[]): boolean {
    const { res } = this;
    // What the handler still writes would be an error on a response that it did not end.
    if (this.state === 'over') return this.diverted && res.writableEnded;
    if (
      this.state === 'armed' &&
      (res.headersSent || Number(method === 'writeHead' ? args[0] : res.statusCode) >= 400)
    ) {
      this.disarm();
      return false;
    }
    this.state = 'swallowing';
    if (method === 'end') this.divert();
    else this.timer ??= after(() => this.divert(), this.patience);
    return true;
  }

  private pretend(method: keyof Output, args: unknown[]): unknown {
    const callback = args.at(-1);
    if (typeof callback === 'function') process.nextTick(callback);
    return method === 'write' ? true : this.res;
  }

  private divert(): void {
    const { res } = this;
    this.disarm();
    this.diverted = true;
    // Middleware that came later has seen the first response, and would not pass on a second.
    Object.assign(res, this.hooks);
    for (const name of res.getHeaderNames()) if (OF_THE_BODY.test(name)) res.removeHeader(name);
    res.statusCode = 500;
    res.statusMessage = '';
    this.raise();
  }
}
