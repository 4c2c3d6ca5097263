import type { CompiledSpec, Event, Verdict } from '#core';
import { detach, MonitorGroup, type Rejection } from '#instrument';
import { SharingScope } from './keyed-scope.js';
import { describeError } from './reporter.js';
import type { Arrival } from './request-scope.js';
import type { Store } from './store.js';
import { readGroup, writeGroup } from './stored-state.js';

interface Queued {
  event: Event;
  audience: readonly number[];
  refusable: boolean;
}

/** What came of applying some events to a stored state. Only the attempt that was stored is acted on. */
interface Attempt {
  group: MonitorGroup;
  rejections: Rejection[];
  faults: [error: unknown, spec: CompiledSpec][];
  damage?: unknown;
}

function unavailable(cause: unknown): Error {
  return Object.assign(
    new Error('the request cannot be checked, because the store of its monitor has failed', { cause }),
    { status: 503, expose: false },
  );
}

/** A request whose monitors live in a store. Its events are queued, and its handler and its response wait for them. */
export class StoredScope<Request> extends SharingScope<Request> {
  private queue: Queued[] = [];
  private storing: Promise<void> | undefined;
  private isOpening = true;
  private refusal: Error | undefined;
  private lastVerdict: Verdict | undefined;

  constructor(
    arrival: Arrival<Request>,
    private readonly store: Store,
    private readonly key: string,
    private readonly lifetime: number | undefined,
  ) {
    super(arrival);
  }

  override get verdict(): Verdict {
    return this.firstViolation ? 'false' : (this.lastVerdict ?? super.verdict);
  }

  override open(): Promise<Error | undefined> | undefined {
    super.open();
    const decided = this.storing?.then(() => {
      this.isOpening = false;
      return this.refusal;
    });
    this.isOpening = decided !== undefined;
    return decided;
  }

  override onResponse(): Promise<void> | undefined {
    super.onResponse();
    return this.storing;
  }

  /** Only the request itself can be refused: any other call has gone ahead by the time the store answers. */
  protected override step(event: Event, audience: readonly number[], refusable: boolean): readonly Rejection[] {
    this.queue.push({ event, audience, refusable: refusable && this.isOpening });
    this.storing ??= detach(() => this.drain());
    return [];
  }

  private async drain(): Promise<void> {
    this.pending++;
    // Events of one tick go in one step.
    await undefined;
    while (this.queue.length > 0 && !this.stopped) {
      const batch = this.queue;
      this.queue = [];
      let attempt: Attempt | undefined;
      try {
        await this.store.update(this.key, this.lifetime, (state) => {
          attempt = this.attempt(state, batch);
          // A refused request changes nothing, so a flood of them cannot keep an honest one from being stored.
          return batch[0].refusable && attempt.rejections.length > 0
            ? undefined
            : writeGroup(attempt.group, this.rules);
        });
      } catch (error) {
        this.onStoreFailure(error);
        break;
      }
      this.accept(attempt as Attempt, batch[0].refusable);
    }
    this.storing = undefined;
    this.pending--;
    this.stir();
  }

  private attempt(state: string | undefined, batch: Queued[]): Attempt {
    const attempt: Attempt = { group: new MonitorGroup(this.rules), rejections: [], faults: [] };
    try {
      if (state !== undefined) attempt.group = readGroup(state, this.rules);
    } catch (error) {
      attempt.damage = error;
    }
    const listener = { monitorFailed: (error: unknown, spec: CompiledSpec) => attempt.faults.push([error, spec]) };
    for (const { event, audience, refusable } of batch)
      attempt.rejections.push(...attempt.group.step(event, audience, refusable, listener));
    return attempt;
  }

  private accept({ group, rejections, faults, damage }: Attempt, refusable: boolean): void {
    if (damage) this.guard.reporter.fault('restoring a stored monitor, which starts again,', damage);
    for (const [error, spec] of faults) this.monitorFailed(error, spec);
    if (faults.length === 0) this.noteIfUnchecked(group);
    this.lastVerdict = group.verdict;
    const refusal = rejections.length > 0 ? this.rejected(rejections, refusable) : undefined;
    if (!refusal) return;
    this.refusal = refusal;
    this.stop();
  }

  /** Later events of this request would be judged without the lost ones, so they are dropped too. */
  private onStoreFailure(error: unknown): void {
    const { reporter } = this.guard;
    const { refusesOnFailure } = this.store;
    reporter.counts.storeFailures++;
    reporter.gap(
      'store failure',
      `the store failed, so a request was ${refusesOnFailure ? 'refused' : 'let through unchecked'}: ${describeError(error)}`,
    );
    this.stopped = true;
    if (!refusesOnFailure) return;
    if (this.isOpening) this.refusal = unavailable(error);
    else this.failResponse(unavailable(error));
  }
}
