import { LRUCache } from 'lru-cache';
import { after, detach, MonitorGroup, type Rules } from '#instrument';
import type { Reporter } from './reporter.js';

const LONGEST_SWEEP_INTERVAL_MS = 10_000;

/** Monitors that live across requests, in memory. A key that is forgotten starts its protocol again. */
export class KeyedMonitors {
  private readonly groups: LRUCache<string, MonitorGroup>;
  private sweep: NodeJS.Timeout | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly reporter: Reporter,
    maxKeys: number,
    private readonly idleTimeout: number | undefined,
  ) {
    this.groups = new LRUCache({
      max: maxKeys,
      ...(idleTimeout && { ttl: idleTimeout, ttlResolution: 0, updateAgeOnGet: true }),
      dispose: (group, _key, reason) => this.forget(group, reason === 'evict' ? 'evicted' : 'expired'),
    });
  }

  get size(): number {
    this.groups.purgeStale();
    return this.groups.size;
  }

  /** Looking does not count as using. */
  peek(key: string): MonitorGroup {
    return this.groups.peek(key) ?? new MonitorGroup(this.rules);
  }

  use(key: string): MonitorGroup {
    let group = this.groups.get(key);
    if (!group) {
      group = new MonitorGroup(this.rules);
      this.groups.set(key, group);
      this.scheduleSweep();
    }
    return group;
  }

  private scheduleSweep(): void {
    const { idleTimeout } = this;
    if (this.sweep || !idleTimeout) return;
    const sweep = (): void => {
      this.sweep = undefined;
      if (this.size > 0) this.scheduleSweep();
    };
    this.sweep = detach(() => after(sweep, Math.min(idleTimeout, LONGEST_SWEEP_INTERVAL_MS)).unref());
  }

  private forget(group: MonitorGroup, how: 'evicted' | 'expired'): void {
    this.reporter.counts[how]++;
    if (group.verdict !== 'currently_false') return;
    this.reporter.counts.forgottenUnfinished++;
    const why = how === 'evicted' ? 'to stay within `maxKeys`' : 'after `idleTimeout`';
    this.reporter.notice(
      how,
      `a key was ${how} ${why}, with its protocol half finished. It has no verdict, and starts again if it returns.`,
    );
  }
}
