import type { Event, Verdict, Violation } from '#core';
import { outsideScopes } from './context.js';
import {
  type FaultListener,
  type LateListener,
  MonitorGroup,
  type Monitors,
  type Rejection,
  type Time,
} from './monitors.js';
import type { Rules } from './rules/rules.js';
import { after, cancel, LONGEST_DELAY_MS, steadyTime } from './timers.js';

/** A clock of the user's that fails gives no time, which its monitors report. */
export function timeBy({ clock }: Rules): number {
  try {
    return (clock ?? steadyTime)();
  } catch {
    return Number.NaN;
  }
}

/** Monitors with clocks, in this process. It tells of a missed deadline when that passes, and holds no process open. */
export class Timekeeper implements Monitors, Time {
  readonly group: MonitorGroup;
  private listener: LateListener | undefined = undefined;
  private isPaused = false;
  private alarm: { deadline: number; cancel(): void } | undefined = undefined;

  /** `onLook` is called whenever the clocks that are running may have changed. */
  constructor(
    private readonly rules: Rules,
    private readonly onLook?: () => void,
  ) {
    this.group = new MonitorGroup(rules);
  }

  get time(): Time {
    return this;
  }

  get verdict(): Verdict {
    return this.group.verdict;
  }

  start(listener: LateListener): void {
    this.listener = listener;
    this.catchUp();
  }

  step(event: Event, audience: readonly number[], refusable: boolean, listener: FaultListener): readonly Rejection[] {
    this.isPaused = false;
    this.advance();
    const rejections = this.group.step(event, audience, refusable, listener);
    this.setAlarm();
    return rejections;
  }

  catchUp(): void {
    if (this.isPaused) return;
    this.advance();
    this.setAlarm();
  }

  pause(): void {
    this.isPaused = true;
    this.clearAlarm();
  }

  willTell(position: number): boolean {
    return this.group.monitors[position]?.owesOnlyInTime() ?? false;
  }

  owes(position: number): boolean {
    return this.group.owes(position);
  }

  end(position: number, listener: FaultListener): Violation | undefined {
    return this.group.end(position, listener);
  }

  private advance(): void {
    const listener = this.listener as LateListener;
    const late = this.group.advance(timeBy(this.rules), listener);
    if (late.length > 0) listener.late(late);
  }

  /** One that is too early is left: it costs one needless look. */
  private setAlarm(): void {
    const deadline = this.isPaused ? undefined : this.group.nextDeadline;
    this.onLook?.();
    if (deadline !== undefined && this.alarm && this.alarm.deadline <= deadline) return;
    this.clearAlarm();
    if (deadline === undefined) return;
    // A test that supplies the clock may have faked the timers too.
    const [set, clear] = this.rules.clock ? [globalThis.setTimeout, globalThis.clearTimeout] : [after, cancel];
    const ring = (): void => {
      this.alarm = undefined;
      this.catchUp();
    };
    const delay = Math.min(Math.floor(deadline - timeBy(this.rules)) + 1, LONGEST_DELAY_MS);
    const timer = outsideScopes(() => set(ring, Math.max(delay, 1)));
    timer.unref?.();
    this.alarm = { deadline, cancel: () => clear(timer) };
  }

  private clearAlarm(): void {
    this.alarm?.cancel();
    this.alarm = undefined;
  }
}

/** For a scope that has them to itself. */
export function ownMonitors(rules: Rules): Monitors {
  return rules.timed.length > 0 ? new Timekeeper(rules) : new MonitorGroup(rules);
}
