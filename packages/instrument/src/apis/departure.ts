import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { tripwire } from '../wrap/tripwire.js';

/**
 * Tells a handler that has hung from one that rightly gives no answer because its client has left. They look the same,
 * except that the second has taken notice: it listens for the close, or asks about it afterwards.
 */
export class Departure {
  private readonly req: IncomingMessage & { params?: unknown; upgrade?: boolean };
  /** Kept, because Node takes it off a request whose body is abandoned. */
  private readonly socket: Socket;
  private readonly undos: (() => unknown)[] = [];
  /**
   * Listeners for the close, and the middleware that added them. Express gives each one new `params`. Those of earlier
   * middleware, such as a logger or compression, say nothing of the handler.
   */
  private listeners = { count: 0, addedUnder: undefined as unknown };
  private timedOut = false;

  constructor(private readonly res: ServerResponse) {
    this.req = res.req;
    this.socket = res.req.socket;
    for (const emitter of [res, this.req, this.socket]) {
      this.listen(emitter, 'newListener', (type) => this.countListener(type, 1));
      // One that goes because it has just been called still counts.
      this.listen(emitter, 'removeListener', (type) => this.socket.destroyed || this.countListener(type, -1));
    }
    this.listen(this.socket, 'timeout', () => {
      this.timedOut = true;
    });
  }

  stopWatching(): void {
    for (const undo of this.undos.splice(0)) undo();
  }

  /** The connection has closed without an answer. Calls `onNoticed`, now or later, if the handler has not just hung. */
  afterClose(onNoticed: () => void): void {
    const { req, res, socket, listeners } = this;
    this.stopWatching();
    const wasDropped = !socket.readableEnded && !socket.errored && !this.timedOut;
    // A handler that waits for the rest of a body waits in vain, and rightly.
    if (wasDropped || req.upgrade || !req.complete || (listeners.count > 0 && listeners.addedUnder === req.params)) {
      onNoticed();
      return;
    }
    for (const key of ['destroyed', 'closed']) tripwire(res, key, onNoticed);
    for (const key of ['aborted', 'destroyed', 'closed']) tripwire(req, key, onNoticed);
    for (const key of ['destroyed', 'writable']) tripwire(socket, key, onNoticed);
  }

  private listen(emitter: EventEmitter, type: string, listener: (argument: unknown) => unknown): void {
    emitter.prependListener(type, listener);
    this.undos.push(() => emitter.off(type, listener));
  }

  private countListener(type: unknown, change: number): void {
    if (type !== 'close' && type !== 'aborted') return;
    const { params } = this.req;
    if (this.listeners.addedUnder === params) this.listeners.count = Math.max(0, this.listeners.count + change);
    else if (change > 0) this.listeners = { count: 1, addedUnder: params };
  }
}
