import {
  type CompiledSpec,
  type Event,
  type Fields,
  messageLine,
  retold,
  shorten,
  type Verdict,
  type Violation,
} from '#core';
import { Ending, type Judged, type Waiter, type Work } from './ending.js';
import { listOf } from './lists.js';
import { type Marks, OTHER_PARTY } from './marks.js';
import type { Monitors, Rejection } from './monitors.js';
import { Holdings } from './ownership/holdings.js';
import { Pending } from './pending.js';
import { firstRefusal, type Refusal, type Stoppable } from './refusal.js';
import type { Finding, Reporter } from './reporter.js';
import type { Rules } from './rules/rules.js';

const NOBODY: readonly number[] = [];
const NO_LISTENERS: readonly EndListener[] = [];

type EndListener = (scope: Scope) => void;

/**
 * A stretch of work whose events are checked together: a request, a test, a process. They differ in where their monitors
 * live, and in how they report.
 */
export class Scope implements Judged {
  /** This scope, then those around it. They all hear what happens in it. */
  readonly lineage: readonly Scope[];
  readonly pending = new Pending();
  /** Set once what else happens here is no part of the protocol. */
  stopped = false;
  hasHeard = false;
  /** Of a request: the last that it has entered. */
  handler: { name: string } | undefined = undefined;
  /** While remote monitors have events to answer for. Gives the refusal of the last. */
  settling: Promise<Error | undefined> | undefined = undefined;
  /** After a first violation, further ones are mostly its consequences. */
  private violated: Set<CompiledSpec> | undefined = undefined;
  /** The positions of those that are owed only what has been accepted. */
  private excused = NOBODY;
  private held: Holdings | undefined = undefined;
  private ending: Ending | undefined = undefined;
  private endListeners: EndListener[] | undefined = undefined;

  constructor(
    readonly rules: Rules,
    private readonly monitors: Monitors,
    readonly reporter: Reporter,
    around: readonly Scope[] | undefined,
    public wantsStacks: boolean,
  ) {
    this.lineage = around ? listOf<Scope>(this, ...around) : listOf(this);
    monitors.time?.start({
      late: (rejections) => this.onLate(rejections),
      fault: (...args) => reporter.fault(...args),
    });
  }

  get verdict(): Verdict {
    return this.violated ? 'false' : this.monitors.verdict;
  }

  /** Once it has ended. */
  get work(): Work | undefined {
    return this.ending?.work;
  }

  get hasEnded(): boolean {
    return this.ending !== undefined;
  }

  get holdings(): Holdings {
    this.held ??= new Holdings();
    return this.held;
  }

  /** Never throws. `among` holds the positions of the only specifications that may get the event. */
  hear(event: Event, stoppable: Stoppable, among?: readonly number[]): Refusal {
    const audience = this.stopped ? NOBODY : this.rules.audienceOf(event, among);
    if (audience.length === 0) return undefined;
    this.hasHeard = true;
    const isRefusable = stoppable !== 'no' && this.canRefuse(event, stoppable);
    const answer = this.monitors.step(event, audience, isRefusable, this.reporter);
    if (answer instanceof Promise) return this.await(answer, event, audience, isRefusable);
    this.stir(audience);
    return answer.length === 0 ? undefined : this.rejected(answer, event, isRefusable);
  }

  /** Something has happened that concerns the specifications at these positions. */
  stir(audience: readonly number[] = NOBODY): void {
    this.ending?.stir(audience);
  }

  /** The work has gone out of sight. May be called again as more becomes known of it. */
  end(work: Work, waiter: Waiter): void {
    if (this.ending) {
      this.ending.work = work;
      this.stir();
    } else {
      this.ending = new Ending(this, waiter, work);
      this.monitors.time?.catchUp();
      for (const listener of this.endListeners?.splice(0) ?? NO_LISTENERS) listener(this);
      this.ending.review();
    }
  }

  /** The listener runs as the work goes out of sight, in time to hold the verdict up. It is added only once. */
  onEnd(listener: EndListener): void {
    this.endListeners ??= listOf();
    if (!this.endListeners.includes(listener)) this.endListeners.push(listener);
  }

  owing(): readonly number[] {
    const { specs } = this.rules;
    let positions = NOBODY;
    for (let i = 0; i < specs.length && !this.stopped; i++)
      if (this.monitors.owes?.(i) && !this.violated?.has(specs[i]) && !this.excused.includes(i))
        positions = [...positions, i];
    return positions;
  }

  /** Of those, the ones for which no deadline is still to come. */
  overdue(positions: readonly number[]): readonly number[] {
    const { time } = this.monitors;
    return time ? positions.filter((position) => !time.willTell(position)) : positions;
  }

  /** Looks for what has been released unseen, and at the clock. */
  reconcile(): void {
    this.held?.reconcile();
    this.monitors.time?.catchUp();
  }

  rest(): void {
    this.monitors.time?.pause();
  }

  /** What is owed to these specifications is a violation now. */
  blame(positions: readonly number[], note?: string): void {
    const things = new Set<string>();
    for (const position of positions) {
      const violation = this.monitors.end?.(position, this.reporter);
      if (!violation) continue;
      const spec = this.rules.specs[position];
      const thing = thingOf(spec, violation);
      if (this.isAccepted(violation)) this.excused = [...this.excused, position];
      else if (thing && things.size === things.add(thing).size) this.violated?.add(spec);
      else this.report(spec, this.findingOf(violation, [note, this.misspellingNote(position)], false, false));
    }
  }

  private onLate(rejections: readonly Rejection[]): void {
    if (!this.stopped) this.rejected(rejections, {}, false);
    this.stir();
  }

  private canRefuse(event: Event, stoppable: Stoppable): boolean {
    if (!this.reporter.refuse) return false;
    if (stoppable === 'after a wait' || !this.monitors.isRemote) return true;
    const { event: phase, name } = event as Fields;
    const message = `${name} cannot wait for the store, so a call that breaks the protocol still runs, and only its response is replaced. Make it async, or if it returns a promise, wrap it with { api: 'promise' }.`;
    if (phase === 'func_pre') this.reporter.warn({ kind: `${name} cannot wait`, message });
    return false;
  }

  private await(
    answer: Promise<readonly Rejection[] | Error>,
    event: Event,
    audience: readonly number[],
    isRefusable: boolean,
  ): Refusal {
    this.pending.add(1, audience);
    this.stir(audience);
    const settling = answer.then((outcome) => {
      if (this.settling === settling) this.settling = undefined;
      this.pending.add(-1, audience);
      this.stir(audience);
      return 'message' in outcome ? outcome : this.rejected(outcome, event, isRefusable);
    });
    this.settling = settling;
    return isRefusable ? settling : undefined;
  }

  private rejected(rejections: readonly Rejection[], event: Marks, isRefused: boolean): Error | undefined {
    const other = event[OTHER_PARTY];
    const note =
      other &&
      `${other} is involved too. A queue or pool can run one's code in the other's async context, so look at both.`;
    const standing = rejections.filter(({ violation }) => !this.isAccepted(violation));
    const [, ...repeats] = standing.filter(({ spec }) => this.rules.setting.isReadyMade(spec));
    for (const { spec } of repeats) this.violated = (this.violated ?? new Set<CompiledSpec>()).add(spec);
    const [first] = standing.map(({ spec, violation }) => {
      const finding = this.findingOf(violation, [note], isRefused, other !== undefined);
      this.report(spec, finding);
      return finding;
    });
    return isRefused && first ? this.reporter.refuse?.(first) : undefined;
  }

  private isAccepted(violation: Violation): boolean {
    const { accepts } = this.rules;
    return accepts !== undefined && guarded([this], 'accept', () => accepts(violation)) === true;
  }

  private findingOf(
    violation: Violation,
    notes: (string | undefined)[],
    isRefused: boolean,
    involvesOthers: boolean,
  ): Finding {
    const lines = [
      ...notes.flatMap((note) => (note ? [messageLine('note', note)] : [])),
      ...this.rules.setting.hintsFor(violation),
    ];
    return { violation: retold(violation, this.reporter.subject, lines), isRefused, involvesOthers };
  }

  private report(spec: CompiledSpec, finding: Finding): void {
    this.violated ??= new Set();
    if (this.violated.size < this.violated.add(spec).size) this.reporter.violation(finding);
  }

  /** A misspelt shape looks like something that never happens. Ready-made specifications have none. */
  private misspellingNote(position: number): string | undefined {
    const isUsers = this.rules.specs[position].program.annotations.instruments.length === 0;
    const unmatched = isUsers ? this.rules.neverMatched(position) : [];
    return unmatched.length > 0 ? `never matched so far: ${shorten(unmatched.join(', '), 200)}` : undefined;
  }
}

export function isRequest({ reporter }: Scope): boolean {
  return reporter.isRequest === true;
}

/** Names what is owed, so that several specifications of one library, such as of clients and transactions, tell of it once. */
export function thingOf({ program }: CompiledSpec, { expected }: Violation): string | undefined {
  const [library] = String(expected[0]?.since?.event.name).split('.');
  const values = Object.values(expected[0]?.bindings ?? {});
  return program.annotations.instruments.length > 0 && values.length > 0
    ? JSON.stringify([library, values])
    : undefined;
}

/**
 * Tells each scope, innermost first. An event that one refuses does not happen, so those around it hear nothing. With the
 * name of its `call`, only the specifications that speak of such calls are asked.
 */
export function announce(scopes: readonly Scope[], event: Event, stoppable: Stoppable, call?: string): Refusal {
  if (scopes.length === 1) return tell(scopes[0], event, stoppable, call);
  return firstRefusal(scopes, (scope) => tell(scope, event, stoppable, call));
}

function tell(scope: Scope, event: Event, stoppable: Stoppable, call: string | undefined): Refusal {
  return scope.hear(event, stoppable, call === undefined ? undefined : scope.rules.interestIn(call).audience);
}

/** Runs a function of the user's on behalf of some scopes. What it throws is theirs to report, and gives `undefined`. */
export function guarded<T>(scopes: readonly Scope[], source: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    scopes[0]?.reporter.fault(error, source);
    return undefined;
  }
}

/** Tells those of the scopes that speak of such calls that some cannot be seen. */
export function warnBlind(scopes: readonly Scope[], names: string[], why: string, isCertain: boolean): void {
  for (const { rules, reporter } of scopes) {
    const specs = rules.speakingOf(names).filter((spec) => isCertain || !rules.setting.isQuiet(spec));
    const message = `${specs.map(({ filename }) => filename).join(' and ')} cannot check ${why}`;
    if (specs.length > 0) reporter.warn({ kind: why, message, blind: { specs, isCertain } });
  }
}
