import diagnostics from 'node:diagnostics_channel';
import { type CompiledSpec, LimitError, printable, SpecError, shorten, showValue, siteOf, type Violation } from '#core';
import { detach } from '#instrument';
import { FoldingLog } from './folding-log.js';
import type { MiddlewareOptions } from './options.js';
import { type Counts, noCounts } from './stats.js';

export const violationChannel = diagnostics.channel('rml-monitor:violation');

const MOST_KEPT = 20;

export function describeError(error: unknown): string {
  if (error instanceof SpecError) return error.message.split('\n', 1)[0];
  try {
    return printable(shorten(error instanceof Error ? String(error.message) : showValue(error), 300));
  } catch {
    return 'an error that cannot be shown';
  }
}

/** Violations are repeats of one another if they have the same cause on the same route. */
function kindOf({ spec, kind, expected, event, request }: Violation, route: string | undefined): string {
  const [first] = expected;
  const culprit = event ?? first?.since?.event;
  const place = route ?? request?.path.replace(/[^/]*\d[^/]*/g, '*');
  return JSON.stringify([
    spec,
    kind,
    first?.line,
    first?.column,
    culprit?.event,
    culprit?.name,
    culprit && siteOf(culprit),
    request?.method,
    place,
  ]);
}

/** Where a middleware's findings go. Nothing that a user's function does here can reach the application. */
export class Reporter {
  readonly counts: Counts = noCounts();
  /** The first few since `assertNoViolations` last looked. */
  readonly unread: Violation[] = [];
  readonly unreadGaps: string[] = [];
  private readonly log: FoldingLog;

  constructor(private readonly options: Pick<MiddlewareOptions<never>, 'onViolation' | 'logger'>) {
    this.log = new FoldingLog(options.logger);
  }

  violation(violation: Violation, route: string | undefined): void {
    this.counts.violations++;
    if (this.unread.length < MOST_KEPT) this.unread.push(violation);
    if (violationChannel.hasSubscribers) detach(() => violationChannel.publish({ violation }));
    const { onViolation = 'log' } = this.options;
    if (onViolation === 'log') this.logViolation(violation, route);
    if (typeof onViolation !== 'function') return;
    const failed = (error: unknown): void => {
      this.fault('onViolation', error);
      this.logViolation(violation, route);
    };
    try {
      Promise.resolve(detach(() => onViolation(violation))).catch(failed);
    } catch (error) {
      failed(error);
    }
  }

  logViolation(violation: Violation, route: string | undefined): void {
    this.log.write('error', kindOf(violation, route), { violation }, violation.message);
  }

  /** Something that is neither a violation nor a pass. `kind` says which notices are repeats. */
  notice(kind: string, message: string): void {
    this.log.write('warn', kind, { notice: kind }, `rml-monitor: ${message}`);
  }

  /** A notice that some events went unchecked, which fails `assertNoViolations`. */
  gap(kind: string, message: string): void {
    if (this.unreadGaps.length < MOST_KEPT) this.unreadGaps.push(message);
    this.notice(kind, message);
  }

  fault(where: string, error: unknown): void {
    this.counts.faults++;
    this.gap(`fault in ${where}`, `${where} failed: ${describeError(error)}`);
  }

  monitorFailed(error: unknown, { filename }: CompiledSpec, subject: string): void {
    const isLimit = error instanceof LimitError;
    this.counts[isLimit ? 'limitsReached' : 'faults']++;
    const message = `the monitor of ${printable(filename)} gave up at ${printable(subject)}, with no verdict: ${describeError(error)}`;
    this.gap(isLimit ? 'limit' : 'fault in a monitor', message);
  }

  flush(): void {
    this.log.flush();
  }
}
