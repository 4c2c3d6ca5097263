import { type CompiledSpec, type EngineMonitor, type Event, type Verdict, type Violation, worstVerdict } from '#core';
import type { Rules } from './rules.js';

/** Told when a monitor throws, at a limit or at an unbound variable. That monitor then takes no more events. */
export interface FaultListener {
  monitorFailed(error: unknown, spec: CompiledSpec): void;
}

export interface Rejection {
  spec: CompiledSpec;
  violation: Violation;
}

const NONE: readonly Rejection[] = [];

function rejects(monitor: EngineMonitor, event: Event): boolean {
  return !monitor.accepts(event);
}

function violationAt(monitor: EngineMonitor, event: Event): Violation | undefined {
  return monitor.step(event) === 'false' ? monitor.violation : undefined;
}

function violationAtEnd(monitor: EngineMonitor): Violation | undefined {
  return monitor.end() === 'false' ? monitor.violation : undefined;
}

/** One monitor for each specification of some rules. They skip a rejected event, so clean-up is never refused for it. */
export class MonitorGroup {
  /** `undefined` until its first event, and `null` after a fault. */
  readonly monitors: (EngineMonitor | null | undefined)[] = [];

  constructor(private readonly rules: Rules) {}

  /** With `refusable`, the event does not happen if anyone rejects it, so nobody may take it then. */
  step(event: Event, audience: readonly number[], refusable: boolean, listener: FaultListener): readonly Rejection[] {
    const rejecting =
      refusable && audience.length > 1 ? audience.filter((i) => this.use(i, rejects, event, listener)) : undefined;
    const stepping = rejecting?.length ? rejecting : audience;
    let rejections = NONE;
    for (let i = 0; i < stepping.length; i++) {
      const violation = this.use(stepping[i], violationAt, event, listener);
      if (violation) rejections = [...rejections, { spec: this.rules.specs[stepping[i]], violation }];
    }
    return rejections;
  }

  verdictOf(position: number): Verdict {
    const monitor = this.monitors[position];
    return monitor === null ? 'currently_true' : (monitor ?? this.rules.specs[position].monitor()).verdict;
  }

  get verdict(): Verdict {
    return worstVerdict(this.rules.specs.map((_, i) => this.verdictOf(i)));
  }

  /** The violation of one monitor if the trace ends here. */
  end(position: number, listener: FaultListener): Violation | undefined {
    return this.use(position, violationAtEnd, undefined, listener);
  }

  private use<A, T>(
    position: number,
    work: (monitor: EngineMonitor, argument: A) => T,
    argument: A,
    listener: FaultListener,
  ): T | undefined {
    const { specs, maxObligations } = this.rules;
    if (this.monitors[position] === null) return undefined;
    try {
      this.monitors[position] ??= specs[position].startMonitor(true, maxObligations);
      return work(this.monitors[position], argument);
    } catch (error) {
      this.monitors[position] = null;
      listener.monitorFailed(error, specs[position]);
      return undefined;
    }
  }
}
