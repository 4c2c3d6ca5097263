// A resource of your own: its events go to whoever acquired it, whichever context they happen in.
import { loadSpec } from 'rml-monitor';
import { instrumentResource } from 'rml-monitor/instrument';

export const lockProtocol = loadSpec(new URL('lock.rml', import.meta.url));

export class Locks {
  #waiting = new Map();

  async acquire(name) {
    if (this.#waiting.has(name)) await new Promise((resolve) => this.#waiting.get(name).push(resolve));
    else this.#waiting.set(name, []);
  }

  release(name) {
    const next = this.#waiting.get(name)?.shift();
    if (next) next();
    else this.#waiting.delete(name);
  }
}

instrumentResource({
  prefix: 'locks',
  acquire: { on: Locks, methods: ['acquire'], resource: 0 },
  release: { on: Locks, methods: ['release'], resource: 0 },
});

export async function withLock(locks, name, work) {
  await locks.acquire(name);
  try {
    return await work();
  } finally {
    locks.release(name);
  }
}

/** Keeps the lock if `work` throws. */
export async function withLockCarelessly(locks, name, work) {
  await locks.acquire(name);
  const result = await work();
  locks.release(name);
  return result;
}
