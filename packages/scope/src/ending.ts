import { performance } from 'node:perf_hooks';
import { listOf } from './lists.js';
import type { Pending } from './pending.js';
import type { Rules } from './rules/rules.js';
import { afterAllowing, afterIo, cancel } from './timers.js';

/**
 * What is known of a scope's work once it is out of sight, as is a handler whose client has left. It is over; it may be
 * going on; or it probably is, and so is waited for even if nothing is owed.
 */
export type Work = 'over' | 'possible' | 'likely';

/** What an `Ending` needs to know of its scope. */
export interface Judged {
  readonly rules: Rules;
  readonly pending: Pending;
  /** The positions of the specifications that are owed something. */
  owing(): readonly number[];
  overdue(positions: readonly number[]): readonly number[];
  reconcile(): void;
  /** It has its verdict, until it is stirred again. */
  rest(): void;
  blame(positions: readonly number[], note?: string): void;
}

/** Whoever waits for a scope's verdict. */
export interface Waiter {
  /** Whether a verdict is outstanding has changed. */
  onWaiting(isWaiting: boolean): void;
  /** The scope has not come to rest in time, and still owes something. */
  giveUp(): void;
  readonly letsProcessExit?: boolean;
}

/** How many times as long others' calls may put off a verdict, where they show that the work itself is not done. */
const ROUNDS_FOR_UNFINISHED_WORK = 10;

/**
 * Decides when a scope whose work has ended gets its verdict. A scope that owes nothing gets it as soon as no call of its
 * own is pending. One that owes something has to be quiet for a while first. A later event starts all this again.
 */
export class Ending {
  private waiting = true;
  private reviewing = false;
  private quiet: NodeJS.Timeout | undefined;
  private patience: NodeJS.Timeout | undefined;
  /** How often patience has run out since the scope was last at rest. */
  private rounds = 0;
  private stirredAt = 0;
  private readonly stirredAtBySpec: number[] = listOf();

  constructor(
    private readonly scope: Judged,
    private readonly waiter: Waiter,
    public work: Work,
  ) {}

  /** Something has happened that concerns the specifications at these positions. */
  stir(audience: readonly number[]): void {
    this.stirredAt = performance.now();
    for (const position of audience) this.stirredAtBySpec[position] = this.stirredAt;
    if (this.rounds === 0) this.setWaiting(true);
    cancel(this.quiet);
    if (this.reviewing) return;
    this.reviewing = true;
    // What follows an outcome, such as the close after a last read, starts before the next turn.
    afterIo(() => this.review());
  }

  review(): void {
    const { scope } = this;
    const isIdle = scope.pending.certain === 0;
    const owed = isIdle ? this.stillOwed() : scope.owing();
    this.reviewing = false;
    if (isIdle && this.work !== 'likely' && owed.length === 0) {
      this.conclude();
      return;
    }
    cancel(this.quiet);
    if (isIdle) {
      this.quiet = afterAllowing(this.quietPeriod, () => this.onQuiet());
      if (this.mayBeWorking || this.waiter.letsProcessExit) this.quiet.unref();
    }
    if (this.waiting || owed.length > 0) this.startPatience();
  }

  private get mayBeWorking(): boolean {
    return this.work !== 'over' || this.scope.pending.doubtful > 0;
  }

  private get quietPeriod(): number {
    const { grace, deadline } = this.scope.rules;
    return this.mayBeWorking ? Math.max(deadline, grace) : grace;
  }

  /** After a look for what has been released unseen. What that look finds starts no further review. */
  private stillOwed(): readonly number[] {
    const { scope, reviewing } = this;
    if (scope.owing().length === 0) return scope.owing();
    this.reviewing = true;
    scope.reconcile();
    this.reviewing = reviewing;
    return scope.owing();
  }

  private onQuiet(): void {
    // A call that began since has an outcome to come, which will stir the scope.
    if (this.scope.pending.certain > 0) return;
    const note = `The client left, and the handler has been silent for ${this.scope.rules.deadline} ms. If it is only slow, raise \`deadline\`.`;
    const owed = this.stillOwed();
    const overdue = this.scope.overdue(owed);
    this.scope.blame(overdue, this.work === 'over' ? undefined : note);
    // What has a deadline of its own is given until then.
    if (overdue.length === owed.length) this.conclude();
  }

  private startPatience(): void {
    const { grace, deadline } = this.scope.rules;
    this.patience ??= afterAllowing(deadline + 2 * grace + 100, (overrun) => this.losePatience(overrun)).unref();
  }

  private losePatience(blockedFor: number): void {
    const { scope } = this;
    this.patience = undefined;
    this.rounds++;
    scope.blame(
      scope.overdue(this.longQuiet(blockedFor)),
      'Other work that it started is still going on. If that settles this, raise `deadline`.',
    );
    if (this.waiting && scope.owing().length > 0) this.waiter.giveUp();
    this.setWaiting(false);
    if (scope.owing().length > 0) this.startPatience();
  }

  /** The specifications that have been quiet for long enough, while only the calls of others keep the scope busy. */
  private longQuiet(blockedFor: number): readonly number[] {
    const { pending, rules } = this.scope;
    const now = performance.now();
    const isInOneLongCall = pending.certain > 0 && now - this.stirredAt >= rules.deadline;
    if ((this.work === 'likely' || isInOneLongCall) && this.rounds < ROUNDS_FOR_UNFINISHED_WORK) return [];
    const isQuiet = (position: number): boolean =>
      !pending.concerns(position) &&
      now - blockedFor - (this.stirredAtBySpec[position] ?? -Infinity) >= this.quietPeriod;
    const quiet = this.scope.owing().filter(isQuiet);
    if (quiet.length > 0) this.scope.reconcile();
    return this.scope.owing().filter((position) => quiet.includes(position));
  }

  private conclude(): void {
    cancel(this.quiet);
    cancel(this.patience);
    this.patience = undefined;
    this.rounds = 0;
    this.scope.rest();
    this.setWaiting(false);
  }

  private setWaiting(waiting: boolean): void {
    if (waiting === this.waiting) return;
    this.waiting = waiting;
    this.waiter.onWaiting(waiting);
  }
}
