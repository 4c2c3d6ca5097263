import { performance } from 'node:perf_hooks';
import { isRecord } from '#core';
import { after } from '#scope';

/** A client or cluster of node-redis or ioredis. */
export interface RedisClient {
  // biome-ignore lint/suspicious/noExplicitAny: the two libraries take different arguments
  eval(script: string, ...args: any[]): unknown;
}

const NOT_CONNECTED = 'the Redis client is not connected';
const TICK_MS = 10;
/** Further commands wait here, so that none gets old in a queue that it cannot be taken out of. */
const MOST_UNDER_WAY = 1_000;
// A server that has stalled still takes commands, which would pile up in the client.
const MOST_ABANDONED = 5_000;

interface Command {
  number: number;
  silentFor: number;
  send(): unknown;
  resolve(reply: unknown): void;
  reject(error: unknown): void;
}

export function isRedisClient(client: unknown): client is RedisClient {
  return isRecord(client) && typeof client.eval === 'function';
}

/**
 * Runs scripts on one key, so that each stays within one slot of a cluster. A command times out only if Redis is silent.
 * Neither a long queue that moves nor a busy process counts, or load would be a way past a rule.
 */
export class Connection {
  private readonly unsent = new Set<Command>();
  private readonly underWay = new Set<Command>();
  private abandoned = 0;
  private lastNumber = 0;
  private earliestAnswered = Number.POSITIVE_INFINITY;
  private isTicking = false;
  /** It has been waited for in vain, and is not waited for again until it has come back. */
  private isDown = false;

  constructor(
    private readonly client: RedisClient,
    private readonly timeout: number,
  ) {}

  /** The script may be run more than once. `argsNow` is asked when it is sent. */
  run(script: string, key: string, argsNow: () => string[]): Promise<unknown> {
    const { client } = this;
    const send = (): unknown =>
      'defineCommand' in client
        ? client.eval(script, 1, key, ...argsNow())
        : client.eval(script, { keys: [key], arguments: argsNow() });
    return new Promise((resolve, reject) => {
      this.isDown &&= !this.isReady;
      if (this.isDown) throw new Error(NOT_CONNECTED);
      if (this.abandoned >= MOST_ABANDONED) throw new Error(`Redis has left ${MOST_ABANDONED} commands unanswered`);
      this.unsent.add({ number: ++this.lastNumber, silentFor: 0, send, resolve, reject });
      this.sendWaiting();
      if (!this.isTicking) this.awaitTick();
    });
  }

  /** Nothing is sent to a client that is offline: it would queue the command, and run it long after its time-out. */
  private sendWaiting(): void {
    for (const command of this.unsent) {
      if (this.underWay.size >= MOST_UNDER_WAY || !this.isReady) return;
      this.unsent.delete(command);
      this.send(command);
    }
  }

  private async send(command: Command): Promise<void> {
    this.underWay.add(command);
    let isLost = false;
    try {
      command.resolve(await command.send());
      this.earliestAnswered = Math.min(this.earliestAnswered, command.number);
    } catch (error) {
      isLost = !this.isReady;
      if (!isLost) command.reject(error ?? new Error('Redis failed'));
    }
    if (!this.underWay.delete(command)) this.abandoned--;
    else if (isLost) this.unsent.add(command);
    this.sendWaiting();
  }

  private awaitTick(): void {
    const since = performance.now();
    this.isTicking = true;
    // A tick that comes late says that this process was busy, and had no chance to hear from Redis.
    after(
      () => this.tick(Math.min(performance.now() - since, Math.max(this.timeout / 4, 1))),
      Math.min(TICK_MS, this.timeout),
    );
  }

  private tick(elapsed: number): void {
    this.sendWaiting();
    for (const commands of [this.underWay, this.unsent]) {
      for (const command of commands) {
        command.silentFor = this.earliestAnswered < command.number ? 0 : command.silentFor + elapsed;
        if (command.silentFor <= this.timeout) continue;
        commands.delete(command);
        if (commands === this.underWay) this.abandoned++;
        this.isDown = !this.isReady;
        command.reject(new Error(this.isDown ? NOT_CONNECTED : `Redis did not answer within ${this.timeout} ms`));
      }
    }
    this.earliestAnswered = Number.POSITIVE_INFINITY;
    this.isTicking = false;
    if (this.underWay.size + this.unsent.size > 0) this.awaitTick();
  }

  get isReady(): boolean {
    const { status, isReady, isOpen } = this.client as { status?: unknown; isReady?: boolean; isOpen?: boolean };
    // A lazy ioredis client waits for its first command.
    return typeof status === 'string' ? status === 'ready' || status === 'wait' : (isReady ?? isOpen ?? true);
  }
}
