import { LRUCache } from 'lru-cache';
import { type Event, type Verdict, worstVerdict } from '#core';
import { type FaultListener, type Monitors, NO_REJECTIONS, outsideScopes, type Rejection, type Rules } from '#scope';
import type { Findings } from '../report/findings.js';
import type { RequestReporter } from '../report/request-reporter.js';
import { Replica, type Step, type Stepped } from './replica.js';
import type { Store } from './store.js';

const REPLICAS_KEPT = 10_000;
const STEPS_PER_ENTRY = 1_000;
const MOST_ATTEMPTS = 20;

interface Queued extends Step {
  /** An earlier event of its request has been lost, so it would be judged wrongly. */
  isDropped(): boolean;
  settle(outcome: Stepped | { error: unknown } | undefined): void;
}

/** Writes one key's events to the store. Those that come while it waits go together, as the next entry. */
class KeyWriter {
  private readonly replica: Replica;
  private queue: Queued[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly key: string,
    private readonly lifetime: number | undefined,
    rules: Rules,
  ) {
    this.replica = new Replica(rules, rules.secrets.pseudonyms(key));
  }

  add(step: Queued): void {
    if (this.queue) this.queue.push(step);
    else outsideScopes(() => this.drain([step]));
  }

  private async drain(queue: Queued[]): Promise<void> {
    this.queue = queue;
    await undefined;
    while (queue.length > 0) {
      const batch = queue.splice(0, STEPS_PER_ENTRY);
      const steps = batch.filter((step) => !step.isDropped());
      const outcomes = await this.write(steps).catch((error) => steps.map(() => ({ error })));
      let next = 0;
      for (const step of batch) step.settle(step === steps[next] ? outcomes[next++] : undefined);
    }
    this.queue = undefined;
  }

  private async write(steps: Step[]): Promise<Stepped[]> {
    const { store, key, replica } = this;
    if (steps.length === 0) return [];
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const entry = replica.entryOf(steps);
      const news = await store.append(key, this.lifetime, replica.cursor, entry, attempt);
      const outcomes = replica.catchUp(news, entry, steps);
      if (!outcomes) continue;
      // Nothing depends on it, and the store asks again if it is lost.
      if (news.wantsState) store.compact(key, news.cursor, replica.state).catch(() => {});
      return outcomes;
    }
    throw new Error(`the store has turned the events away ${MOST_ATTEMPTS} times`);
  }
}

/** The monitors of one request's key. */
class StoredMonitors implements Monitors {
  readonly isRemote = true;
  private failure: { refusal: Error | undefined } | undefined;

  constructor(
    public verdict: Verdict,
    private readonly writer: () => KeyWriter,
    private readonly onFailure: (error: unknown) => Error | undefined,
    private readonly findings: Findings,
  ) {}

  step(
    event: Event,
    audience: readonly number[],
    refusable: boolean,
    listener: FaultListener,
  ): Promise<readonly Rejection[] | Error> {
    return new Promise((resolve) => {
      const settle: Queued['settle'] = (outcome) => {
        if (outcome && 'error' in outcome) this.failure ??= { refusal: this.onFailure(outcome.error) };
        if (!outcome || 'error' in outcome) return resolve(this.failure?.refusal ?? NO_REJECTIONS);
        if (outcome.isUnchecked) this.findings.keyUnchecked();
        this.verdict = outcome.verdict;
        resolve(outcome.rejections);
      };
      if (this.failure) settle(undefined);
      else this.writer().add({ event, audience, refusable, listener, settle, isDropped: () => !!this.failure });
    });
  }
}

/** Monitors that live across requests and servers. */
export class KeysInStore {
  private readonly writers: LRUCache<string, KeyWriter>;
  /** Keeps versions of a specification apart. */
  private readonly fingerprint: string;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
    private readonly store: Store,
    private readonly lifetime: number | undefined,
  ) {
    this.writers = new LRUCache({ max: REPLICAS_KEPT });
    this.fingerprint = rules.specs.map((spec) => spec.fingerprint).join('+');
  }

  monitorsOf(name: string, reporter: RequestReporter): Monitors {
    const { store, rules } = this;
    let writer: KeyWriter | undefined;
    // One writer keeps the request's events in order, and one with no event pushes no key out.
    const writerOnce = (): KeyWriter => {
      writer ??= this.writers.get(name) ?? new KeyWriter(store, `${this.fingerprint}:${name}`, this.lifetime, rules);
      this.writers.set(name, writer);
      return writer;
    };
    const onFailure = (error: unknown): Error | undefined => reporter.storeFailed(error, store.refusesOnFailure);
    return new StoredMonitors(worstVerdict(rules.firstVerdicts), writerOnce, onFailure, this.findings);
  }
}
