import { type CompiledSpec, culpritOf, type Event, type Fields, retold, type Violation } from '#core';
import { type LateListener, REQUEST_FIELD, type Rejection, type Reporter, type Rules } from '#scope';
import type { Findings } from './findings.js';

/** A copy that names its request. A `request` event has no route yet, which would say what is secret in its path. */
export function namingRequest(event: Event, { subject }: Reporter): Event {
  return (event as Fields).event === 'request' ? event : { ...event, [REQUEST_FIELD]: subject };
}

/** Reports the deadlines that keys miss, when there may be no request to tell. */
export class KeyReporter implements LateListener {
  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
    /** There is nobody to throw at. */
    private readonly logsAll: boolean,
  ) {}

  late(rejections: readonly Rejection[]): void {
    for (const rejection of rejections) {
      if (this.isAccepted(rejection.violation)) continue;
      const violation = this.told(rejection.violation);
      if (this.findings.violation(violation) || this.logsAll) this.findings.logViolation(violation, undefined);
    }
  }

  fault(error: unknown, source: string | CompiledSpec): void {
    this.findings.fault(error, source, 'a deadline');
  }

  private isAccepted(violation: Violation): boolean {
    try {
      return this.rules.accepts?.(violation) === true;
    } catch (error) {
      this.fault(error, 'accept');
      return false;
    }
  }

  /** Of the request that started the clock. */
  private told(violation: Violation): Violation {
    const [, method, path] = /^(\S+) (.*)/s.exec(String(culpritOf(violation)?.[REQUEST_FIELD])) ?? [];
    if (!method) return retold(violation, 'The application');
    return { ...retold(violation, `What ${method} ${path} began`), request: { method, path } };
  }
}
