import {
  type Censor,
  type CompiledSpec,
  Coverage,
  type EngineMonitor,
  type Event,
  isRecord,
  type Origin,
  ownField,
  type Verdict,
  type Violation,
  worstVerdict,
} from '#core';
import { PROCESS_FIELD, type Recorded } from '../trace/recording.js';

/** Monitors of scopes that are over are kept for a while, since an event may come late. */
const ENDED_KEPT = 10_000;

export interface CheckerOptions {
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
  /** The line of a rejected event. */
  line: number | undefined;
}

export interface CheckListener {
  onFinding(finding: Finding): void;
  /** After each event that a monitor got. `touched` is filled only if `tracesObligations` is set. */
  onStep?(event: Event, position: number, verdict: Verdict, monitor: EngineMonitor, touched: Set<Origin>): void;
  /** Takes the place of `onFinding` for a monitor whose trace is over, and that is owed something. */
  onEnd?(monitor: EngineMonitor, key: string | undefined, where: Recorded): void;
  tracesObligations?: boolean;
}

function valueAt(event: Event, path: string): unknown {
  const direct = ownField(event, path);
  if (direct !== undefined || !path.includes('.')) return direct;
  return path
    .split('.')
    .reduce<unknown>(
      (value, key) => (typeof value === 'object' && value !== null ? ownField(value, key) : undefined),
      event,
    );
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

  constructor(
    private readonly spec: CompiledSpec,
    private options: CheckerOptions,
    private readonly listener: CheckListener,
  ) {
    this.coverage = new Coverage(spec);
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
    if (isRecording && event.rmlEnd !== undefined) return this.endScope(event);
    this.events++;
    if (!this.coverage.admits(event) && skipUnknown) {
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
    if (monitor.verdict === 'false') return true;

    const { listener, touched } = this;
    if (isRecording && listener.onEnd) this.blamed.delete(monitor);
    monitor.continueAt(this.events);
    if (touched.size > 0) touched.clear();
    const verdict = listener.tracesObligations ? monitor.stepTracing(event, touched) : monitor.step(event);
    listener.onStep?.(event, this.events, verdict, monitor, touched);
    if (verdict !== 'false') return true;
    this.rejections++;
    this.report(monitor, key, line);
    return keepGoing === true || field !== undefined;
  }

  /** The trace has ended. With keys that the user chose, no key means nothing to check. */
  finish(): void {
    const { key } = this.options;
    if (this.monitors.size === 0 && (key === undefined || key === PROCESS_FIELD)) this.monitorFor(undefined);
    for (const [key, monitor] of this.monitors) if (!this.blamed.has(monitor)) this.end(monitor, key, {});
  }

  private endScope(marks: Recorded): true {
    if (marks.rmlEnd !== this.spec.fingerprint) return true;
    const key = keyText(keyInRecording(marks));
    this.end(this.monitorFor(key), key, marks);
    if (this.ended.add(key).size <= ENDED_KEPT) return true;
    const [oldest] = this.ended;
    this.ended.delete(oldest);
    this.monitors.delete(oldest);
    return true;
  }

  private end(monitor: EngineMonitor, key: string | undefined, where: Recorded): void {
    if (monitor.verdict !== 'currently_false') return;
    if (this.listener.onEnd) this.listener.onEnd(monitor, key, where);
    else if (monitor.end() === 'false') this.report(monitor, key, undefined);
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

  private report(monitor: EngineMonitor, key: string | undefined, line: number | undefined): void {
    this.violations++;
    this.listener.onFinding({ violation: monitor.violation as Violation, key, line });
  }
}
