import { LRUCache } from 'lru-cache';
import { type Event, type Verdict, worstVerdict } from '#core';
import { type FaultListener, type Monitors, NO_REJECTIONS, type Rejection, type Rules, timeBy } from '#scope';
import type { Findings } from '../report/findings.js';
import { type KeyReporter, namingRequest } from '../report/key-reporter.js';
import type { RequestReporter } from '../report/request-reporter.js';
import { type KeySpace, KeyWriter, type Queued } from './key-writer.js';
import type { Store } from './store.js';
import { StoredTime } from './stored-time.js';

const REPLICAS_KEPT = 10_000;

/** The monitors of one request's key. */
class StoredMonitors implements Monitors {
  readonly isRemote = true;
  verdict: Verdict;
  private failure: { refusal: Error | undefined } | undefined;
  /** One writer keeps the request's events in order, and one with no event pushes no key out. */
  private writer: KeyWriter | undefined;

  constructor(
    private readonly keys: KeysInStore,
    private readonly key: string,
    private readonly reporter: RequestReporter,
  ) {
    this.verdict = worstVerdict(keys.rules.firstVerdicts);
  }

  step(
    event: Event,
    audience: readonly number[],
    refusable: boolean,
    listener: FaultListener,
  ): Promise<readonly Rejection[] | Error> {
    const { keys, reporter } = this;
    return new Promise((resolve) => {
      const settle: Queued['settle'] = (outcome) => {
        if (outcome && 'error' in outcome)
          this.failure ??= { refusal: reporter.storeFailed(outcome.error, keys.store.refusesOnFailure) };
        if (!outcome || 'error' in outcome) return resolve(this.failure?.refusal ?? NO_REJECTIONS);
        if (outcome.isUnchecked) keys.findings.keyUnchecked();
        keys.keyReporter.late(outcome.late);
        this.verdict = outcome.verdict;
        resolve(outcome.rejections);
      };
      if (this.failure) return settle(undefined);
      const stamped = keys.time
        ? { event: namingRequest(event, reporter), time: timeBy(keys.rules) }
        : { event, time: undefined };
      this.writer = keys.writerOf(this.key, this.writer);
      this.writer.add({ ...stamped, audience, refusable, listener, settle, isDropped: () => !!this.failure });
    });
  }
}

/** Monitors that live across requests and servers. */
export class KeysInStore implements KeySpace {
  readonly time: StoredTime | undefined;
  private readonly writers = new LRUCache<string, KeyWriter>({ max: REPLICAS_KEPT });
  /** Keeps versions of a specification apart. */
  private readonly fingerprint: string;

  constructor(
    readonly rules: Rules,
    readonly findings: Findings,
    readonly keyReporter: KeyReporter,
    readonly store: Store,
    readonly lifetime: number | undefined,
  ) {
    const { exposure } = rules.secrets;
    if (exposure) findings.warn({ kind: 'exposure', message: exposure });
    this.fingerprint = rules.specs.map((spec) => spec.fingerprint).join('+');
    if (rules.timed.length > 0) this.time = new StoredTime(rules, store, `${this.fingerprint}:due`, lifetime, this);
  }

  monitorsOf(name: string, reporter: RequestReporter): Monitors {
    return new StoredMonitors(this, `${this.fingerprint}:${name}`, reporter);
  }

  /** Counts as a use of the key. */
  writerOf(key: string, known?: KeyWriter): KeyWriter {
    const writer = known ?? this.writers.get(key) ?? new KeyWriter(this, key);
    this.writers.set(key, writer);
    return writer;
  }

  catchUp(): Promise<void> | undefined {
    return this.time?.poll();
  }

  /** Lets time pass for the key, if that takes it past a deadline. Gives the next one. */
  async lookAt(key: string): Promise<number | undefined> {
    const { keyReporter: listener } = this;
    const writer = this.writers.peek(key) ?? new KeyWriter(this, key);
    const step = { event: undefined, audience: [], refusable: false, time: timeBy(this.rules), listener };
    const outcome = await new Promise<Parameters<Queued['settle']>[0]>((settle) =>
      writer.add({ ...step, settle, isDropped: () => false }),
    );
    if (outcome && 'error' in outcome) throw outcome.error;
    listener.late(outcome?.late ?? NO_REJECTIONS);
    return writer.followUp();
  }

  onFailure(error: unknown): void {
    this.findings.deadlinesUnchecked(error);
  }
}
