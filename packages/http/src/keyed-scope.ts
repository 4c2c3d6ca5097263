import type { Event, Verdict } from '#core';
import type { MonitorGroup, Rejection } from '#instrument';
import type { KeyedMonitors } from './keyed-monitors.js';
import { type Arrival, RequestScope } from './request-scope.js';

/** A request whose monitors outlive it. Its end is not the end of their trace. */
export abstract class SharingScope<Request> extends RequestScope<Request> {
  override owes(): boolean {
    return false;
  }

  /** Nothing else would look for what the request has released unseen. */
  override onWaiting(isWaiting: boolean): void {
    super.onWaiting(isWaiting);
    if (!isWaiting) this.reconcile();
  }

  /** A monitor that has given up stays so until its key is forgotten, which must not go unnoticed. */
  protected noteIfUnchecked(group: MonitorGroup): void {
    if (group.monitors.includes(null))
      this.guard.reporter.gap('unchecked', 'an event went unchecked, because the monitor of its key has given up');
  }
}

export class KeyedScope<Request> extends SharingScope<Request> {
  constructor(
    arrival: Arrival<Request>,
    private readonly monitors: KeyedMonitors,
    private readonly key: string,
  ) {
    super(arrival);
  }

  override get verdict(): Verdict {
    return this.firstViolation ? 'false' : this.monitors.peek(this.key).verdict;
  }

  protected override step(event: Event, audience: readonly number[], refusable: boolean): readonly Rejection[] {
    const group = this.monitors.use(this.key);
    this.noteIfUnchecked(group);
    return group.step(event, audience, refusable, this);
  }
}
