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

/** One monitor for each specification of some rules. They skip a rejected event, so clean-up is never refused for it. */
export class MonitorGroup {
  /** `undefined` until its first event, and `null` after a fault. */
  readonly monitors: (EngineMonitor | null | undefined)[] = [];

  constructor(private readonly rules: Rules) {}

  /** With `refusable`, the event does not happen if anyone rejects it, so nobody may take it then. */
  step(event: Event, audience: number[], refusable: boolean, listener: FaultListener): readonly Rejection[] {
    let rejections = NONE;
    const rejecting =
      refusable && audience.length > 1
        ? audience.filter((i) => this.use(i, listener, (monitor) => !monitor.accepts(event)))
        : [];
    for (const i of rejecting.length > 0 ? rejecting : audience) {
      const violation = this.use(i, listener, (monitor) => monitor.step(event) === 'false' && monitor.violation);
      if (violation) rejections = [...rejections, { spec: this.rules.specs[i], violation }];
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
    return this.use(position, listener, (monitor) => monitor.end() === 'false' && monitor.violation) || undefined;
  }

  private use<T>(position: number, listener: FaultListener, work: (monitor: EngineMonitor) => T): T | undefined {
    const { specs, maxObligations } = this.rules;
    if (this.monitors[position] === null) return undefined;
    try {
      this.monitors[position] ??= specs[position].startMonitor(true, maxObligations);
      return work(this.monitors[position]);
    } catch (error) {
      this.monitors[position] = null;
      listener.monitorFailed(error, specs[position]);
      return undefined;
    }
  }
}
