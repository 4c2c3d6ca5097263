import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { printable, type SpecInput, showValue } from '#core';
import { activate, currentScopes, type Rules, warnOnce } from '#instrument';
import { Exchange } from './exchange.js';
import type { Framework } from './framework.js';
import { KeyedMonitors } from './keyed-monitors.js';
import { KeyedScope } from './keyed-scope.js';
import { callHook, checkMiddlewareOptions, type MiddlewareOptions } from './options.js';
import { Reporter } from './reporter.js';
import { type Arrival, RequestScope } from './request-scope.js';
import type { Stats } from './stats.js';
import { StoredScope } from './stored-scope.js';
import { Unjudged } from './unjudged.js';

const DEFAULT_MAX_KEYS = 10_000;
const DEFAULT_IDLE_TIMEOUT_MS = 30 * 60_000;
const LONGEST_PLAIN_KEY = 64;
const REQUESTS_BEFORE_WARNING = 100;

let underTest = process.env.NODE_ENV === 'test' || process.env.NODE_TEST_CONTEXT !== undefined;

/** Switches stacks on for every middleware that has not been told otherwise. */
export function assumeTests(): void {
  underTest = true;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** One `rmlMiddleware`: its rules, and all that it keeps between requests. */
export class Guard<Request> {
  readonly rules: Rules;
  readonly reporter: Reporter;
  readonly wantsRequests: boolean;
  readonly wantsAborts: boolean;
  readonly hooksResponses: boolean;
  private readonly keyed: KeyedMonitors | undefined;
  /** `undefined` for scope 'app', whose monitor is never forgotten. */
  private readonly idleTimeout: number | undefined;
  readonly unjudged = new Unjudged();

  constructor(
    spec: SpecInput,
    readonly options: MiddlewareOptions<Request>,
    readonly framework: Framework<Request>,
  ) {
    if (typeof spec === 'object' && 'method' in Object(spec))
      throw new TypeError('rmlMiddleware has to be called: app.use(rmlMiddleware(spec))');
    checkMiddlewareOptions(options);
    const { scope = 'request', store, maxKeys = DEFAULT_MAX_KEYS, idleTimeout = DEFAULT_IDLE_TIMEOUT_MS } = options;
    this.rules = activate('rmlMiddleware', spec, options);
    this.reporter = new Reporter(options);
    this.wantsRequests = this.rules.wants('request');
    this.wantsAborts = this.rules.wants('abort');
    this.hooksResponses = store !== undefined || this.rules.wants('response');
    for (const { filename, program } of scope === 'request' ? [] : this.rules.specs) {
      if (program.annotations.instruments.length === 0) continue;
      warnOnce(
        printable(
          `${filename} cannot report leaks in a scope that outlives requests, whose trace never ends. Give it an rmlMiddleware of its own.`,
        ),
      );
    }
    this.idleTimeout = scope === 'app' ? undefined : idleTimeout;
    if (scope !== 'request' && !store)
      this.keyed = new KeyedMonitors(this.rules, this.reporter, scope === 'app' ? 1 : maxKeys, this.idleTimeout);
  }

  get wantsStacks(): boolean {
    return this.options.stacks ?? underTest;
  }

  /** The scope for a request, unless it is left out or is in one of this middleware's already. */
  admit(request: Request, req: IncomingMessage, res: ServerResponse): RequestScope<Request> | undefined {
    const known = Exchange.find(req);
    if (known?.participants.some(({ guard }) => guard === this)) return undefined;
    const key = this.select(request);
    if (key === undefined) {
      this.reporter.counts.skipped++;
      return undefined;
    }
    this.warnIfBlind();
    // A kept-alive socket or an in-process client can carry another request's context here.
    const around =
      known?.participants.at(-1)?.lineage ?? currentScopes()?.filter((scope) => !(scope instanceof RequestScope));
    const exchange = known ?? Exchange.begin(req, res);
    return this.scopeFor({ guard: this, request, exchange, around }, key);
  }

  private scopeFor(arrival: Arrival<Request>, key: string): RequestScope<Request> {
    const { store } = this.options;
    if (this.keyed) return new KeyedScope(arrival, this.keyed, key.length > LONGEST_PLAIN_KEY ? digest(key) : key);
    if (!store) return new RequestScope(arrival);
    // The fingerprint keeps versions of a specification apart, and the digest keeps session ids out of the store.
    const fingerprint = this.rules.specs.map((spec) => spec.fingerprint).join('+');
    return new StoredScope(
      arrival,
      store,
      `${fingerprint}:${this.options.scope === 'app' ? 'app' : digest(key)}`,
      this.idleTimeout,
    );
  }

  /** The request's key, which is empty where none is needed, or nothing if it is not to be monitored. */
  private select(request: Request): string | undefined {
    const { skip, scope, sample = 1 } = this.options;
    let hook = 'skip';
    try {
      if (skip && callHook(skip, request)) return undefined;
      if (typeof scope !== 'function') return sample === 1 || Math.random() < sample ? '' : undefined;
      hook = 'scope';
      const key = callHook(scope, request);
      if (key === undefined || key === null) return undefined;
      if (typeof key !== 'string' && typeof key !== 'number')
        throw new TypeError(`a key must be a string or a number, not ${showValue(typeof key)}`);
      // Every server must make the same choice for a key, every time.
      return sample === 1 || Number.parseInt(digest(String(key)).slice(0, 8), 16) < sample * 2 ** 32
        ? String(key)
        : undefined;
    } catch (error) {
      this.reporter.fault(hook, error);
      return undefined;
    }
  }

  private warnIfBlind(): void {
    const { requests } = this.reporter.counts;
    if (requests === 0) for (const blindSpot of this.rules.blindSpots()) warnOnce(blindSpot);
    // A specification that switches on its own instrumentation may just have had nothing to see.
    if (requests !== REQUESTS_BEFORE_WARNING || this.rules.blindSpots().length > 0) return;
    for (const sentence of this.rules.unseen((spec) => spec.program.annotations.instruments.length === 0)) {
      this.reporter.notice(sentence, `after ${requests} requests, ${sentence}`);
    }
  }

  async settled(): Promise<void> {
    await this.unjudged.emptiedUpTo(this.reporter.counts.requests);
    this.reporter.flush();
  }

  stats(): Stats {
    const keys = this.keyed?.size ?? 0;
    const events = this.rules.eventCounts.reduce((sum, count) => sum + count, 0);
    return {
      ...this.reporter.counts,
      active: this.unjudged.size,
      keys,
      events,
      neverMatched: this.rules.neverMatched(),
    };
  }
}
