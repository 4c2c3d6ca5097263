import { unboundError } from '../check/program.js';
import type { Origin } from '../engine/binding.js';
import { originOf } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import { type State, settle, statusOfState, stepState, toNode } from '../engine/spine.js';
import type { Event } from '../events/values.js';
import { PROVISIONAL, type Verdict, verdictOf } from '../interpreter/status.js';
import { LimitError } from '../limits/limits.js';
import type { Censor } from '../report/censor.js';
import { answer, type Debt, debtsOf, explainEnd, explainRejection, type History } from '../report/explain.js';
import type { Expectation, Violation } from '../report/violation.js';
import { type Saved, type Snapshot, writeSnapshot } from '../snapshot/format.js';
import { showValue } from '../text/printable.js';

export interface MonitorOptions {
  /** Skip a rejected event and go on. Otherwise `'false'` is final. */
  recover?: boolean;
  /** With more open obligations than this, `step` throws a `LimitError`. The default fits the heap. */
  maxObligations?: number;
}

export interface Monitor {
  /** For the events so far. An event that `recover` skipped does not change it. */
  readonly verdict: Verdict;
  /** The latest violation that `step` or `end` found. */
  readonly violation: Violation | undefined;
  step(event: object): Verdict;
  /** Whether the trace may end here. */
  end(): 'true' | 'false';
  /** The state as JSON data, for `spec.restore`. */
  snapshot(): Snapshot;
}

const RECENT_EVENTS = 4;

/** A monitor, with the further operations that the other packages use. */
export class EngineMonitor implements Monitor {
  verdict: Verdict;
  violation: Violation | undefined = undefined;
  /** What began the obligation that the last rejected event was about, if it was about one. */
  lastConcerned: Origin | null = null;
  #state: State;
  #count = 0;
  #skipped = 0;
  // A ring: the latest event is at `#count % RECENT_EVENTS`.
  readonly #recent: (Event | null)[] = [null, null, null, null];
  #limitReached: LimitError | undefined = undefined;
  readonly #machine: Machine;
  readonly #recover: boolean;
  readonly #maxObligations: number;
  readonly #censor: Censor;

  constructor(machine: Machine, recover: boolean, maxObligations: number, censor: Censor, saved?: Saved) {
    this.#machine = machine;
    this.#recover = recover;
    this.#maxObligations = maxObligations;
    this.#censor = censor;
    this.#state = saved ? settle(saved.residual, machine) : machine.start();
    this.verdict = saved?.failed ? 'false' : verdictOf(statusOfState(this.#state));
    if (!saved) return;
    this.violation = saved.violation;
    this.#count = saved.count - saved.recent.length;
    for (const event of saved.recent) this.#recent[++this.#count % RECENT_EVENTS] = event;
  }

  step(event: object): Verdict {
    this.#classify(event);
    return this.#advance(event);
  }

  /** Whether `step` would take the event. Nothing changes. */
  accepts(event: object): boolean {
    this.#classify(event);
    this.#machine.stepper.begin(event, this.#count + 1);
    this.#machine.probes.nextEvent();
    return this.verdict !== 'false' && stepState(this.#state, this.#machine) !== null;
  }

  /** Gives the next event a position, for a trace of which this monitor gets only a part. */
  continueAt(position: number): void {
    this.#skipped = position - this.#count - 1;
  }

  end(): 'true' | 'false' {
    if (this.#limitReached) throw this.#limitReached;
    if (this.verdict === 'currently_false')
      this.violation = explainEnd(this.#state, this.#history(), this.#machine, this.#censor);
    return this.verdict === 'true' || this.verdict === 'currently_true' ? 'true' : 'false';
  }

  snapshot(): Snapshot {
    if (this.#limitReached) throw this.#limitReached;
    const { verdict, violation } = this;
    const saved = {
      ...this.#history(),
      residual: toNode(this.#state),
      recover: this.#recover,
      failed: verdict === 'false',
      violation,
    };
    return writeSnapshot(saved, this.#machine);
  }

  /** Some of the event types that could come next, or that have to come before the end. */
  expected(question: 'next' | 'owed', most?: number): { expected: Expectation[]; more: number } {
    return answer(question, this.#state, this.#machine, this.#censor, most);
  }

  /** What `end` would find, one obligation at a time and with none left out. */
  debts(): Debt[] {
    return this.verdict === 'currently_false' ? debtsOf(this.#state, this.#history(), this.#machine, this.#censor) : [];
  }

  /** Steps, and adds to `touched` the events that created the obligations which this one is part of. */
  stepTracing(event: object, touched: Set<Origin>): Verdict {
    const { stepper } = this.#machine;
    stepper.observer = (atom, env, waitingSince) => {
      const origin = atom.isBound(env) ? originOf(atom, env, waitingSince) : null;
      if (origin) touched.add(origin);
    };
    try {
      return this.step(event);
    } finally {
      stepper.observer = null;
    }
  }

  #classify(event: object): void {
    if (typeof event !== 'object' || event === null || Array.isArray(event)) {
      throw new TypeError(`an event must be an object, not ${showValue(event)}`);
    }
    this.#machine.classifier.classify(event);
  }

  #advance(event: Event): Verdict {
    if (this.verdict === 'false') return 'false';
    if (this.#limitReached) throw this.#limitReached;
    const machine = this.#machine;
    const { stepper } = machine;
    this.#recent[++this.#count % RECENT_EVENTS] = event;
    stepper.begin(event, this.#count + this.#skipped);
    machine.probes.nextEvent();

    const next = stepState(this.#state, machine);
    if (next === null) return this.#reject();
    const bindsLate = stepper.mark > 0;
    if (bindsLate) {
      const fault = stepper.fault();
      if (fault) throw unboundError(machine.program, fault);
      stepper.commit();
    }
    try {
      let state = settle(next, machine);
      // A spine caches its siblings' statuses, and a provisional one may just have changed.
      if (bindsLate && statusOfState(state) & PROVISIONAL) state = settle(toNode(state), machine);
      if (state.size > this.#maxObligations)
        throw new LimitError(`too many open obligations: the limit is ${this.#maxObligations}`);
      this.#state = state;
      this.verdict = verdictOf(statusOfState(state));
    } catch (error) {
      throw this.#giveUp(error);
    }
    return this.verdict;
  }

  #reject(): Verdict {
    [this.violation, this.lastConcerned] = explainRejection(this.#state, this.#history(), this.#machine, this.#censor);
    if (!this.#recover) this.verdict = 'false';
    return 'false';
  }

  #giveUp(error: unknown): unknown {
    if (error instanceof LimitError) {
      this.#limitReached = error;
      this.#state = this.#machine.start();
    }
    return error;
  }

  #history(): History {
    const recent = this.#recent
      .map((_, i) => this.#recent[(this.#count + 1 + i) % RECENT_EVENTS])
      .filter((event) => event !== null);
    return { recent, count: this.#count + this.#skipped };
  }
}
