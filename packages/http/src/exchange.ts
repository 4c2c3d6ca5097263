import type { EventEmitter } from 'node:events';
import { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { responseClosed, runIn, type Scope, type Work } from '#instrument';
import type { RequestMonitor } from './request-monitor.js';

/** A scope that follows one request. */
export interface Participant extends Scope {
  readonly guard: object;
  readonly monitor: RequestMonitor;
  /** The client has left before the response was complete. */
  onAbort(): void;
  /** The connection is done with the response. It is told again when a handler that was still working has answered. */
  onClose(work: Work): void;
}

const EXCHANGE = Symbol('rml-monitor');

/** Responses that wait for their turn on a socket, or have none, get no 'close' when it goes. */
const waitingOn = new WeakMap<Socket, Set<Exchange>>();

type Emit = EventEmitter['emit'];

const exchangeOfRequest = (req: EventEmitter): Exchange | undefined => Exchange.find(req as IncomingMessage);
const exchangeOfResponse = (res: EventEmitter): Exchange | undefined => {
  const { req } = res as ServerResponse;
  return req && Exchange.find(req);
};

const boundEmits = new WeakSet<Emit>();

/**
 * Sends the object's events through its exchange. Where it can, this wraps the method of Node's class, once: Express
 * swaps the prototypes of `req` and `res`, after which each property added to them costs microseconds.
 */
function bindEmit(emitter: EventEmitter, exchangeOf: typeof exchangeOfRequest): void {
  const { emit } = emitter;
  if (boundEmits.has(emit)) return;
  const prototype = [IncomingMessage.prototype, ServerResponse.prototype].find((base) =>
    Object.prototype.isPrototypeOf.call(base, emitter),
  );
  const holder = prototype?.emit === emit ? prototype : emitter;
  // An inherited method is looked up each time, in case another library wraps EventEmitter later.
  const below: { emit: Emit } = Object.hasOwn(holder, 'emit') ? { emit } : Object.getPrototypeOf(holder);
  function bound(this: EventEmitter, ...args: Parameters<Emit>): boolean {
    return exchangeOf(this)?.emit(this, below.emit, args) ?? below.emit.apply(this, args);
  }
  Object.defineProperty(holder, 'emit', { value: bound, configurable: true, writable: true });
  boundEmits.add(bound);
}

/** The life of one request, shared by every monitoring middleware that it passes. */
export class Exchange {
  readonly participants: Participant[] = [];
  private innermost: Participant | undefined;
  private closed = false;
  /** The handler has got as far as its answer. */
  private answered = false;
  private queue: Set<Exchange> | undefined;

  private constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
  ) {}

  static find(req: IncomingMessage): Exchange | undefined {
    return (req as { [EXCHANGE]?: Exchange })[EXCHANGE];
  }

  static begin(req: IncomingMessage, res: ServerResponse): Exchange {
    const exchange = new Exchange(req, res);
    bindEmit(req, exchangeOfRequest);
    bindEmit(res, exchangeOfResponse);
    if (!res.socket && !res.writableEnded) exchange.watchSocket();
    (req as { [EXCHANGE]?: Exchange })[EXCHANGE] = exchange;
    return exchange;
  }

  /** Call `catchUp` once the participant is ready to hear that the client has left already. */
  join(participant: Participant): void {
    this.participants.push(participant);
    this.innermost = participant;
  }

  catchUp(participant: Participant): void {
    if (this.closed) this.tellClosed([participant]);
    else if (this.res.socket?.destroyed !== false && (this.res.closed || this.req.socket?.closed)) this.close();
  }

  markAnswered(): void {
    if (this.answered) return;
    this.answered = true;
    if (this.closed) for (const participant of this.participants) participant.onClose('over');
  }

  /** The events of `req` and `res` come from the socket, whose context is not the request's. */
  emit(emitter: EventEmitter, emit: Emit, args: Parameters<Emit>): boolean {
    if (emitter === this.res) {
      if (args[0] === 'close') this.close();
      else if (args[0] === 'pipe') this.markAnswered();
    }
    return emitter.listenerCount(args[0]) === 0
      ? emit.apply(emitter, args)
      : runIn(this.innermost, emit, emitter, args);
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

/** The monitor of the last middleware that took the request on. */
export function monitorOf(req: IncomingMessage): RequestMonitor | undefined {
  return Exchange.find(req)?.participants.at(-1)?.monitor;
}
