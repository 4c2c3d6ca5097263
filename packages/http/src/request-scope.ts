import { AsyncResource } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import {
  type CompiledSpec,
  type Fields,
  isRecord,
  messageLine,
  printable,
  shorten,
  type Violation,
  ViolationError,
} from '#core';
import { adoptResponse, captureFields, excuseResponse, MonitoredScope, type Scope, type Work } from '#instrument';
import { Diversion, type OutputCall } from './divert.js';
import type { Exchange, Participant } from './exchange.js';
import type { Guard } from './guard.js';
import { callHook } from './options.js';
import { violationChannel } from './reporter.js';
import { MonitorView, type RequestMonitor } from './request-monitor.js';
import { pathOf, queryOf } from './request-target.js';
import { hookResponse, type ResponseListener } from './response-hook.js';
import type { Ticket } from './unjudged.js';

/** Everything that a scope needs to know of its request. */
export interface Arrival<Request> {
  guard: Guard<Request>;
  request: Request;
  exchange: Exchange;
  around: readonly Scope[] | undefined;
}

/** One request under one middleware. */
export class RequestScope<Request> extends MonitoredScope implements Participant, ResponseListener {
  readonly guard: Guard<Request>;
  firstViolation: Violation | undefined;
  /** From a framework that has one: the promise of the handlers that follow. */
  handlers: Promise<unknown> | undefined;
  /** It has been turned away, so what else happens to it is no part of the protocol. */
  protected stopped = false;
  // Let go with the verdict: a descriptor remembers its last owner for much longer.
  private arrival: Arrival<Request> | undefined;
  private readonly ticket: Ticket;
  private readonly method: string;
  private readonly target: string;
  private view: RequestMonitor | undefined;
  private route: string | undefined;
  /** The `response` or the `abort` event has been sent. */
  private concluded = false;
  /** An error that has not reached the framework yet, and the violation to log if it never does. */
  private unraised: { error: Error; unlogged: Violation | undefined; diversion: Diversion } | undefined;
  /** Lets subscribers see the request's tracing context, although a verdict comes from a timer. */
  private readonly context = violationChannel.hasSubscribers ? new AsyncResource('RmlRequest') : undefined;

  constructor(arrival: Arrival<Request>) {
    const { guard, request, around } = arrival;
    super(guard.rules, around, guard.wantsStacks);
    this.guard = guard;
    this.arrival = arrival;
    this.ticket = { number: ++guard.reporter.counts.requests, place: -1, waiters: undefined };
    this.method = arrival.exchange.req.method ?? '';
    this.target = guard.framework.target(request);
  }

  get monitor(): RequestMonitor {
    this.view ??= new MonitorView(this);
    return this.view;
  }

  /** Announces the request. Gives the error that stops it, if there is one. */
  open(): Error | undefined | Promise<Error | undefined> {
    const { guard } = this;
    const { exchange } = this.arrival as Arrival<Request>;
    const { res } = exchange;
    this.onWaiting(true);
    exchange.join(this);
    adoptResponse(res, this.lineage);
    if (guard.hooksResponses) hookResponse(res, this);
    const event =
      guard.wantsRequests &&
      this.eventOf({ event: 'request', method: this.method, path: pathOf(this.target), query: queryOf(this.target) });
    const refusal = event ? this.hear(event, true) : undefined;
    if (refusal) this.stop();
    exchange.catchUp(this);
    return refusal;
  }

  protected stop(): void {
    this.stopped = true;
    this.unraised?.diversion.disarm();
    this.unraised = undefined;
  }

  override hear(event: object, refusable: boolean): ViolationError | undefined {
    return this.stopped ? undefined : super.hear(event, refusable);
  }

  override owes(): boolean {
    return !this.stopped && super.owes();
  }

  onResponse(): Promise<void> | undefined {
    if (this.concluded || !this.arrival) return undefined;
    this.concluded = true;
    const route = this.currentRoute();
    this.hear(this.eventOf({ event: 'response', status: this.res?.statusCode, ...(route && { route }) }), false);
    return undefined;
  }

  swallows(call: OutputCall): boolean {
    return this.unraised?.diversion.swallows(call) ?? false;
  }

  onLateError(error: unknown): void {
    if (this.arrival) this.guard.framework.raise(this.arrival.request, error);
  }

  onAbort(): void {
    if (!this.concluded && this.guard.wantsAborts) this.hear(this.eventOf({ event: 'abort' }), false);
    this.concluded = true;
  }

  onClose(work: Work): void {
    const { unraised } = this;
    this.unraised = undefined;
    unraised?.diversion.disarm();
    if (unraised?.unlogged) this.guard.reporter.logViolation(unraised.unlogged, this.currentRoute());
    this.end(work);
    if (work !== 'over')
      this.handlers?.then(
        () => this.onHandlersDone(false),
        () => this.onHandlersDone(true),
      );
  }

  /** The client has left, so the framework will drop the answer that it has by now. */
  private onHandlersDone(failed: boolean): void {
    const { res, arrival } = this;
    if (!res || !arrival || !(failed || this.guard.framework.answersForHandlers?.(arrival.request))) return;
    excuseResponse(res);
    arrival.exchange.markAnswered();
  }

  /** The error to raise at the middleware boundary in place of a success, if any. */
  takeError(): Error | undefined {
    const { unraised, res } = this;
    if (!unraised || !res || !unraised.diversion.isSuccess(res.statusCode)) return undefined;
    unraised.diversion.disarm();
    this.unraised = undefined;
    return unraised.error;
  }

  /** An error is on its way to the framework. */
  onError(error: unknown): void {
    if (!(error instanceof ViolationError)) return;
    this.unraised?.diversion.disarm();
  }

  onWaiting(isWaiting: boolean): void {
    if (isWaiting) this.guard.unjudged.add(this.ticket);
    else this.guard.unjudged.remove(this.ticket);
    if (!isWaiting && this.work === 'over') this.arrival = this.handlers = undefined;
  }

  giveUp(): void {
    this.guard.reporter.counts.inconclusive++;
    this.guard.reporter.notice(
      'inconclusive',
      `${printable(this.subject)} is still busy, and has no verdict yet. It gets one if it comes to rest.`,
    );
  }

  override blame(): void {
    const note = `The client left, and the handler has been silent for ${this.rules.deadline} ms. If it is only slow, raise \`deadline\`.`;
    super.blame(this.work === 'over' ? [] : [messageLine('note', note)]);
  }

  monitorFailed(error: unknown, spec: CompiledSpec): void {
    this.guard.reporter.monitorFailed(error, spec, this.subject);
  }

  fault(error: unknown): void {
    this.guard.reporter.fault('ignore', error);
  }

  protected get subject(): string {
    return `${this.method} ${shorten(pathOf(this.target), 200)}`;
  }

  protected override get refuses(): boolean {
    return this.guard.options.onViolation === 'throw';
  }

  protected override tell(violation: Violation, lines: string[]): Violation {
    return { ...super.tell(violation, lines), request: { method: this.method, path: pathOf(this.target) } };
  }

  protected override errorFor(violation: Violation): ViolationError {
    // The explanation is for the log, not for the client.
    return Object.assign(super.errorFor(violation), { status: this.guard.options.status ?? 500, expose: false });
  }

  protected report(violation: Violation, wasThrown: boolean): void {
    const { reporter } = this.guard;
    const route = this.currentRoute();
    this.firstViolation ??= violation;
    if (this.context) this.context.runInAsyncScope(() => reporter.violation(violation, route));
    else reporter.violation(violation, route);
    if (this.refuses && !this.failResponse(this.errorFor(violation), wasThrown ? undefined : violation, wasThrown))
      reporter.logViolation(violation, route);
  }

  /** Arranges for the error to take the place of a success response, unless it is too late for that. */
  protected failResponse(error: Error, unlogged?: Violation, wasThrown = false): boolean {
    const { res } = this;
    // The prototype is asked, because a response that is only held back claims to have been sent.
    if (this.unraised || !res || this.hasEnded || Reflect.get(Object.getPrototypeOf(res), 'headersSent', res))
      return false;
    const raise = (): void => {
      this.unraised = undefined;
      this.concluded = false;
      this.onLateError(error);
    };
    // After an error that was thrown, a redirect is an error handler's answer.
    const diversion = new Diversion(res, { raise, failureFrom: wasThrown ? 300 : 400, patience: this.rules.grace });
    this.unraised = { error, unlogged, diversion };
    return true;
  }

  private get res(): ServerResponse | undefined {
    return this.arrival?.exchange.res;
  }

  private currentRoute(): string | undefined {
    if (this.arrival) this.route = this.guard.framework.route(this.arrival.request) ?? this.route;
    return this.route;
  }

  private eventOf(fields: Fields): Fields {
    const { fields: hook } = this.guard.options;
    if (!hook || !this.arrival) return fields;
    try {
      const added = callHook(hook, this.arrival.request);
      return isRecord(added) ? { ...fields, ...captureFields(added), event: fields.event } : fields;
    } catch (error) {
      this.guard.reporter.fault('fields', error);
      return fields;
    }
  }
}
