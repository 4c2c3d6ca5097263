import timers from 'node:timers';
import type { Rules } from './rules.js';

// Taken now, so that a test's fake timers cannot keep a verdict from coming.
export const { setImmediate: afterIo, setTimeout: after, clearTimeout: cancel } = timers;

/**
 * What is known of a scope's work once it is out of sight, as is a handler whose client has left. It is over; it may be
 * going on; or it probably is, and so is waited for even if nothing is owed.
 */
export type Work = 'over' | 'possible' | 'likely';

/** What an `Ending` needs to know of its scope. */
export interface Judged {
  readonly rules: Rules;
  readonly pending: number;
  readonly perhapsPending: number;
  readonly work: Work;
  owes(): boolean;
  reconcile(): void;
  /** All has been quiet for long enough: what is owed now is a violation. */
  blame(): void;
  /** The scope has not come to rest in time, and still owes something. */
  giveUp(): void;
  /** Whether a verdict is outstanding has changed. */
  onWaiting(isWaiting: boolean): void;
}

/**
 * Decides when a scope whose work has ended gets its verdict. A scope that owes nothing gets it as soon as no call of its
 * own is pending. One that owes something has to be quiet for a while first. A later event starts all this again.
 */
export class Ending {
  private reviewing = false;
  private gaveUp = false;
  private quiet: NodeJS.Timeout | undefined;
  private patience: NodeJS.Timeout | undefined;

  constructor(
    private readonly scope: Judged,
    private waiting: boolean,
  ) {}

  stir(): void {
    if (!this.gaveUp) this.setWaiting(true);
    cancel(this.quiet);
    this.quiet = undefined;
    if (this.reviewing) return;
    this.reviewing = true;
    // What follows an outcome, such as the close after a last read, starts before the next turn.
    afterIo(() => this.review());
  }

  review(): void {
    const { scope } = this;
    const { grace, deadline } = scope.rules;
    if (scope.pending === 0 && scope.owes()) scope.reconcile();
    this.reviewing = false;
    if (scope.pending === 0 && scope.work !== 'likely' && !scope.owes()) {
      this.conclude();
      return;
    }
    cancel(this.quiet);
    if (scope.pending === 0) {
      const mayBeWorking = scope.work !== 'over' || scope.perhapsPending > 0;
      this.quiet = after(() => this.onQuiet(), mayBeWorking ? Math.max(deadline, grace) : grace);
      if (mayBeWorking) this.quiet.unref();
    }
    if (this.waiting)
      this.patience ??= after(() => this.losePatience(), Math.min(deadline + 2 * grace + 100, 2 ** 31 - 1)).unref();
  }

  private onQuiet(): void {
    // A call that began since has an outcome to come, which will stir the scope.
    if (this.scope.pending > 0) return;
    this.reviewing = true;
    this.scope.reconcile();
    this.reviewing = false;
    if (this.scope.owes()) this.scope.blame();
    this.conclude();
  }

  private losePatience(): void {
    this.patience = undefined;
    this.gaveUp = true;
    if (this.scope.owes()) this.scope.giveUp();
    this.setWaiting(false);
  }

  private conclude(): void {
    cancel(this.quiet);
    cancel(this.patience);
    this.quiet = this.patience = undefined;
    this.gaveUp = false;
    this.setWaiting(false);
  }

  private setWaiting(waiting: boolean): void {
    if (waiting === this.waiting) return;
    this.waiting = waiting;
    this.scope.onWaiting(waiting);
  }
}

/** The longer timers above let the process exit. Whoever awaits a verdict holds it open with this. */
export async function keepingAlive<T>(promise: Promise<T>): Promise<T> {
  const timer = after(() => {}, 2 ** 31 - 1);
  try {
    return await promise;
  } finally {
    cancel(timer);
  }
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterIo(resolve));
}
