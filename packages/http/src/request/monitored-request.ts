import { followers } from '#checks';
import { copyValue, type Fields, isRecord, type Verdict, type Violation } from '#core';
import { captureFields } from '#instrument';
import {
  guarded,
  INCIDENTAL,
  isPending,
  type Marks,
  type Monitors,
  type Refusal,
  Scope,
  type Waiter,
  type Work,
} from '#scope';
import { callHook } from '../options.js';
import { type Reported, type ReportingGuard, RequestReporter } from '../report/request-reporter.js';
import { Ticket, type Unjudged } from '../report/unjudged.js';
import type { Exchange, Participant } from './exchange.js';
import { type Framework, pathOf, type Route } from './framework.js';
import { MonitorView, type RequestMonitor, type Viewed } from './request-monitor.js';

/** What a request needs of the middleware that has taken it on. */
export interface RequestGuard<Request> extends ReportingGuard {
  readonly framework: Framework<Request>;
  readonly fields: ((request: Request) => object | undefined) | undefined;
  readonly unjudged: Unjudged;
  readonly wants: { stacks(): boolean; request: boolean; abort: boolean; gate: boolean; route: readonly number[] };
  readonly mayFail: boolean;
}

/** A request as a middleware gets it. */
export class Arrival<Request> {
  constructor(
    readonly request: Request,
    readonly exchange: Exchange,
    readonly next: (error?: unknown) => unknown,
  ) {}
}

const FROM_THE_CLIENT = ['query'];

/** One request under one middleware: its events, and its scope from beginning to end. */
export class MonitoredRequest<Request> implements Participant, Reported, Viewed, Waiter {
  readonly scope: Scope;
  route: Route | undefined = undefined;
  private readonly reporter: RequestReporter;
  private readonly ticket: Ticket;
  // Let go with the verdict: a descriptor remembers its last owner for much longer.
  private arrival: Arrival<Request> | undefined;
  private work: Work | undefined = undefined;
  private view: RequestMonitor | undefined = undefined;
  private requestEvent: Fields | undefined = undefined;
  /** The `response` or the `abort` event has been sent. */
  private concluded = false;

  constructor(
    readonly guard: RequestGuard<Request>,
    arrival: Arrival<Request>,
    monitorsFor: (reporter: RequestReporter) => Monitors,
  ) {
    const { request, exchange } = arrival;
    this.arrival = arrival;
    this.ticket = new Ticket(++guard.findings.counts.requests);
    this.reporter = new RequestReporter(guard, this, exchange.req.method ?? '', guard.framework.target(request));
    const { reporter } = this;
    this.scope = new Scope(guard.rules, monitorsFor(reporter), reporter, exchange.context.around, guard.wants.stacks());
  }

  get monitor(): RequestMonitor {
    this.view ??= new MonitorView(this);
    return this.view;
  }

  get verdict(): Verdict {
    this.scope.reconcile();
    return this.scope.verdict;
  }

  get violation(): Violation | undefined {
    return this.reporter.firstViolation;
  }

  get innermostScope(): Scope {
    return this.arrival?.exchange.context.innermost ?? this.scope;
  }

  get routePattern(): string | undefined {
    const { arrival } = this;
    const route = this.route ?? arrival?.exchange.route;
    return route ? (route.joined ?? route.pattern) : arrival && this.guard.framework.unhookedRoute?.(arrival.request);
  }

  /** Announces the request. Gives the error that stops it, if there is one. */
  open(): Refusal {
    const { framework, wants, hunt } = this.guard;
    const { request, exchange } = this.arrival as Arrival<Request>;
    this.onWaiting(true);
    if (hunt.isOn) this.scope.wantsStacks ||= hunt.takes(exchange.req.method, pathOf(framework.target(request)));
    exchange.join(this);
    framework.expose(request, () => this.monitor);
    // In `res.end(await work())` the method is taken before the work is done, so a violation would be too late to hook it.
    if (wants.gate || this.guard.mayFail) exchange.gate.watch();
    if (wants.request) {
      const read = (part: 'path' | 'query'): unknown =>
        guarded([this.scope], `reading the ${part}`, () => copyValue(framework[part](request)));
      const fields = { event: 'request', method: exchange.req.method, path: read('path'), query: read('query') ?? {} };
      this.requestEvent = Object.assign(this.eventOf(fields), { [INCIDENTAL]: FROM_THE_CLIENT } satisfies Marks);
    }
    const refusal = this.requestEvent && this.offer(this.requestEvent);
    exchange.catchUp(this);
    return refusal;
  }

  onRoute(route: Route): Refusal {
    if (route === this.route) return undefined;
    this.route = route;
    const { requestEvent, guard } = this;
    guard.findings.hasSeenRoute = true;
    if (guard.hunt.isOn)
      this.scope.wantsStacks ||= guard.hunt.takes(this.arrival?.exchange.req.method, route.joined ?? route.pattern);
    this.reporter.onRoute(route);
    // A keyed monitor keeps the event, and may show it in the report of another request.
    if (typeof requestEvent?.path === 'string') requestEvent.path = this.reporter.shownPath(requestEvent.path);
    if (guard.wants.route.length === 0) return undefined;
    const { method, pattern, params } = route;
    return this.offer(
      this.eventOf({ event: 'route', method, route: pattern, params: captureFields(params) }),
      guard.wants.route,
    );
  }

  onResponse(status: number): void {
    if (this.concluded || !this.arrival) return;
    this.concluded = true;
    if (!this.guard.wants.gate) return;
    const route = this.routePattern;
    this.scope.hear(this.eventOf({ event: 'response', status, ...(route && { route }) }), 'no');
  }

  onAbort(): void {
    if (!this.concluded && this.guard.wants.abort) this.scope.hear(this.eventOf({ event: 'abort' }), 'no');
    this.concluded = true;
  }

  onClose(work: Work): void {
    const handlers = this.arrival?.exchange.handlers;
    this.work = work;
    this.reporter.logHeldBack();
    this.scope.end(work, this);
    if (work !== 'over')
      handlers?.then(
        () => this.onHandlersDone(false),
        () => this.onHandlersDone(true),
      );
  }

  onWaiting(isWaiting: boolean): void {
    if (isWaiting) {
      this.guard.unjudged.add(this.ticket);
      return;
    }
    // Monitors that outlive the request are owed nothing, so nothing else would look for what it has released unseen.
    if (this.guard.isShared) this.scope.reconcile();
    this.guard.unjudged.remove(this.ticket);
    if (this.work !== 'over' || !this.arrival) return;
    // The route holds no more of the request than its parameters.
    this.route ??= this.arrival.exchange.route;
    this.arrival = undefined;
  }

  giveUp(): void {
    const { scope } = this;
    this.guard.findings.inconclusive(this.reporter.subject, scope.overdue(scope.owing()).length > 0);
  }

  failResponse(error: Error & { status: number }, failureFrom: number, onMissed: () => void): boolean {
    const raise = (): void => this.raise(error);
    const onRaised = (): void => {
      this.concluded = false;
    };
    const gate = this.work === undefined ? this.arrival?.exchange.gate : undefined;
    return gate?.fail({ error, failureFrom, patience: this.guard.rules, raise, onRaised, onMissed }) ?? false;
  }

  raise(error: unknown): void {
    const { arrival } = this;
    if (arrival)
      guarded([this.scope], 'the error handler', () =>
        this.guard.framework.raise(arrival.request, error, arrival.next),
      );
  }

  /** The handler waits for the event, and does not run if it is refused. */
  private offer(event: Fields, among?: readonly number[]): Refusal {
    const { scope } = this;
    const isFirst = !scope.hasHeard;
    const refusal = scope.hear(event, 'after a wait', among) ?? scope.settling;
    const decided = (error: Error | undefined): Error | undefined => {
      if (!error) return undefined;
      // A request that is turned away at the door is no part of the protocol.
      scope.stopped ||= isFirst;
      this.arrival?.exchange.gate.standDown();
      return error;
    };
    return isPending(refusal) ? refusal.then(decided) : decided(refusal);
  }

  /** The client has left, so the framework will drop the answer that it has by now. */
  private onHandlersDone(failed: boolean): void {
    const { arrival } = this;
    if (!arrival || !(failed || this.guard.framework.answersForHandlers?.(arrival.request))) return;
    for (const follower of followers) follower.answerDropped?.(arrival.exchange.res);
    arrival.exchange.onEnd();
  }

  private eventOf(fields: Fields): Fields {
    const { arrival } = this;
    const { fields: hook } = this.guard;
    const added = hook && arrival && guarded([this.scope], 'fields', () => callHook(hook, arrival.request));
    return isRecord(added) ? { ...fields, ...captureFields(added), event: fields.event } : fields;
  }
}
