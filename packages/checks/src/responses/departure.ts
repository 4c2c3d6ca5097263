import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { tripwire } from '#instrument';
import { listOf } from '#scope';

/** Hono's server listens on every response, only to abort the request's signal. Whether there is one to abort is seen. */
const RELAY = 'Client connection prematurely closed';

/**
 * Tells a handler that has hung from one that rightly gives no answer because its client has left. They look the same,
 * except that the second has taken notice: it listens for the close, or asks about it afterwards.
 */
export class Departure {
  private hasTimedOut = false;
  private readonly req: IncomingMessage & { upgrade?: boolean };
  /** Kept, because Node takes it off a request whose body is abandoned. */
  private readonly socket: Socket;
  /** What stands for the connection under HTTP/2. */
  private readonly stream: Http2Stream | undefined;
  /** Those of Node and of earlier middleware, such as a logger or compression, say nothing of the handler. */
  private earlierListeners: readonly unknown[];
  private handlerListens: boolean | undefined;

  constructor(private readonly res: ServerResponse) {
    this.req = res.req;
    this.socket = this.req.socket;
    this.stream = this.req.httpVersionMajor === 2 ? Reflect.get(this.req, 'stream') : undefined;
    this.earlierListeners = this.listeners();
  }

  onHandedOn(): void {
    this.earlierListeners = this.listeners();
  }

  onTimeout(): void {
    this.hasTimedOut = true;
  }

  /** The first sign that the client is leaving. Listeners that are to run once are still there. */
  onLeaving(): void {
    const times = (listener: unknown, list: readonly unknown[]): number =>
      list.filter((other) => other === listener).length;
    const isHandlers = (one: unknown, _: number, all: unknown[]): boolean =>
      times(one, all) > times(one, this.earlierListeners) && !String(one).includes(RELAY);
    this.handlerListens ??= this.listeners().some(isHandlers);
  }

  /** The connection has closed without an answer. Calls `onNoticed`, now or later, if the handler has not just hung. */
  afterClose(onNoticed: () => void): void {
    const { req, res, socket, stream } = this;
    this.onLeaving();
    const wasDropped = !stream && !socket.readableEnded && !socket.errored && !this.hasTimedOut;
    // A handler that waits for the rest of a body waits in vain, and rightly.
    const lacksBody = stream ? !stream.endAfterHeaders && !req.readableEnded : !req.complete;
    if (wasDropped || lacksBody || req.upgrade || this.handlerListens) {
      onNoticed();
      return;
    }
    for (const key of ['destroyed', 'closed']) tripwire(res, key, onNoticed);
    // Node goes on reading the others of HTTP/2 itself.
    for (const key of stream ? ['aborted'] : ['aborted', 'destroyed', 'closed']) tripwire(req, key, onNoticed);
    for (const key of stream ? [] : ['destroyed', 'writable']) tripwire(socket, key, onNoticed);
  }

  private listeners(): unknown[] {
    const { req, res } = this;
    const connection: EventEmitter = this.stream ?? this.socket;
    const listeners = listOf<unknown>(...connection.rawListeners('close'));
    if (res.listenerCount('close') > 0) listeners.push(...res.rawListeners('close'));
    if (req.listenerCount('close') > 0) listeners.push(...req.rawListeners('close'));
    if (req.listenerCount('aborted') > 0) listeners.push(...req.rawListeners('aborted'));
    return listeners;
  }
}
