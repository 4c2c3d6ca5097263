import diagnostics from 'node:diagnostics_channel';

type Carrier = Record<symbol, unknown>;

/**
 * A value that is kept on each request. A WeakMap would keep requests alive for longer.
 *
 * Express swaps a request's prototype, after which it has a hidden class of its own: reading a property of it misses every
 * cache, and adding one takes microseconds. So the place is made before that, and the last request is remembered.
 */
export class RequestSlot<T> {
  private readonly key = Symbol('rml-monitor');
  private lastRequest: unknown;
  private lastValue: T | undefined;
  private isReserved = false;

  get(req: unknown): T | undefined {
    if (req !== this.lastRequest) {
      const value = (req as Carrier | undefined)?.[this.key] as T | undefined;
      if (value === undefined) return undefined;
      this.lastRequest = req;
      this.lastValue = value;
    }
    return this.lastValue;
  }

  set(req: object, value: T): T {
    if (!this.isReserved) this.reserve();
    (req as Carrier)[this.key] = value;
    this.lastRequest = req;
    this.lastValue = value;
    return value;
  }

  private reserve(): void {
    this.isReserved = true;
    diagnostics.subscribe('http.server.request.start', (message) => {
      (message as { request: Carrier }).request[this.key] ??= undefined;
    });
  }
}
