import { after, outsideScopes, type Rules, timeBy } from '#scope';
import type { Cursor, Reminder, Reminders, Store } from './store.js';

const POLL_EVERY_MS = 250;
/** By then, an entry that is on its way has been added or never will be. */
const WRITTEN_WITHIN_MS = 2_000;
/** For this long past a deadline, every server may be down. */
const LONGEST_OUTAGE_MS = 7 * 86_400_000;

/**
 * Sees to it that some server looks at a key in a store when its deadline has passed, whichever server set it. The one
 * that then moves the key's time past the deadline, in the key's log, is the one that reports it.
 */
export class StoredTime {
  /** Of a key that has just had an event, and so may have started any clock. */
  readonly lifetime: number | undefined;
  private readonly reminders: Reminders;
  private polling: Promise<void> = Promise.resolve();

  constructor(
    private readonly rules: Rules,
    private readonly store: Store,
    name: string,
    private readonly idleTimeout: number | undefined,
    private readonly keys: { lookAt(key: string): Promise<number | undefined>; onFailure(error: unknown): void },
  ) {
    const longest =
      Math.ceil(Math.max(...rules.specs.map(({ program }) => program.longestDuration))) + LONGEST_OUTAGE_MS;
    this.lifetime = idleTimeout && idleTimeout + longest;
    this.reminders = store.reminders(name, longest);
    this.pollLater();
  }

  /** What to add to this server's time. A clock that a test supplies is taken to be every server's. */
  async offset(): Promise<number> {
    return this.rules.clock ? 0 : this.store.clockOffset();
  }

  /** Only the events show which clocks they start, and this server may die before it has said so. */
  beforeEvents(key: string, offset: number): Promise<void> {
    const second = Math.ceil((timeBy(this.rules) + offset + WRITTEN_WITHIN_MS) / 1_000);
    return this.reminders.add({ key, time: second * 1_000 });
  }

  async followUp(key: string, cursor: Cursor, deadline: number | undefined): Promise<void> {
    if (deadline !== undefined) await this.reminders.add({ key, time: deadline });
    else if (this.idleTimeout) await this.store.shorten(key, cursor, this.idleTimeout);
  }

  /** Sees to all that is due, unless another server is doing so. */
  poll(): Promise<void> {
    this.polling = this.polling.then(() => this.seeToDue()).catch((error) => this.keys.onFailure(error));
    return this.polling;
  }

  private pollLater(): void {
    outsideScopes(() => after(() => this.poll().then(() => this.pollLater()), POLL_EVERY_MS).unref());
  }

  private async seeToDue(): Promise<void> {
    const seeTo = async (reminder: Reminder): Promise<void> => {
      const nextDeadline = await this.keys.lookAt(reminder.key);
      if (nextDeadline !== reminder.time) await this.reminders.remove(reminder);
    };
    while (this.reminders.isReachable) {
      const offset = await this.offset();
      const due = await this.reminders.claim(timeBy(this.rules) + offset);
      if (due.length === 0) return;
      await Promise.all(due.map(seeTo));
    }
  }
}
