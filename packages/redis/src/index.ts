import { A_DURATION, A_STRING, checkOptions, oneOf } from '#core';
import type { Store } from '#http';
import { Connection, isRedisClient, type RedisClient } from './connection.js';
import { RedisStore } from './redis-store.js';

export interface RedisStoreOptions {
  /** Put before every key. Default 'rml:'. */
  prefix?: string;
  /** Milliseconds for which Redis may stay silent. Default 1000. */
  timeout?: number;
  /** What happens to a request when Redis fails or is too slow. Either way it is reported. Default 'allow'. */
  onFailure?: 'allow' | 'refuse';
}

/** Shares keyed monitors between servers, through a client or cluster of node-redis or ioredis. */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  if (!isRedisClient(client))
    throw new TypeError('redisStore: expected a client of node-redis or ioredis. If it is a promise, await it first.');
  checkOptions('redisStore', options, { prefix: A_STRING, timeout: A_DURATION, onFailure: oneOf('allow', 'refuse') });
  const { prefix = 'rml:', timeout = 1_000, onFailure } = options;
  return new RedisStore(new Connection(client, timeout), prefix, timeout, onFailure === 'refuse');
}
