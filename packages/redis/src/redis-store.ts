import { randomUUID } from 'node:crypto';
import type { Store } from '#http';
import type { Connection } from './connection.js';

/**
 * A key is a hash of `state` and `revision`. Given a new state, the script stores it if the revision is still the one
 * that was read. It answers with what is there now. Revisions are random, so a command that a client sends again after
 * a reconnect finds its own revision, and counts once.
 */
const SCRIPT = `
local lifetime, expected, revision, state = tonumber(ARGV[1]), ARGV[2], ARGV[3], ARGV[4]
local current = redis.call('HGET', KEYS[1], 'revision') or ''
if state and current == expected then
  redis.call('HSET', KEYS[1], 'revision', revision, 'state', state)
  current = revision
end
if lifetime > 0 then redis.call('PEXPIRE', KEYS[1], lifetime) end
if current == revision then return {current} end
return {current, redis.call('HGET', KEYS[1], 'state') or ''}`;

interface Update {
  change: Parameters<Store['update']>[2];
  giveUpAt: number;
  isOver: boolean;
  finish(error?: unknown): void;
}

export class RedisStore implements Store {
  /** Updates that wait for the one under way on their key. They then go together, rather than race each other. */
  private readonly queues = new Map<string, Update[]>();

  constructor(
    private readonly connection: Connection,
    private readonly prefix: string,
    private readonly timeout: number,
    readonly refusesOnFailure: boolean,
  ) {}

  update(key: string, lifetime: number | undefined, change: Update['change']): Promise<void> {
    return new Promise((resolve, reject) => {
      const update: Update = {
        change,
        giveUpAt: performance.now() + this.timeout,
        isOver: false,
        finish(error) {
          update.isOver = true;
          clearTimeout(timer);
          if (error === undefined) resolve();
          else reject(error);
        },
      };
      const timer = setTimeout(
        () => update.finish(new Error(`Redis did not answer within ${this.timeout} ms`)),
        this.timeout,
      );
      const queue = this.queues.get(key);
      if (queue) queue.push(update);
      else this.drain(key, String(lifetime ?? 0), [update]);
    });
  }

  private async drain(key: string, lifetime: string, queue: Update[]): Promise<void> {
    this.queues.set(key, queue);
    while (queue.length > 0) {
      const batch = queue.splice(0).filter((update) => !update.isOver);
      if (batch.length === 0) continue;
      // The next batch does not wait for a command that may never be answered.
      await new Promise<void>((next) => {
        const timer = setTimeout(next, (batch.at(-1) as Update).giveUpAt - performance.now());
        const finish = (error?: unknown): void => {
          clearTimeout(timer);
          for (const update of batch) update.finish(error);
          next();
        };
        this.apply(this.prefix + key, lifetime, batch).then(finish, (error) =>
          finish(error ?? new Error('Redis failed')),
        );
      });
    }
    this.queues.delete(key);
  }

  /** Reads, changes and writes back, again and again until no other server has written in between. */
  private async apply(key: string, lifetime: string, batch: Update[]): Promise<void> {
    const { giveUpAt } = batch.at(-1) as Update;
    const run = async (...args: string[]): Promise<string[]> =>
      ((await this.connection.run(SCRIPT, key, [lifetime, ...args], giveUpAt)) as unknown[]).map(String);
    for (let [current, stored] = await run(); ; ) {
      let changed: string | undefined;
      for (const update of batch)
        if (!update.isOver) changed = update.change(changed ?? (stored || undefined)) ?? changed;
      if (changed === undefined) return;
      const revision = randomUUID();
      [current, stored] = await run(current, revision, changed);
      if (current === revision) return;
    }
  }
}
