import { type CompiledSpec, type EngineMonitor, type Event, type Verdict, type Violation, worstVerdict } from '#core';
import { listOf } from './lists.js';
import type { Reporter } from './reporter.js';
import type { Rules } from './rules/rules.js';

export interface Rejection {
  spec: CompiledSpec;
  violation: Violation;
}

export type FaultListener = Pick<Reporter, 'fault'>;

/** Hears of the deadlines that have been missed. */
export interface LateListener extends FaultListener {
  late(rejections: readonly Rejection[]): void;
}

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
  /** Only those whose time is the scope's own. */
  readonly time?: Time;
}

/** The passing of time, for some monitors. */
export interface Time {
  start(listener: LateListener): void;
  /** Looks at the clock now, rather than wait for a timer. */
  catchUp(): void;
  /** The trace is over, unless a further event comes. */
  pause(): void;
  /** A clock is running for all that is owed to this specification. */
  willTell(position: number): boolean;
}

function rejects(monitor: EngineMonitor, event: Event): boolean {
  return !monitor.accepts(event);
}

function violationAt(monitor: EngineMonitor, event: Event): Violation | undefined {
  return monitor.step(event) === 'false' ? monitor.violation : undefined;
}

function violationsUpTo(monitor: EngineMonitor, now: number): Violation[] {
  return monitor.lateBy(now);
}

function violationAtEnd(monitor: EngineMonitor, accepts: Rules['accepts']): Violation | undefined {
  // What is accepted must not hide what is owed beside it.
  for (const { explain } of accepts ? monitor.debts() : []) if (!accepts?.(explain())) return explain();
  return monitor.end() === 'false' ? monitor.violation : undefined;
}

/** One monitor for each specification of some rules. They skip a rejected event, so clean-up is never refused for it. */
export class MonitorGroup implements Monitors {
  /** `undefined` until its first event, and `null` after a fault. */
  readonly monitors: (EngineMonitor | null | undefined)[] = listOf();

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

  /** Monitors with clocks need this before each step. Gives what has become late. */
  advance(now: number, listener: FaultListener): Rejection[] {
    const { timed, specs } = this.rules;
    return timed.flatMap((i) =>
      (this.use(i, violationsUpTo, now, listener) ?? []).map((violation) => ({ spec: specs[i], violation })),
    );
  }

  get nextDeadline(): number | undefined {
    const deadlines = this.rules.timed.flatMap((i) => this.monitors[i]?.nextDeadline ?? []);
    return deadlines.length > 0 ? Math.min(...deadlines) : undefined;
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
    const { specs, settings } = this.rules;
    if (this.monitors[position] === null) return undefined;
    try {
      this.monitors[position] ??= specs[position].startMonitor(settings[position]);
      return work(this.monitors[position], argument);
    } catch (error) {
      this.monitors[position] = null;
      listener.fault(error, specs[position]);
      return undefined;
    }
  }
}
