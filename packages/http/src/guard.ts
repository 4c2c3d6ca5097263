import { activate } from '#checks';
import { printable, type SpecInput } from '#core';
import { type Monitors, ownMonitors, type Refusal, type Rules, shared, warnOnce } from '#scope';
import { KeysInMemory } from './keyed/in-memory.js';
import { KeysInStore } from './keyed/in-store.js';
import { checkMiddlewareOptions, type MiddlewareOptions } from './options.js';
import { Findings } from './report/findings.js';
import { KeyReporter } from './report/key-reporter.js';
import { LineHunt } from './report/line-hunt.js';
import type { RequestReporter } from './report/request-reporter.js';
import { Silence } from './report/silence.js';
import type { Stats } from './report/stats.js';
import { Unjudged } from './report/unjudged.js';
import type { Exchange } from './request/exchange.js';
import type { Framework } from './request/framework.js';
import { Arrival, MonitoredRequest, type RequestGuard } from './request/monitored-request.js';
import { digest, Selection } from './request/selection.js';

const DEFAULT_MAX_KEYS = 10_000;
const DEFAULT_IDLE_TIMEOUT_MS = 30 * 60_000;
const LONGEST_PLAIN_KEY = 64;

const tests = shared('tests', () => ({ areAssumed: false }));
tests.areAssumed ||= process.env.NODE_ENV === 'test' || process.env.NODE_TEST_CONTEXT !== undefined;

/** Switches stacks on for every middleware that has not been told otherwise. */
export function assumeTests(): void {
  tests.areAssumed = true;
}

/** One `rmlMiddleware`: its rules, and all that it keeps between requests. */
export class Guard<Request> implements RequestGuard<Request> {
  readonly rules: Rules;
  readonly findings: Findings;
  readonly silence: Silence;
  readonly hunt: LineHunt;
  readonly unjudged = new Unjudged();
  readonly wants: RequestGuard<Request>['wants'];
  readonly fields: RequestGuard<Request>['fields'];
  readonly refusalStatus: number | undefined;
  readonly isShared: boolean;
  readonly mayFail: boolean;
  private readonly selection: Selection<Request>;
  private readonly keys: KeysInMemory | KeysInStore | undefined;
  private readonly monitorsOf: (key: string, reporter: RequestReporter) => Monitors;

  constructor(
    caller: string,
    spec: SpecInput,
    options: MiddlewareOptions<Request>,
    readonly framework: Framework<Request>,
  ) {
    if (typeof spec === 'object' && ('method' in Object(spec) || 'addHook' in Object(spec)))
      throw new TypeError(`${caller} has to be called: pass ${caller}(spec), not ${caller} itself`);
    checkMiddlewareOptions(caller, options);
    const { scope = 'request', store, maxKeys = DEFAULT_MAX_KEYS, idleTimeout = DEFAULT_IDLE_TIMEOUT_MS } = options;
    const rules = activate(caller, spec, options, true);
    const findings = new Findings(options);
    this.rules = rules;
    this.findings = findings;
    this.fields = options.fields;
    this.hunt = new LineHunt(() => options.stacks === undefined && !tests.areAssumed);
    this.wants = {
      stacks: () => options.stacks ?? (tests.areAssumed || options.accept !== undefined),
      request: rules.wants('request'),
      route: rules.naming('route'),
      abort: rules.wants('abort'),
      gate: store !== undefined || rules.wants('response'),
    };
    this.refusalStatus = options.onViolation === 'throw' ? (options.status ?? 500) : undefined;
    this.mayFail = this.refusalStatus !== undefined || store?.refusesOnFailure === true;
    this.isShared = scope !== 'request';
    this.selection = new Selection(options, framework, findings);
    this.silence = new Silence(rules, findings, this.wants.route);
    if (this.isShared) warnOfLeakChecks(rules);

    // The one monitor of scope 'app' is never forgotten.
    const lifetime = scope === 'app' ? undefined : idleTimeout;
    const keyReporter = new KeyReporter(rules, findings, options.onViolation === 'throw');
    if (store) {
      const keys = new KeysInStore(rules, findings, keyReporter, store, lifetime);
      this.keys = keys;
      // The digest keeps session ids out of the store.
      this.monitorsOf = (key, reporter) => keys.monitorsOf(scope === 'app' ? 'app' : digest(key), reporter);
    } else if (this.isShared) {
      const keys = new KeysInMemory(rules, findings, keyReporter, scope === 'app' ? 1 : maxKeys, lifetime);
      this.keys = keys;
      this.monitorsOf = (key, reporter) =>
        keys.monitorsOf(key.length > LONGEST_PLAIN_KEY ? digest(key) : key, reporter);
    } else this.monitorsOf = () => ownMonitors(rules);
  }

  /** Takes the request on, unless it is left out or this middleware has it already. Gives the error that stops it. */
  admit(request: Request, exchange: Exchange, next: Arrival<Request>['next']): Refusal {
    const arrival = new Arrival(request, exchange, next);
    if (exchange.participants.some(({ guard }) => guard === this) || exchange.awaitingRoute?.has(this))
      return undefined;
    const selected = this.selection.atArrival(arrival.request);
    if (typeof selected === 'object') return this.open(arrival, selected.key);
    this.findings.counts.skipped++;
    if (selected !== 'left out') this.silence.onKeyless();
    if (selected !== 'no key before its route') return undefined;
    exchange.awaitingRoute ??= new Map();
    exchange.awaitingRoute.set(this, () => this.admitAtRoute(arrival));
    return undefined;
  }

  hasRaised(error: unknown): boolean {
    return this.findings.raised.has(error as Error);
  }

  async settled(): Promise<void> {
    await this.unjudged.emptiedUpTo(this.findings.counts.requests);
    await this.keys?.catchUp();
    this.findings.flush();
  }

  stats(): Stats {
    const keys = this.keys instanceof KeysInMemory ? this.keys.size : 0;
    const events = this.rules.eventCounts.reduce((sum, count) => sum + count, 0);
    const neverMatched = this.rules.neverMatched();
    return { ...this.findings.counts, active: this.unjudged.size, keys, events, neverMatched };
  }

  private admitAtRoute(arrival: Arrival<Request>): Refusal {
    const { request, exchange } = arrival;
    const selected = this.selection.keyOf(request, exchange.route);
    if (selected !== 'no key before its route') exchange.awaitingRoute?.delete(this);
    if (typeof selected !== 'object') return undefined;
    this.findings.counts.skipped--;
    return this.open(arrival, selected.key);
  }

  private open(arrival: Arrival<Request>, key: string): Refusal {
    this.silence.onAdmitted();
    return new MonitoredRequest(this, arrival, (reporter) => this.monitorsOf(key, reporter)).open();
  }
}

function warnOfLeakChecks({ specs }: Rules): void {
  for (const { filename, program } of specs) {
    const message = `${filename} cannot report leaks in a scope that outlives requests, whose trace never ends. Give it an rmlMiddleware of its own.`;
    if (program.annotations.instruments.length > 0) warnOnce(printable(message));
  }
}
