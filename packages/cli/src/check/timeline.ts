import type { EngineMonitor, Event, Expectation, Origin, Violation } from '#core';
import type { CheckedStep } from './trace-checker.js';

const MOST_ROWS = 500;
const MOST_FINISHED_LANES = 150;
const MOST_OPEN_LANES = 50;
const MOST_MARKS = 60;
const MOST_VIOLATIONS = 50;

/** One obligation, from the event that created it. */
export interface Lane {
  start: number;
  event: Event;
  /** Positions of the events that were part of it: the first few, and the last. */
  marks: number[];
  /** What it still waited for when a violation was found. */
  owed?: Expectation;
  /** The deadline that it has missed, and the last event before that was noticed. */
  missed?: { deadline: number; position: number };
}

/** What the page shows of a trace, in memory that does not grow with it: the stretch up to the first violation. */
export class Timeline {
  readonly violations: Violation[] = [];
  /** Of the first event, if the specification has clocks. */
  startTime: number | undefined;
  private recent: CheckedStep[] = [];
  private lanes = new Map<number, Lane>();
  /** The position up to which events are kept. */
  private horizon = Number.POSITIVE_INFINITY;

  get rows(): CheckedStep[] {
    return this.recent.slice(-MOST_ROWS);
  }

  /** Open obligations, and those that were last active, in the order of their creation. */
  get shownLanes(): Lane[] {
    return this.mostRelevantLanes().sort((a, b) => a.start - b.start);
  }

  addStep(step: CheckedStep, touched: Set<Origin>): void {
    const { position, verdict, time } = step;
    this.startTime ??= time;
    if (position > this.horizon) return;
    if (this.recent.push(step) > 2 * MOST_ROWS) this.recent = this.rows;
    if (verdict === 'false') {
      this.horizon = Math.min(this.horizon, position + MOST_ROWS / 2);
      return;
    }
    for (const { index, event: creator } of touched) {
      const { marks } = this.laneOf(index, creator);
      marks[Math.min(marks.length, MOST_MARKS)] = position;
    }
    if (this.lanes.size > 20 * MOST_FINISHED_LANES)
      this.lanes = new Map(this.mostRelevantLanes().map((lane) => [lane.start, lane]));
  }

  addViolation(violation: Violation, monitor: EngineMonitor | undefined): void {
    if (this.violations.length >= MOST_VIOLATIONS) return;
    this.violations.push(violation);
    if (violation.kind === 'late') this.markLate(violation);
    if (violation.kind !== 'incomplete' && this.violations.length > 1) return;
    for (const owed of monitor?.expected('owed', MOST_OPEN_LANES).expected ?? []) {
      if (owed.since) this.laneOf(owed.since.index, owed.since.event).owed ??= owed;
    }
  }

  private markLate({ expected: [owed], deadline }: Violation): void {
    const position = this.recent.at(-1)?.position ?? 0;
    this.horizon = Math.min(this.horizon, position + MOST_ROWS / 2);
    if (owed?.since)
      Object.assign(this.laneOf(owed.since.index, owed.since.event), { owed, missed: { deadline, position } });
  }

  private laneOf(start: number, event: Event): Lane {
    const lane = this.lanes.get(start) ?? { start, event, marks: [] };
    this.lanes.set(start, lane);
    return lane;
  }

  private mostRelevantLanes(): Lane[] {
    const all = [...this.lanes.values()];
    const finished = all.filter((lane) => !lane.owed).sort((a, b) => (b.marks.at(-1) ?? 0) - (a.marks.at(-1) ?? 0));
    return [...all.filter((lane) => lane.owed).slice(0, MOST_OPEN_LANES), ...finished.slice(0, MOST_FINISHED_LANES)];
  }
}
