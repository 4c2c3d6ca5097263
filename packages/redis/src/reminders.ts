import type { Reminder, Reminders } from '#http';
import type { Connection } from './connection.js';
import { ADD_REMINDER, CLAIM_REMINDERS, REMOVE_REMINDER } from './scripts.js';

const CLAIMED_FOR_MS = 5_000;

function memberOf({ time, key }: Reminder): string {
  return `${time} ${key}`;
}

/** A sorted set. It is a key of its own, so it works in a cluster. */
export class RedisReminders implements Reminders {
  constructor(
    private readonly connection: Connection,
    private readonly name: string,
    private readonly lifetime: number,
  ) {}

  get isReachable(): boolean {
    return this.connection.isReady;
  }

  async add(reminder: Reminder): Promise<void> {
    await this.run(ADD_REMINDER, reminder.time, memberOf(reminder), this.lifetime);
  }

  async claim(now: number): Promise<Reminder[]> {
    const members = (await this.run(CLAIM_REMINDERS, now, now + CLAIMED_FOR_MS)) as unknown[];
    return members.map((member) => String(member).split(' ')).map(([time, key]) => ({ time: Number(time), key }));
  }

  async remove(reminder: Reminder): Promise<void> {
    await this.run(REMOVE_REMINDER, memberOf(reminder));
  }

  private run(script: string, ...args: (string | number)[]): Promise<unknown> {
    return this.connection.run(script, this.name, () => args.map(String));
  }
}
