import { LRUCache } from 'lru-cache';
import type { Event, Verdict } from '#core';
import {
  after,
  type FaultListener,
  MonitorGroup,
  type Monitors,
  outsideScopes,
  type Rejection,
  type Rules,
} from '#scope';
import type { Findings } from '../report/findings.js';

const LONGEST_SWEEP_INTERVAL_MS = 10_000;

/** Monitors that live across requests, in memory. A key that is forgotten starts its protocol again. */
export class KeysInMemory {
  private readonly groups: LRUCache<string, MonitorGroup>;
  private sweep: NodeJS.Timeout | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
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

  /** The key is looked up for each event, since it may be forgotten during a request. */
  monitorsOf(key: string): Monitors {
    const keys = this;
    return {
      // Looking does not count as using.
      get verdict(): Verdict {
        return (keys.groups.peek(key) ?? new MonitorGroup(keys.rules)).verdict;
      },
      step(
        event: Event,
        audience: readonly number[],
        refusable: boolean,
        listener: FaultListener,
      ): readonly Rejection[] {
        const group = keys.use(key);
        if (group.monitors.includes(null)) keys.findings.keyUnchecked();
        return group.step(event, audience, refusable, listener);
      },
    };
  }

  private use(key: string): MonitorGroup {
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
    this.sweep = outsideScopes(() => after(sweep, Math.min(idleTimeout, LONGEST_SWEEP_INTERVAL_MS)).unref());
  }

  private forget(group: MonitorGroup, how: 'evicted' | 'expired'): void {
    this.findings.counts[how]++;
    if (group.verdict !== 'currently_false') return;
    this.findings.counts.forgottenUnfinished++;
    const why = how === 'evicted' ? 'to stay within `maxKeys`' : 'after `idleTimeout`';
    this.findings.notice(
      how,
      `a key was ${how} ${why}, with its protocol half finished. It has no verdict, and starts again if it returns.`,
    );
  }
}
