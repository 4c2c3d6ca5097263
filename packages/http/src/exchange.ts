import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { responseClosed, runIn, type Scope, type Work } from '#instrument';

/** A scope that follows one request. */
export interface Participant extends Scope {
  readonly guard: object;
  /** The client has left before the response was complete. */
  onAbort(): void;
  /** The connection is done with the response. It is told again when a handler that was still working has answered. */
  onClose(work: Work): void;
}

const EXCHANGE = Symbol('rml-monitor');

/** Responses that wait for their turn on a socket, or have none, get no 'close' when it goes. */
const waitingOn = new WeakMap<Socket, Set<Exchange>>();

/** The life of one request, shared by every monitoring middleware that it passes. */
export class Exchange {
  readonly participants: Participant[] = [];
  private innermost: Participant | undefined;
  private closed = false;
  /** The handler has got as far as its answer. */
  private answered = false;
  private queue: Set<Exchange> | undefined;

  private constructor(
    private readonly req: IncomingMessage,
    private readonly res: ServerResponse,
  ) {}

  static find(req: IncomingMessage): Exchange | undefined {
    return (req as { [EXCHANGE]?: Exchange })[EXCHANGE];
  }

  static begin(req: IncomingMessage, res: ServerResponse): Exchange {
    const exchange = new Exchange(req, res);
    (req as { [EXCHANGE]?: Exchange })[EXCHANGE] = exchange;
    exchange.bindListeners(req);
    exchange.bindListeners(res);
    if (!res.socket && !res.writableEnded) exchange.watchSocket();
    return exchange;
  }

  /** Call `catchUp` once the participant is ready to hear that the client has left already. */
  join(participant: Participant): void {
    this.participants.push(participant);
    this.innermost = participant;
  }

  catchUp(participant: Participant): void {
    if (this.closed) this.tellClosed([participant]);
    else if (this.res.closed || this.req.socket?.closed) this.close();
  }

  markAnswered(): void {
    if (this.answered) return;
    this.answered = true;
    if (this.closed) for (const participant of this.participants) participant.onClose('over');
  }

  /** The events of `req` and `res` come from the socket, whose context is not the request's. */
  private bindListeners(emitter: EventEmitter): void {
    const { emit } = emitter;
    const exchange = this;
    const isResponse = emitter === this.res;
    emitter.emit = function (this: EventEmitter, ...args: [string | symbol, ...unknown[]]): boolean {
      const type = args[0];
      if (isResponse && type === 'close') exchange.close();
      else if (isResponse && type === 'pipe') exchange.markAnswered();
      return this.listenerCount(type) === 0 ? emit.apply(this, args) : runIn(exchange.innermost, emit, this, args);
    };
  }

  private watchSocket(): void {
    const { socket } = this.req;
    if (!socket) return;
    let waiting = waitingOn.get(socket);
    if (!waiting) {
      const exchanges = new Set<Exchange>();
      socket.once('close', () => {
        for (const exchange of exchanges) exchange.close();
      });
      waitingOn.set(socket, exchanges);
      waiting = exchanges;
    }
    waiting.add(this);
    this.queue = waiting;
  }

  private close(): void {
    if (this.closed) return;
    this.closed = true;
    const { res } = this;
    this.queue?.delete(this);
    if (res.writableEnded) this.answered = true;
    else responseClosed(res);
    if (!this.answered) {
      // The handler goes on after an abort, and its call of `end` is the only sign that it is done.
      const { end } = res;
      res.end = (...args: unknown[]) => {
        this.markAnswered();
        return Reflect.apply(end, res, args);
      };
    }
    this.tellClosed(this.participants);
  }

  private tellClosed(participants: Participant[]): void {
    for (const participant of participants) {
      if (!this.res.writableEnded) participant.onAbort();
      participant.onClose(this.answered ? 'over' : this.res.headersSent ? 'possible' : 'likely');
    }
  }
}
