import { type CompiledSpec, type EngineMonitor, type Event, type Verdict, type Violation, worstVerdict } from '#core';
import type { Reporter } from './reporter.js';
import type { Rules } from './rules/rules.js';

export interface Rejection {
  spec: CompiledSpec;
  violation: Violation;
}

export type FaultListener = Pick<Reporter, 'fault'>;

export const NO_REJECTIONS: readonly Rejection[] = [];

/** Where a scope's monitors live: with the scope itself, under a key, in a store, or in another process. */
export interface Monitors {
  readonly verdict: Verdict;
  /** Their answers come later, as promises. */
  readonly isRemote?: boolean;
  /**
   * `audience` holds the positions of the specifications that get the event. With `refusable`, the event does not happen
   * if anyone rejects it, so nobody may take it then. An error says that it could not be checked, and must not happen.
   */
  step(
    event: Event,
    audience: readonly number[],
    refusable: boolean,
    listener: FaultListener,
  ): readonly Rejection[] | Promise<readonly Rejection[] | Error>;
  /** Only monitors whose trace ends with the scope have these two. */
  owes?(position: number): boolean;
  end?(position: number, listener: FaultListener): Violation | undefined;
}

function rejects(monitor: EngineMonitor, event: Event): boolean {
  return !monitor.accepts(event);
}

function violationAt(monitor: EngineMonitor, event: Event): Violation | undefined {
  return monitor.step(event) === 'false' ? monitor.violation : undefined;
}

function violationAtEnd(monitor: EngineMonitor, accepts: Rules['accepts']): Violation | undefined {
  // What is accepted must not hide what is owed beside it.
  for (const { explain } of accepts ? monitor.debts() : []) if (!accepts?.(explain())) return explain();
  return monitor.end() === 'false' ? monitor.violation : undefined;
}

/** One monitor for each specification of some rules. They skip a rejected event, so clean-up is never refused for it. */
export class MonitorGroup implements Monitors {
  /** `undefined` until its first event, and `null` after a fault. */
  readonly monitors: (EngineMonitor | null | undefined)[] = [];

  constructor(private readonly rules: Rules) {}

  step(event: Event, audience: readonly number[], refusable: boolean, listener: FaultListener): readonly Rejection[] {
    const rejecting =
      refusable && audience.length > 1 ? audience.filter((i) => this.use(i, rejects, event, listener)) : undefined;
    const stepping = rejecting?.length ? rejecting : audience;
    let rejections = NO_REJECTIONS;
    for (let i = 0; i < stepping.length; i++) {
      const violation = this.use(stepping[i], violationAt, event, listener);
      if (violation) rejections = [...rejections, { spec: this.rules.specs[stepping[i]], violation }];
    }
    return rejections;
  }

  get verdict(): Verdict {
    return worstVerdict(this.rules.specs.map((_, i) => this.verdictOf(i)));
  }

  owes(position: number): boolean {
    return this.verdictOf(position) === 'currently_false';
  }

  /** The violation of one monitor if the trace ends here. */
  end(position: number, listener: FaultListener): Violation | undefined {
    return this.use(position, violationAtEnd, this.rules.accepts, listener);
  }

  private verdictOf(position: number): Verdict {
    const monitor = this.monitors[position];
    return monitor === null ? 'currently_true' : (monitor?.verdict ?? this.rules.firstVerdicts[position]);
  }

  private use<A, T>(
    position: number,
    work: (monitor: EngineMonitor, argument: A) => T,
    argument: A,
    listener: FaultListener,
  ): T | undefined {
    const { specs, maxObligations, secrets } = this.rules;
    if (this.monitors[position] === null) return undefined;
    try {
      this.monitors[position] ??= specs[position].startMonitor(
        specs[position].settingsOf({ recover: true, maxObligations }, secrets.censors[position]),
      );
      return work(this.monitors[position], argument);
    } catch (error) {
      this.monitors[position] = null;
      listener.fault(error, specs[position]);
      return undefined;
    }
  }
}
