import type { Verdict, Violation } from '#core';
import { emitTo, type MonitoredScope } from '#instrument';

/** The monitor of a request, as `req.rml` and `ctx.rml`. With a keyed scope, it is the key's. */
export interface RequestMonitor {
  readonly verdict: Verdict;
  /** The first violation of this request. */
  readonly violation: Violation | undefined;
  /** Like `emit`, but reaches this request from any async context. */
  emit(event: object): void;
}

interface Viewed extends MonitoredScope {
  firstViolation: Violation | undefined;
}

export class MonitorView implements RequestMonitor {
  readonly #scope: Viewed;

  constructor(scope: Viewed) {
    this.#scope = scope;
  }

  get verdict(): Verdict {
    return this.#scope.verdict;
  }

  get violation(): Violation | undefined {
    return this.#scope.firstViolation;
  }

  emit(event: object): void {
    emitTo(this.#scope.lineage, event);
  }
}
