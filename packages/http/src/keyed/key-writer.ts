import { outsideScopes, type Rules } from '#scope';
import { Replica, type Step, type Stepped } from './replica.js';
import type { Cursor, Store } from './store.js';
import type { StoredTime } from './stored-time.js';

const STEPS_PER_ENTRY = 1_000;
const MOST_ATTEMPTS = 20;

export interface Queued extends Step {
  /** An earlier event of its request has been lost, so it would be judged wrongly. */
  isDropped(): boolean;
  settle(outcome: Stepped | { error: unknown } | undefined): void;
}

/** What the keys of one middleware have in common. */
export interface KeySpace {
  readonly rules: Rules;
  readonly store: Store;
  readonly lifetime: number | undefined;
  /** If the specifications have clocks. */
  readonly time: StoredTime | undefined;
}

/** Writes one key's events to the store. Those that come while it waits go together, as the next entry. */
export class KeyWriter {
  private readonly replica: Replica;
  private queue: Queued[] | undefined;

  constructor(
    private readonly space: KeySpace,
    private readonly key: string,
  ) {
    this.replica = new Replica(space.rules, space.rules.secrets.pseudonyms(key));
  }

  add(step: Queued): void {
    if (this.queue) this.queue.push(step);
    else outsideScopes(() => this.drain([step]));
  }

  /** Arranges for what has to happen to the key next, as far as this server has read its log. Gives its next deadline. */
  async followUp(): Promise<number | undefined> {
    const { cursor, nextDeadline } = this.replica;
    await this.space.time?.followUp(this.key, cursor as Cursor, nextDeadline);
    return nextDeadline;
  }

  private async drain(queue: Queued[]): Promise<void> {
    this.queue = queue;
    await undefined;
    while (queue.length > 0) {
      const batch = queue.splice(0, STEPS_PER_ENTRY);
      const steps = batch.filter((step) => !step.isDropped());
      const outcomes = await this.write(steps).catch((error) => steps.map(() => ({ error })));
      let next = 0;
      for (const step of batch) step.settle(step === steps[next] ? outcomes[next++] : undefined);
    }
    this.queue = undefined;
  }

  private async write(steps: Step[]): Promise<Stepped[]> {
    const { key, replica } = this;
    const { store, time, lifetime } = this.space;
    if (steps.length === 0) return [];
    const clockOffset = time ? await time.offset() : 0;
    if (steps.some(({ event }) => event)) await time?.beforeEvents(key, clockOffset);
    else if (!(await this.isDueBy((steps[steps.length - 1].time as number) + clockOffset))) return [];
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const entry = replica.entryOf(steps, clockOffset);
      const news = await store.append(key, time ? time.lifetime : lifetime, replica.cursor, entry, attempt);
      const outcomes = replica.catchUp(news, entry, steps);
      if (!outcomes) continue;
      // Nothing depends on these. The store asks again for the first, and a reminder has been left for the second.
      if (news.wantsState) store.compact(key, news.cursor, replica.state).catch(() => {});
      if (time) this.followUp().catch(() => {});
      return outcomes;
    }
    throw new Error(`the store has turned the events away ${MOST_ATTEMPTS} times`);
  }

  private async isDueBy(now: number): Promise<boolean> {
    const { replica } = this;
    replica.catchUp(await this.space.store.read(this.key, replica.cursor));
    return (replica.nextDeadline ?? now) < now;
  }
}
