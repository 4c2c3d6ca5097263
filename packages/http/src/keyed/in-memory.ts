import { LRUCache } from 'lru-cache';
import type { Event, Verdict } from '#core';
import {
  after,
  type FaultListener,
  MonitorGroup,
  type Monitors,
  outsideScopes,
  type Rejection,
  type Reporter,
  type Rules,
  Timekeeper,
} from '#scope';
import type { Findings } from '../report/findings.js';
import { type KeyReporter, namingRequest } from '../report/key-reporter.js';

const LONGEST_SWEEP_INTERVAL_MS = 10_000;

type Kept = MonitorGroup | Timekeeper;

function groupOf(kept: Kept): MonitorGroup {
  return kept instanceof Timekeeper ? kept.group : kept;
}

/** Monitors that live across requests, in memory. A key that is forgotten starts its protocol again. */
export class KeysInMemory {
  private readonly groups: LRUCache<string, Kept>;
  private sweep: NodeJS.Timeout | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
    private readonly keyReporter: KeyReporter,
    maxKeys: number,
    private readonly idleTimeout: number | undefined,
  ) {
    this.groups = new LRUCache({
      max: maxKeys,
      ...(idleTimeout && { ttl: idleTimeout, ttlResolution: 0, updateAgeOnGet: true }),
      dispose: (kept, _key, reason) => this.forget(kept, reason === 'evict' ? 'evicted' : 'expired'),
    });
  }

  get size(): number {
    this.groups.purgeStale();
    return this.groups.size;
  }

  /** Looks at the clock for every key. */
  catchUp(): void {
    for (const kept of this.rules.timed.length > 0 ? [...this.groups.values()] : []) (kept as Timekeeper).catchUp();
  }

  /** The key is looked up for each event, since it may be forgotten during a request. */
  monitorsOf(key: string, reporter: Reporter): Monitors {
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
        const kept = keys.use(key);
        if (groupOf(kept).monitors.includes(null)) keys.findings.keyUnchecked();
        return kept.step(
          kept instanceof Timekeeper ? namingRequest(event, reporter) : event,
          audience,
          refusable,
          listener,
        );
      },
    };
  }

  private use(key: string): Kept {
    let kept = this.groups.get(key);
    if (!kept) {
      kept = this.rules.timed.length > 0 ? this.timekeeperOf(key) : new MonitorGroup(this.rules);
      this.groups.set(key, kept);
      if (kept instanceof Timekeeper) kept.start(this.keyReporter);
      this.scheduleSweep();
    }
    return kept;
  }

  /** A key is not idle while a clock of its own is running. */
  private timekeeperOf(key: string): Timekeeper {
    let wasRunning = false;
    const keeper: Timekeeper = new Timekeeper(this.rules, () => {
      const isRunning = keeper.group.nextDeadline !== undefined;
      if (isRunning !== wasRunning && this.idleTimeout && this.groups.peek(key, { allowStale: true }) === keeper)
        this.groups.set(key, keeper, { ttl: isRunning ? 0 : this.idleTimeout });
      wasRunning = isRunning;
    });
    return keeper;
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

  private forget(kept: Kept, how: 'evicted' | 'expired'): void {
    const group = groupOf(kept);
    if (kept instanceof Timekeeper) kept.pause();
    this.findings.counts[how]++;
    if (group.verdict !== 'currently_false' && group.nextDeadline === undefined) return;
    this.findings.counts.forgottenUnfinished++;
    const why = how === 'evicted' ? 'to stay within `maxKeys`' : 'after `idleTimeout`';
    this.findings.notice(
      how,
      `a key was ${how} ${why}, with its protocol half finished. It has no verdict, and starts again if it returns.`,
    );
  }
}
