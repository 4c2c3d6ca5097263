import type { EventEmitter } from 'node:events';
import { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { followers, RequestSlot } from '#checks';
import { type Interceptor, interceptEmit, type Method } from '#instrument';
import {
  type Context,
  firstRefusal,
  isPending,
  listOf,
  type Refusal,
  runIn,
  type Scope,
  shared,
  type Work,
} from '#scope';
import type { Route } from './framework.js';
import { Gate, type Keeper } from './gate/gate.js';
import { isEnded } from './gate/output.js';
import { RequestContext } from './request-context.js';
import type { RequestMonitor } from './request-monitor.js';

/** One middleware's part in a request. */
export interface Participant {
  readonly scope: Scope;
  readonly guard: { readonly mayFail: boolean };
  readonly monitor?: RequestMonitor;
  onRoute(route: Route): Refusal;
  onResponse(status: number): void;
  /** The client has left before the response was complete. */
  onAbort(): void;
  /** The connection is done with the response. It is told again when a handler that was still working has answered. */
  onClose(work: Work): void;
  raise(error: unknown): void;
}

const exchanges = shared('exchanges', () => new RequestSlot<Exchange>());

/** Responses that wait for their turn on a socket, or have none, get no 'close' when it goes. */
const waitingOn = new WeakMap<Socket, Set<Exchange>>();
const intercepted = shared('intercepted emits', () => new WeakSet<Method>());

const throughExchange =
  (requestOf: (emitter: unknown) => unknown): Interceptor =>
  (emit, self, args) => {
    const exchange = exchanges.get(requestOf(self));
    return exchange ? exchange.emit(self as EventEmitter, emit, args) : Reflect.apply(emit, self, args);
  };
const ofRequest = throughExchange((req) => req);
const ofResponse = throughExchange((res) => (res as ServerResponse).req);

/**
 * Where it can, this wraps the method of Node's class, once: Express swaps the prototypes of `req` and `res`, after which
 * each property added to them costs microseconds.
 */
function bindEmit(emitter: EventEmitter, prototype: EventEmitter, intercept: Interceptor): void {
  if (intercepted.has(emitter.emit)) return;
  const isShared = prototype.emit === emitter.emit && Object.prototype.isPrototypeOf.call(prototype, emitter);
  interceptEmit(isShared ? prototype : emitter, intercept);
  intercepted.add(emitter.emit);
}

/** The life of one request, shared by every monitoring middleware that it passes. */
export class Exchange implements Keeper {
  readonly participants: Participant[] = listOf();
  readonly context = new RequestContext();
  /** The latest that the router has chosen. */
  route: Route | undefined = undefined;
  /** For the framework's adapter: how the request has come to where it is. */
  trail: unknown = undefined;
  /** From a framework that has one: the promise of the handlers. */
  handlers: Promise<unknown> | undefined = undefined;
  /** Middleware that cannot tell whether the request is theirs until they have its route. */
  awaitingRoute: Map<object, () => Refusal> | undefined = undefined;
  /** How many middleware and handlers the request has entered. */
  entered = 0;
  private ownGate: Gate | undefined = undefined;
  private closed = false;
  /** The handler has got as far as its answer. */
  private answered = false;
  private queue: Set<Exchange> | undefined = undefined;

  private constructor(
    readonly req: IncomingMessage,
    readonly res: ServerResponse,
  ) {}

  static find(req: IncomingMessage): Exchange | undefined {
    return exchanges.get(req);
  }

  static of(req: IncomingMessage, res: ServerResponse): Exchange {
    return exchanges.get(req) ?? exchanges.set(req, new Exchange(req, res));
  }

  get gate(): Gate {
    this.ownGate ??= new Gate(this.res, this);
    return this.ownGate;
  }

  get mayFail(): boolean {
    return this.participants.some(({ guard }) => guard.mayFail);
  }

  get isCurrent(): boolean {
    return this.context.isCurrent;
  }

  /** Call `catchUp` once the participant is ready to hear that the client has left already. */
  join(participant: Participant): void {
    const { req, res } = this;
    if (this.participants.push(participant) === 1) {
      bindEmit(req, IncomingMessage.prototype, ofRequest);
      bindEmit(res, ServerResponse.prototype, ofResponse);
      if (!res.socket && !isEnded(res)) this.watchSocket();
    }
    participant.scope.handler = this.context.innermost?.handler;
    this.context.innermost = participant.scope;
    for (const follower of followers) follower.admitted?.(res, participant.scope.lineage);
  }

  catchUp(participant: Participant): void {
    if (this.closed) this.tellClosed([participant]);
    else if (this.res.socket?.destroyed !== false && (this.res.closed || this.req.socket?.closed)) this.close();
  }

  /** The framework is about to run a middleware or a handler, unless it passes that over. Gives the context to do so in. */
  enter(handler: { name: string } | undefined, isOfRoute: boolean): Context {
    this.entered++;
    if (!isOfRoute) for (const follower of followers) follower.handedOn?.(this.res);
    return this.context.forHandler(handler);
  }

  /** The `next` that a handler is to get. Call this in the handler's context. */
  nextFor(handler: { name: string }, next: Method): Method {
    let given = next;
    for (const { guardNext } of followers) if (guardNext) given = guardNext(given, handler, this.res);
    return given;
  }

  /** Runs a handler that has to await its `next`. `isGiven` says whether the framework has an answer. */
  runAwaiting(
    handler: { name: string },
    next: Method,
    run: (next: Method) => unknown,
    isGiven: () => boolean,
  ): unknown {
    for (const { runAwaiting } of followers)
      if (runAwaiting) return runAwaiting(run, next, handler, { res: this.res, isGiven, entered: () => this.entered });
    return run(next);
  }

  /** The next handler is one of this route. Gives the error that stops it, if there is one. */
  reach(route: Route): Refusal {
    if (route !== this.route) for (const follower of followers) follower.handedOn?.(this.res);
    this.route = route;
    const announce = (): Refusal => firstRefusal(this.participants, (participant) => participant.onRoute(route));
    return this.awaitingRoute ? firstRefusal([...this.awaitingRoute.values(), announce], (step) => step()) : announce();
  }

  /** Goes on with the request, in its own context, once it is known whether it has been refused. */
  proceed<T>(refusal: Refusal, context: Context, go: (error: Error | undefined) => T): T | Promise<T> {
    const resume = (error: Error | undefined): T => runIn(this.context.resumed(context), go, undefined, [error]);
    if (!isPending(refusal)) return resume(refusal);
    // A body that flows would pass by handlers that are yet to listen for it.
    const paused = this.req.readableFlowing ? this.req.pause() : undefined;
    // From a tick rather than a promise, so that the handler's own ticks and promises come in their usual order.
    return new Promise((resolve, reject) => {
      const attempt = (error: Error | undefined): void => {
        try {
          paused?.resume();
          resolve(resume(error));
        } catch (thrown) {
          reject(thrown);
        }
      };
      refusal.then((error) => process.nextTick(attempt, error));
    });
  }

  /** Resolves once stores have answered for all that has happened so far. */
  private stored(): Promise<unknown> | undefined {
    const waits = this.participants.flatMap(({ scope }) => scope.settling ?? []);
    return waits.length > 1 ? Promise.all(waits) : waits[0];
  }

  onEnd(): void {
    if (this.answered) return;
    this.answered = true;
    if (this.closed) for (const participant of this.participants) participant.onClose('over');
  }

  /** No monitor is to count a response that has been replaced, so where that can happen each waits for those before it. */
  onComplete(status: number, mayFail: boolean, left = this.participants.length): Promise<unknown> | undefined {
    for (let i = left - 1; i >= 0 && !this.gate.stops(status); i--) {
      const storing = mayFail ? this.stored() : undefined;
      if (storing) return storing.then(() => this.onComplete(status, mayFail, i + 1));
      this.participants[i].onResponse(status);
    }
    return this.stored();
  }

  onLateError(error: unknown): void {
    this.participants.at(-1)?.raise(error);
  }

  /** The events of `req` and `res` come from the socket, whose context is not the request's. */
  emit(emitter: EventEmitter, emit: Method, args: unknown[]): unknown {
    const [type] = args;
    const { innermost } = this.context;
    if (innermost && emitter === this.res) {
      if (type === 'close') this.close();
      else if (type === 'pipe') this.onEnd();
      else if (type === 'prefinish') this.context.onAnswered();
    }
    return innermost && emitter.listenerCount(type as string) > 0
      ? runIn(innermost, emit, emitter, args)
      : Reflect.apply(emit, emitter, args);
  }

  private watchSocket(): void {
    const { socket } = this.req;
    if (!socket) return;
    const waiting = waitingOn.get(socket) ?? new Set();
    if (!waitingOn.has(socket)) {
      interceptEmit(socket, (emit, self, args) => {
        if (args[0] === 'close') for (const exchange of waiting) exchange.close();
        return Reflect.apply(emit, self, args);
      });
      waitingOn.set(socket, waiting);
    }
    this.queue = waiting.add(this);
  }

  private close(): void {
    if (this.closed) return;
    this.closed = true;
    const { res } = this;
    this.queue?.delete(this);
    this.ownGate?.onClose();
    if (isEnded(res)) this.answered = true;
    else for (const follower of followers) follower.left?.(res);
    // The handler goes on after an abort, and its call of `end` is the only sign that it is done.
    if (!this.answered) this.gate.watch();
    this.tellClosed(this.participants);
  }

  private tellClosed(participants: Participant[]): void {
    for (const participant of participants) {
      if (!isEnded(this.res)) participant.onAbort();
      participant.onClose(this.answered ? 'over' : this.res.headersSent ? 'possible' : 'likely');
    }
  }
}

/** Makes `req.rml` the monitor of the last middleware that took the request on. */
export function exposeOnRequest(req: IncomingMessage, monitor: () => RequestMonitor): void {
  if (!(req instanceof IncomingMessage)) Object.assign(req, { rml: monitor() });
  // A getter on Node's class, because under Express each property added to a request costs it about 5%.
  else if (!Object.hasOwn(IncomingMessage.prototype, 'rml'))
    Object.defineProperty(IncomingMessage.prototype, 'rml', {
      configurable: true,
      get(this: IncomingMessage) {
        return Exchange.find(this)?.participants.at(-1)?.monitor;
      },
      set(this: IncomingMessage, value: unknown) {
        Object.defineProperty(this, 'rml', { value, configurable: true, enumerable: true, writable: true });
      },
    });
}
