import type { Verdict, Violation } from '#core';
import { emitTo } from '#instrument';
import { runIn, type Scope } from '#scope';

/** The monitor of a request, as `req.rml` and `ctx.rml`. With a keyed scope, it is the key's. */
export interface RequestMonitor {
  readonly verdict: Verdict;
  /** The first violation of this request. */
  readonly violation: Violation | undefined;
  /** Like `emit`, but reaches this request from any async context. */
  emit(event: object): void;
  /** Runs `work`, and all that it starts, in this request's scope. For a callback that has lost it. */
  run<T>(work: () => T): T;
}

export interface Viewed extends Pick<RequestMonitor, 'verdict' | 'violation'> {
  /** That of the last middleware to take the request on, which all the others hear through. */
  readonly innermostScope: Scope;
}

export class MonitorView implements RequestMonitor {
  readonly #request: Viewed;

  constructor(request: Viewed) {
    this.#request = request;
  }

  get verdict(): Verdict {
    return this.#request.verdict;
  }

  get violation(): Violation | undefined {
    return this.#request.violation;
  }

  emit(event: object): void {
    emitTo(this.#request.innermostScope.lineage, event, MonitorView.prototype.emit);
  }

  run<T>(work: () => T): T {
    if (typeof work !== 'function') throw new TypeError('run: expected a function, as in req.rml.run(() => save())');
    return runIn(this.#request.innermostScope, work);
  }
}
