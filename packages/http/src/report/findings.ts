import { channel } from 'node:diagnostics_channel';
import {
  type CompiledSpec,
  culpritOf,
  LimitError,
  printable,
  SpecError,
  shorten,
  showValue,
  siteOf,
  type Violation,
} from '#core';
import { outsideScopes, type Warning } from '#scope';
import type { MiddlewareOptions } from '../options.js';
import { FoldingLog } from './folding-log.js';
import { type Counts, noCounts } from './stats.js';

export const violationChannel = channel('rml-monitor:violation');

const MOST_KEPT = 20;
/** Clients choose their paths, so without a route only so many are told apart. */
const PLACES_WITHOUT_ROUTE = 2;

function describeError(error: unknown): string {
  if (error instanceof SpecError) return error.message.split('\n', 1)[0];
  try {
    return printable(shorten(error instanceof Error ? String(error.message) : showValue(error), 300));
  } catch {
    return 'an error that cannot be shown';
  }
}

/** Violations are repeats of one another if they have the same cause on the same route. */
function causeOf(violation: Violation): string {
  const { spec, kind, expected, request } = violation;
  const [first] = expected;
  const culprit = culpritOf(violation);
  const site = culprit && siteOf(culprit)?.at;
  return JSON.stringify([spec, kind, first?.line, first?.column, culprit?.event, culprit?.name, site, request?.method]);
}

/** Where a middleware's findings go. Nothing that a user's function does here can reach the application. */
export class Findings {
  readonly counts: Counts = noCounts();
  /** The first few since `assertNoViolations` last looked. */
  readonly unread: Violation[] = [];
  readonly unreadGaps: string[] = [];
  /** What has been said once, by kind. */
  readonly warnings = new Map<string, Warning>();
  /** The errors that calls and requests have been refused with. */
  readonly raised = new WeakSet<Error>();
  hasSeenRoute = false;
  private readonly log: FoldingLog;

  constructor(private readonly options: Pick<MiddlewareOptions<never>, 'onViolation' | 'logger'>) {
    this.log = new FoldingLog(options.logger);
  }

  /** Says whether it is for the log. */
  violation(violation: Violation): boolean {
    this.counts.violations++;
    if (this.unread.length < MOST_KEPT) this.unread.push(violation);
    if (violationChannel.hasSubscribers) outsideScopes(() => violationChannel.publish({ violation }));
    const { onViolation = 'log' } = this.options;
    if (typeof onViolation !== 'function') return onViolation === 'log';
    const failed = (error: unknown): void => {
      this.fault(error, 'onViolation');
      this.logViolation(violation, undefined);
    };
    try {
      Promise.resolve(outsideScopes(() => onViolation(violation))).catch(failed);
    } catch (error) {
      failed(error);
    }
    return false;
  }

  logViolation(violation: Violation, route: string | undefined): void {
    const cause = causeOf(violation);
    const place = violation.request?.path.replace(/[^/]*\d[^/]*/g, '*') ?? '';
    const kind = route ? cause + route : this.log.kindAmong(cause, place, PLACES_WITHOUT_ROUTE);
    this.log.write('error', kind, { violation }, violation.message);
  }

  /** Something that is neither a violation nor a pass. `kind` says which notices are repeats. */
  notice(kind: string, message: string): void {
    this.log.write('warn', kind, { notice: kind }, `rml-monitor: ${printable(message)}`);
  }

  /** A notice that some events went unchecked, which fails `assertNoViolations`. */
  gap(kind: string, message: string): void {
    if (this.unreadGaps.length < MOST_KEPT) this.unreadGaps.push(printable(message));
    this.notice(kind, message);
  }

  /** About the set-up rather than one request, so it is said only once. */
  warn(warning: Warning): void {
    const { kind, message } = warning;
    if (this.warnings.has(kind)) return;
    this.warnings.set(kind, warning);
    if (this.options.logger) this.notice(kind, message);
    else outsideScopes(() => process.emitWarning(printable(message), 'RmlWarning'));
  }

  /** `source` is a function of the user's, or the specification whose monitor has given up at `subject`. */
  fault(error: unknown, source: string | CompiledSpec, subject = ''): void {
    const isLimit = typeof source !== 'string' && error instanceof LimitError;
    this.counts[isLimit ? 'limitsReached' : 'faults']++;
    if (typeof source === 'string') this.gap(`fault in ${source}`, `${source} failed: ${describeError(error)}`);
    else {
      const message = `the monitor of ${source.filename} gave up at ${subject}, with no verdict: ${describeError(error)}`;
      this.gap(isLimit ? 'limit' : 'fault in a monitor', message);
    }
  }

  /** A monitor that has given up stays so until its key is forgotten, which must not go unnoticed. */
  keyUnchecked(): void {
    this.gap('unchecked', 'an event went unchecked, because the monitor of its key has given up');
  }

  storeFailed(error: unknown, isRefused: boolean): void {
    this.counts.storeFailures++;
    const fate = isRefused ? 'refused' : 'let through unchecked';
    this.gap('store failure', `the store failed, so a request was ${fate}: ${describeError(error)}`);
  }

  deadlinesUnchecked(error: unknown): void {
    this.notice('deadlines', `the store failed, so missed deadlines are reported later: ${describeError(error)}`);
  }

  /** It is no news that a request waits for a deadline. */
  inconclusive(subject: string, isNews: boolean): void {
    this.counts.inconclusive++;
    if (isNews)
      this.notice('inconclusive', `${subject} is still busy, and has no verdict yet. It gets one if it comes to rest.`);
  }

  flush(): void {
    this.log.flush();
  }
}
