import { randomUUID } from 'node:crypto';
import type { Cursor, News, Reminders, Store, StoredState } from '#http';
import { steadyTime } from '#scope';
import type { Connection } from './connection.js';
import { RedisReminders } from './reminders.js';
import { APPEND, COMPACT, SHORTEN, TIME } from './scripts.js';

type Reply = [now: unknown, head: unknown, mark: unknown, wantsState: unknown, state: unknown[], entries: unknown[]];

const NO_CURSOR: Cursor = { position: -1, mark: '' };
/** A server that only polls would otherwise drift from Redis, or not follow a failover. */
const CLOCK_TRUSTED_FOR_MS = 10_000;

export class RedisStore implements Store {
  /** How far Redis's clock is ahead of ours, at the least. The first command learns that, and is too late for anything else. */
  private offset = Number.NEGATIVE_INFINITY;
  private offsetLearntAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly connection: Connection,
    private readonly prefix: string,
    private readonly timeout: number,
    readonly refusesOnFailure: boolean,
  ) {}

  append(
    key: string,
    lifetime: number | undefined,
    cursor: Cursor | undefined,
    entry: string,
    attempt: number,
  ): Promise<News> {
    // A process that is too busy to get its commands out in time allows itself more.
    const allowed = this.timeout * 2 ** Math.max(attempt - 1, 0);
    const notAfter = (): number => Math.max(Math.floor(steadyTime() + this.offset + allowed), 0);
    return this.exchange(key, cursor, () => [entry, notAfter(), lifetime ?? 0]);
  }

  read(key: string, cursor: Cursor | undefined): Promise<News> {
    return this.exchange(key, cursor, () => ['', 0, 0]);
  }

  async compact(key: string, { position, mark }: Cursor, { monitors, secrets }: StoredState): Promise<void> {
    const args = [String(position), mark, monitors, secrets, randomUUID()];
    await this.connection.run(COMPACT, this.prefix + key, () => args);
  }

  async shorten(key: string, { position, mark }: Cursor, lifetime: number): Promise<void> {
    await this.connection.run(SHORTEN, this.prefix + key, () => [position, mark, lifetime].map(String));
  }

  async clockOffset(): Promise<number> {
    if (steadyTime() - this.offsetLearntAt > CLOCK_TRUSTED_FOR_MS) {
      const [seconds, microseconds] = (await this.connection.run(TIME, this.prefix, () => [])) as unknown[];
      this.learnTime(Number(seconds) * 1_000 + Number(microseconds) / 1_000);
    }
    return this.offset;
  }

  reminders(name: string, lifetime: number): Reminders {
    return new RedisReminders(this.connection, this.prefix + name, lifetime);
  }

  private async exchange(key: string, cursor: Cursor | undefined, rest: () => (string | number)[]): Promise<News> {
    const { position, mark } = cursor ?? NO_CURSOR;
    const args = (): string[] => [position, mark, ...rest()].map(String);
    const reply = await this.connection.run(APPEND, this.prefix + key, args);
    const [now, head, newMark, wantsState, state, entries] = reply as Reply;
    this.learnTime(Number(now));
    return {
      state: state.length > 0 ? { monitors: String(state[0]), secrets: String(state[1]) } : undefined,
      entries: entries.map(String),
      cursor: { position: Number(head), mark: String(newMark) },
      wantsState: Number(wantsState) === 1,
    };
  }

  /** A reply that was slow to be read says too little. Slipping back a little each time follows a clock that is reset. */
  private learnTime(now: number): void {
    this.offsetLearntAt = steadyTime();
    this.offset = Math.max(now - this.offsetLearntAt, this.offset - 1);
  }
}
