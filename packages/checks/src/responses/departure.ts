import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { tripwire } from '#instrument';

/**
 * Tells a handler that has hung from one that rightly gives no answer because its client has left. They look the same,
 * except that the second has taken notice: it listens for the close, or asks about it afterwards.
 */
export class Departure {
  private hasTimedOut = false;
  private readonly req: IncomingMessage & { upgrade?: boolean };
  /** Kept, because Node takes it off a request whose body is abandoned. */
  private readonly socket: Socket;
  /** Those of Node and of earlier middleware, such as a logger or compression, say nothing of the handler. */
  private earlierListeners: unknown[] = [];
  private handlerListens: boolean | undefined;

  constructor(private readonly res: ServerResponse) {
    this.req = res.req;
    this.socket = res.req.socket;
    this.onHandedOn();
  }

  onHandedOn(): void {
    this.earlierListeners = this.listeners();
  }

  onTimeout(): void {
    this.hasTimedOut = true;
  }

  /** The first sign that the client is leaving. Listeners that are to run once are still there. */
  onLeaving(): void {
    const times = (listener: unknown, list: unknown[]): number => list.filter((other) => other === listener).length;
    this.handlerListens ??= this.listeners().some((one, _, all) => times(one, all) > times(one, this.earlierListeners));
  }

  /** The connection has closed without an answer. Calls `onNoticed`, now or later, if the handler has not just hung. */
  afterClose(onNoticed: () => void): void {
    const { req, res, socket } = this;
    this.onLeaving();
    const wasDropped = !socket.readableEnded && !socket.errored && !this.hasTimedOut;
    // A handler that waits for the rest of a body waits in vain, and rightly.
    if (wasDropped || req.upgrade || !req.complete || this.handlerListens) {
      onNoticed();
      return;
    }
    for (const key of ['destroyed', 'closed']) tripwire(res, key, onNoticed);
    for (const key of ['aborted', 'destroyed', 'closed']) tripwire(req, key, onNoticed);
    for (const key of ['destroyed', 'writable']) tripwire(socket, key, onNoticed);
  }

  private listeners(): unknown[] {
    const { req, res, socket } = this;
    const listeners: unknown[] = socket.rawListeners('close');
    if (res.listenerCount('close') > 0) listeners.push(...res.rawListeners('close'));
    if (req.listenerCount('close') > 0) listeners.push(...req.rawListeners('close'));
    if (req.listenerCount('aborted') > 0) listeners.push(...req.rawListeners('aborted'));
    return listeners;
  }
}
