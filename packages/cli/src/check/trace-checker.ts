import {
  type Censor,
  type CompiledSpec,
  Coverage,
  type Debt,
  type EngineMonitor,
  type Event,
  isRecord,
  type Origin,
  ownField,
  type Verdict,
  type Violation,
  worstVerdict,
} from '#core';
import { valueAt } from '../trace/fields.js';
import { PROCESS_FIELD, type Recorded } from '../trace/recording.js';
import { EventTimes, type TimeOptions } from '../trace/times.js';

/** Monitors of scopes that are over are kept for a while, since an event may come late. */
const ENDED_KEPT = 10_000;

export interface CheckerOptions extends TimeOptions {
  skipUnknown?: boolean;
  keepGoing?: boolean;
  /** A field, or a path such as `user.id`. */
  key?: string;
  censor?: Censor;
}

export interface Finding {
  violation: Violation;
  /** As JSON text, under `--key`. */
  key: string | undefined;
  /** The line of a rejected event, or the first whose time is past a deadline. */
  line: number | undefined;
}

export interface CheckedStep {
  event: Event;
  position: number;
  verdict: Verdict;
  /** If the specification has clocks. */
  time: number | undefined;
}

export interface CheckListener {
  onFinding(finding: Finding): void;
  /** After each event that a monitor got. `touched` is filled only if `tracesObligations` is set. */
  onStep?(step: CheckedStep, monitor: EngineMonitor, touched: Set<Origin>): void;
  /** Takes the place of `onFinding` for a monitor whose trace is over, and that is owed something. */
  onEnd?(debts: Debt[], key: string | undefined, where: Recorded): void;
  tracesObligations?: boolean;
}

function keyInRecording({ rmlProcess, rmlScope }: Recorded): string | undefined {
  return rmlScope === undefined ? rmlProcess : `${rmlProcess} scope ${rmlScope}`;
}

/** The same text for equal values, whatever the order of their keys. */
function keyText(key: unknown): string {
  if (typeof key !== 'object') return JSON.stringify(key);
  return JSON.stringify(key, (_, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}

/** Runs a recorded trace past one monitor, or one for each key. */
export class TraceChecker {
  events = 0;
  /** Events that fit no shape, and were skipped for it. */
  unknown = 0;
  /** Events that lack the key. */
  keyless = 0;
  violations = 0;
  readonly coverage: Coverage;
  readonly monitors = new Map<string | undefined, EngineMonitor>();
  private rejections = 0;
  private readonly ended = new Set<string | undefined>();
  /** Those that have been blamed for their end, and have taken no event since. */
  private readonly blamed = new WeakSet<EngineMonitor>();
  private only: EngineMonitor | undefined;
  private readonly touched = new Set<Origin>();
  /** The positions of the events that began what has been reported as late. Its never coming is no further news. */
  private readonly late = new Set<number | undefined>();
  private readonly times: EventTimes;
  /** The time that the trace has reached, and the keys whose traces go on. In a recording, for each process. */
  private readonly timelines = new Map<string | undefined, { now: number; keys: Set<string | undefined> }>();

  constructor(
    private readonly spec: CompiledSpec,
    private options: CheckerOptions,
    private readonly listener: CheckListener,
  ) {
    this.coverage = new Coverage(spec);
    this.times = new EventTimes(options);
  }

  get key(): string | undefined {
    return this.options.key;
  }

  /** After the last event, before the end of the trace is taken into account. */
  get verdict(): Verdict {
    return this.rejections > 0 ? 'false' : worstVerdict([...this.monitors.values()].map((monitor) => monitor.verdict));
  }

  /** Returns whether further events could change anything. */
  take(event: Event & Recorded, line: number): boolean {
    if (this.events === 0 && this.options.key === undefined && ownField(event, PROCESS_FIELD) !== undefined) {
      this.options = { ...this.options, key: PROCESS_FIELD, skipUnknown: true };
    }
    const { key: field, skipUnknown, keepGoing } = this.options;
    const isRecording = field === PROCESS_FIELD;
    const time = this.spec.program.isTimed ? this.timeOf(event, line) : undefined;
    if (isRecording && event.rmlEnd !== undefined) return this.endScope(event, line);
    const isOwn = this.coverage.admits(event);
    if (!isOwn && this.times.isOnlyTime(event)) return this.passTime(event, line);
    this.events++;
    if (!isOwn && skipUnknown) {
      this.unknown++;
      return true;
    }
    const value = field === undefined ? undefined : isRecording ? keyInRecording(event) : valueAt(event, field);
    if (field !== undefined && value === undefined) {
      this.keyless++;
      return true;
    }
    const key = field === undefined ? undefined : keyText(value);
    const monitor = this.only ?? this.monitorFor(key);
    if (this.spec.program.isTimed) {
      if (time === undefined) throw this.times.missing(this.spec.filename);
      this.advance(key, time, line, event);
    }
    if (monitor.verdict === 'false') return field !== undefined;

    const { listener, touched } = this;
    if (isRecording && listener.onEnd) this.blamed.delete(monitor);
    monitor.continueAt(this.events);
    if (touched.size > 0) touched.clear();
    const verdict = listener.tracesObligations ? monitor.stepTracing(event, touched) : monitor.step(event);
    listener.onStep?.({ event, position: this.events, verdict, time }, monitor, touched);
    if (verdict !== 'false') return true;
    this.rejections++;
    this.report(monitor.violation as Violation, key, line);
    return keepGoing === true || field !== undefined;
  }

  /** The trace has ended. With keys that the user chose, no key means nothing to check. */
  finish(): void {
    const { key } = this.options;
    if (this.monitors.size === 0 && (key === undefined || key === PROCESS_FIELD)) this.monitorFor(undefined);
    for (const { now, keys } of this.timelines.values()) for (const key of keys) this.advance(key, now, undefined);
    for (const [key, monitor] of this.monitors) if (!this.blamed.has(monitor)) this.end(monitor, key, {});
  }

  /** Keys do not wait for one another's times before the end, since a trace may be sorted by key. */
  private timeOf(event: Event, line: number): number | undefined {
    const time = this.times.of(event);
    if (time === undefined) return undefined;
    const timeline = this.timelineOf(event);
    timeline.now = Math.max(timeline.now, time);
    if (this.key === undefined) this.advance(undefined, time, line, event);
    return time;
  }

  private timelineOf({ rmlProcess }: Recorded): { now: number; keys: Set<string | undefined> } {
    const name = this.key === PROCESS_FIELD ? rmlProcess : undefined;
    const timeline = this.timelines.get(name) ?? { now: Number.NEGATIVE_INFINITY, keys: new Set() };
    this.timelines.set(name, timeline);
    return timeline;
  }

  private passTime(marks: Recorded, line: number): boolean {
    const { now, keys } = this.timelineOf(marks);
    if (this.key === PROCESS_FIELD) for (const key of keys) this.advance(key, now, line);
    return this.only?.verdict !== 'false';
  }

  /** `cause` is the line that has brought the key up. */
  private advance(key: string | undefined, time: number, line: number | undefined, cause?: Recorded): void {
    const isNew = cause !== undefined && !this.timelineOf(cause).keys.has(key);
    const monitor = this.monitorFor(key);
    if (isNew) this.timelineOf(cause).keys.add(key);
    const started = isNew && Number.isFinite(cause.rmlStart) ? monitor.lateBy(cause.rmlStart as number) : [];
    for (const violation of [...started, ...monitor.lateBy(time)]) {
      this.rejections++;
      this.late.add(violation.expected[0]?.since?.index);
      this.report(violation, key, line);
    }
  }

  private endScope(marks: Recorded, line: number): true {
    if (marks.rmlEnd !== this.spec.fingerprint) return true;
    const key = keyText(keyInRecording(marks));
    const monitor = this.monitorFor(key);
    if (this.spec.program.isTimed && marks.rmlTime !== undefined) this.advance(key, marks.rmlTime, line, marks);
    // As in a live scope, what has a deadline of its own is given until then.
    if (monitor.verdict === 'currently_false' && monitor.owesOnlyInTime()) return true;
    this.timelineOf(marks).keys.delete(key);
    this.end(monitor, key, marks);
    if (this.ended.add(key).size <= ENDED_KEPT) return true;
    const [oldest] = this.ended;
    this.ended.delete(oldest);
    this.monitors.delete(oldest);
    return true;
  }

  private end(monitor: EngineMonitor, key: string | undefined, where: Recorded): void {
    if (monitor.verdict !== 'currently_false') return;
    const debts = (): Debt[] => monitor.debts().filter(({ origin }) => !this.late.has(origin?.index));
    if (this.listener.onEnd) this.listener.onEnd(debts(), key, where);
    else if ((this.late.size === 0 || debts().length > 0) && monitor.end() === 'false')
      this.report(monitor.violation as Violation, key, undefined);
    this.blamed.add(monitor);
  }

  private monitorFor(key: string | undefined): EngineMonitor {
    let monitor = this.monitors.get(key);
    if (!monitor) {
      monitor = this.spec.startMonitor(this.spec.settingsOf({ recover: this.options.keepGoing }, this.options.censor));
      this.monitors.set(key, monitor);
      if (key === undefined) this.only = monitor;
    }
    return monitor;
  }

  private report(violation: Violation, key: string | undefined, line: number | undefined): void {
    this.violations++;
    this.listener.onFinding({ violation, key, line });
  }
}
