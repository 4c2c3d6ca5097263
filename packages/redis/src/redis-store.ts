import { randomUUID } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import type { Cursor, News, Store, StoredState } from '#http';
import type { Connection } from './connection.js';
import { APPEND, COMPACT } from './scripts.js';

type Reply = [now: unknown, head: unknown, mark: unknown, wantsState: unknown, state: unknown[], entries: unknown[]];

const NO_CURSOR: Cursor = { position: -1, mark: '' };

export class RedisStore implements Store {
  /** How far Redis's clock is ahead of ours, at the least. The first command learns that, and is too late for anything else. */
  private clockOffset = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly connection: Connection,
    private readonly prefix: string,
    private readonly timeout: number,
    readonly refusesOnFailure: boolean,
  ) {}

  async append(
    key: string,
    lifetime: number | undefined,
    cursor: Cursor | undefined,
    entry: string,
    attempt: number,
  ): Promise<News> {
    const { position, mark } = cursor ?? NO_CURSOR;
    // A process that is too busy to get its commands out in time allows itself more.
    const allowed = this.timeout * 2 ** Math.max(attempt - 1, 0);
    const notAfter = (): number => Math.max(Math.floor(performance.now() + this.clockOffset + allowed), 0);
    const args = (): string[] => [position, mark, entry, notAfter(), lifetime ?? 0].map(String);
    const [now, head, newMark, wantsState, state, entries] = (await this.connection.run(
      APPEND,
      this.prefix + key,
      args,
    )) as Reply;
    // A reply that was slow to be read says too little. Slipping back a little each time follows a clock that is reset.
    this.clockOffset = Math.max(Number(now) - performance.now(), this.clockOffset - 1);
    return {
      state: state.length > 0 ? { monitors: String(state[0]), secrets: String(state[1]) } : undefined,
      entries: entries.map(String),
      cursor: { position: Number(head), mark: String(newMark) },
      wantsState: Number(wantsState) === 1,
    };
  }

  async compact(key: string, { position, mark }: Cursor, { monitors, secrets }: StoredState): Promise<void> {
    const args = [String(position), mark, monitors, secrets, randomUUID()];
    await this.connection.run(COMPACT, this.prefix + key, () => args);
  }
}
