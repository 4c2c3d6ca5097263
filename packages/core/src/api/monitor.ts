import { unboundError } from '../check/program.js';
import type { Origin } from '../engine/binding.js';
import type { Lateness } from '../engine/clocks.js';
import { expectationsOf, originOf } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import { deadlineOf } from '../engine/spine/frame.js';
import { stepState } from '../engine/spine/plan.js';
import { expireState, type State, settle, statusOfState, toNode } from '../engine/spine/spine.js';
import type { Event } from '../events/values.js';
import { PROVISIONAL, type Verdict, verdictOf } from '../interpreter/status.js';
import { LimitError } from '../limits/limits.js';
import { answer } from '../report/answer.js';
import type { Censor } from '../report/censor.js';
import { type Debt, debtsOf, explainEnd, explainLateness, explainRejection, type History } from '../report/explain.js';
import type { Expectation, Violation } from '../report/violation.js';
import { type Saved, type Snapshot, writeSnapshot } from '../snapshot/format.js';
import { printable, showValue } from '../text/printable.js';

export interface MonitorOptions {
  /** Skip a rejected event and go on. Otherwise `'false'` is final. */
  recover?: boolean;
  /** With more open obligations than this, `step` throws a `LimitError`. The default fits the heap. */
  maxObligations?: number;
  /** Leave out the events that fit no shape in the specification, as a live scope does. */
  skipUnknown?: boolean;
}

export type MonitorSettings = Required<MonitorOptions> & { censor: Censor };

export interface Monitor {
  /** For the events so far. An event that `recover` skipped does not change it. */
  readonly verdict: Verdict;
  /** The latest violation that `step`, `advance` or `end` found. */
  readonly violation: Violation | undefined;
  /** Once time has passed this, `advance` has something to do. */
  readonly nextDeadline: number | undefined;
  /** The event happens at the time that `advance` was last given. */
  step(event: object): Verdict;
  /**
   * Moves the time to `now`, in milliseconds. The first call starts the trace. With `recover`, each call gives `'false'`
   * for one late term, so call it again until it gives something else.
   */
  advance(now: number): Verdict;
  /** Whether the trace may end here. */
  end(): 'true' | 'false';
  /** The state as JSON data, for `spec.restore`. */
  snapshot(): Snapshot;
}

const RECENT_EVENTS = 4;
const NONE_LATE: Violation[] = [];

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
  /** In a specification with clocks, once it has been given. */
  #time: number | undefined = undefined;
  /** Late terms that `advance` has yet to tell of, the next one last. */
  #unreported: Violation[] = NONE_LATE;
  readonly #machine: Machine;
  readonly #settings: MonitorSettings;

  constructor(machine: Machine, settings: MonitorSettings, saved?: Saved) {
    this.#machine = machine;
    this.#settings = settings;
    this.#state = machine.start();
    if (saved) this.#restore(saved);
    this.verdict = saved?.failed ? 'false' : verdictOf(statusOfState(this.#state));
  }

  get nextDeadline(): number | undefined {
    if (this.verdict === 'false' || this.#time === undefined) return undefined;
    const deadline = this.#unreported.at(-1)?.deadline ?? deadlineOf(this.#state);
    return deadline === Number.POSITIVE_INFINITY ? undefined : deadline;
  }

  step(event: object): Verdict {
    if (this.#classify(event)) return this.#take(event);
    this.#skipped++;
    return this.verdict;
  }

  advance(now: number): Verdict {
    if (!Number.isFinite(now))
      throw new TypeError(`advance: expected a time in milliseconds, such as Date.now(), not ${showValue(now, 40)}`);
    if (this.verdict === 'false') return 'false';
    if (this.#limitReached) throw this.#limitReached;
    if (!this.#machine.program.isTimed) return this.verdict;
    const isFirst = this.#time === undefined;
    this.#time = Math.max(now, this.#time ?? now);
    this.#machine.clocks.set(this.#time, null);
    try {
      if (isFirst) this.#become(settle(this.#state, this.#machine));
      if (deadlineOf(this.#state) < this.#time) this.#passDeadlines(this.#time);
    } catch (error) {
      throw this.#giveUp(error);
    }
    if (this.#unreported.length === 0) return this.verdict;
    this.violation = this.#unreported.pop();
    return this.#fail();
  }

  /** Advances, and gives all that has become late. */
  lateBy(now: number): Violation[] {
    const late: Violation[] = [];
    while (this.verdict !== 'false' && this.advance(now) === 'false') late.push(this.violation as Violation);
    return late;
  }

  /** Whether `step` would take the event. Nothing changes. */
  accepts(event: object): boolean {
    this.#classify(event);
    this.#machine.stepper.begin(event, this.#count + 1);
    this.#machine.probes.nextEvent();
    return this.verdict !== 'false' && stepState(this.#state, this.#machine.stepper) !== null;
  }

  /** Whether a clock is running for all that is owed, so that time will tell. */
  owesOnlyInTime(): boolean {
    if (this.nextDeadline === undefined) return false;
    return expectationsOf(this.#state, 'owed', this.#machine).waiting.every(({ under }) => under);
  }

  /** Gives the next event a position, for a trace of which this monitor gets only a part. */
  continueAt(position: number): void {
    this.#skipped = position - this.#count - 1;
  }

  end(): 'true' | 'false' {
    if (this.#limitReached) throw this.#limitReached;
    if (this.verdict === 'currently_false')
      this.violation = explainEnd(this.#state, this.#history(), this.#machine, this.#settings.censor);
    return this.verdict === 'true' || this.verdict === 'currently_true' ? 'true' : 'false';
  }

  snapshot(): Snapshot {
    if (this.#limitReached) throw this.#limitReached;
    const { verdict, violation } = this;
    const saved = {
      ...this.#history(),
      residual: toNode(this.#state),
      recover: this.#settings.recover,
      skipUnknown: this.#settings.skipUnknown,
      time: this.#time,
      unreported: this.#unreported,
      failed: verdict === 'false',
      violation,
    };
    return writeSnapshot(saved, this.#machine);
  }

  /** Some of the event types that could come next, or that have to come before the end. */
  expected(question: 'next' | 'owed', most?: number): { expected: Expectation[]; more: number } {
    return answer(question, this.#state, this.#machine, this.#settings.censor, most);
  }

  /** What `end` would find, one obligation at a time and with none left out. */
  debts(): Debt[] {
    return this.verdict === 'currently_false'
      ? debtsOf(this.#state, this.#history(), this.#machine, this.#settings.censor)
      : [];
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

  #restore(saved: Saved): void {
    const machine = this.#machine;
    this.#time = saved.time;
    this.#unreported = saved.unreported;
    if (saved.time !== undefined) machine.clocks.set(saved.time, null);
    // Clocks wait for the time.
    if (saved.time !== undefined || !machine.program.isTimed) this.#state = settle(saved.residual, machine);
    this.violation = saved.violation;
    this.#count = saved.count - saved.recent.length;
    for (const event of saved.recent) this.#recent[++this.#count % RECENT_EVENTS] = event;
  }

  /** Says whether the event counts. */
  #classify(event: object): boolean {
    if (typeof event !== 'object' || event === null || Array.isArray(event)) {
      throw new TypeError(`an event must be an object, not ${showValue(event)}`);
    }
    const { classifier, program } = this.#machine;
    if (program.isTimed && this.#time === undefined) {
      const why = `${printable(program.source.filename)} has deadlines, so its monitor needs the time`;
      throw new TypeError(`step: ${why}. Call monitor.advance(ms) first, as in monitor.advance(Date.now()).`);
    }
    classifier.classify(event);
    return classifier.count > 0 || !this.#settings.skipUnknown;
  }

  #take(event: Event): Verdict {
    if (this.verdict === 'false') return 'false';
    if (this.#limitReached) throw this.#limitReached;
    const machine = this.#machine;
    const { stepper } = machine;
    this.#recent[++this.#count % RECENT_EVENTS] = event;
    stepper.begin(event, this.#count + this.#skipped);
    machine.probes.nextEvent();

    const next = stepState(this.#state, stepper);
    if (next === null) return this.#reject();
    const bindsLate = stepper.mark > 0;
    if (bindsLate) {
      const fault = stepper.fault();
      if (fault) throw unboundError(machine.program, fault);
      stepper.commit();
    }
    if (this.#time !== undefined) machine.clocks.set(this.#time, stepper.now());
    try {
      let state = settle(next, machine);
      // A spine caches its siblings' statuses, and a provisional one may just have changed.
      if (bindsLate && statusOfState(state) & PROVISIONAL) state = settle(toNode(state), machine);
      this.#become(state);
    } catch (error) {
      throw this.#giveUp(error);
    }
    return this.verdict;
  }

  #become(state: State): void {
    const { maxObligations } = this.#settings;
    if (state.size > maxObligations) throw new LimitError(`too many open obligations: the limit is ${maxObligations}`);
    this.#state = state;
    this.verdict = verdictOf(statusOfState(state));
  }

  #passDeadlines(now: number): void {
    const { recover, censor } = this.#settings;
    const found: Violation[] = [];
    let state = this.#state;
    while (deadlineOf(state) < now && (recover || found.length === 0)) {
      const late: Lateness<State>[] = [];
      state = expireState(state, late);
      for (const term of recover ? late : late.slice(0, 1))
        found.push(explainLateness(term, this.#history(), this.#machine, censor));
    }
    this.#become(state);
    if (found.length > 0) this.#unreported = found.reverse().concat(this.#unreported);
  }

  #reject(): Verdict {
    [this.violation, this.lastConcerned] = explainRejection(
      this.#state,
      this.#history(),
      this.#machine,
      this.#settings.censor,
    );
    return this.#fail();
  }

  #fail(): Verdict {
    if (!this.#settings.recover) this.verdict = 'false';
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
