import { isRecord } from '#core';

/** A client or cluster of node-redis or ioredis. */
export interface RedisClient {
  // biome-ignore lint/suspicious/noExplicitAny: the two libraries take different arguments
  eval(script: string, ...args: any[]): unknown;
}

const READY_POLL_MS = 10;
// A server that has stalled still takes commands, which would pile up in the client.
const MOST_UNANSWERED = 5_000;

export function isRedisClient(client: unknown): client is RedisClient {
  return isRecord(client) && typeof client.eval === 'function';
}

/** Runs scripts on one key, so that each stays within one slot of a cluster. */
export class Connection {
  private unanswered = 0;
  /** It has been waited for in vain, and is not waited for again until it has come back. */
  private isDown = false;

  constructor(private readonly client: RedisClient) {}

  /** Nothing is sent to a client that is offline: it would queue the command, and run it long after its time-out. */
  async run(script: string, key: string, args: string[], giveUpAt: number): Promise<unknown> {
    while (!this.isReady) {
      this.isDown ||= performance.now() + READY_POLL_MS >= giveUpAt;
      if (this.isDown) throw new Error('the Redis client is not connected');
      await new Promise((resolve) => setTimeout(resolve, READY_POLL_MS));
    }
    this.isDown = false;
    if (this.unanswered >= MOST_UNANSWERED) throw new Error(`Redis has left ${MOST_UNANSWERED} commands unanswered`);
    const { client } = this;
    this.unanswered++;
    try {
      return await ('defineCommand' in client
        ? client.eval(script, 1, key, ...args)
        : client.eval(script, { keys: [key], arguments: args }));
    } finally {
      this.unanswered--;
    }
  }

  private get isReady(): boolean {
    const { status, isReady, isOpen } = this.client as { status?: unknown; isReady?: boolean; isOpen?: boolean };
    // A lazy ioredis client waits for its first command.
    return typeof status === 'string' ? status === 'ready' || status === 'wait' : (isReady ?? isOpen ?? true);
  }
}
