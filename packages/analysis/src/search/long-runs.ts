import {
  allTerms,
  type CompiledSpec,
  type Event,
  type Expression,
  fitsShape,
  LimitError,
  operationsIn,
  type Program,
  SpecError,
} from '#core';
import { type Path, stepsOf, Wait } from './path.js';
import { valuesFitting } from './shape-samples.js';

const LONGEST_CYCLE = 3;
const MOST_ROUNDS = 2_000;
const MOST_STEPS = 200_000;
/** Keeps the new values of one round apart from those of the last. */
const STRIDE = 10;

/** The largest number that a count could be made of. */
function largestCount({ syntax }: Program): number {
  const terms = syntax.equations.flatMap(({ body }) => allTerms(body));
  const expressions: Expression[] = [
    ...syntax.types.flatMap(({ condition }) => condition ?? []),
    ...terms.flatMap((term) => (term.kind === 'if' ? term.condition : term.kind === 'call' ? term.args : [])),
  ];
  const parts = expressions.flatMap((whole) => [whole, ...operationsIn(whole).flatMap(({ operands }) => operands)]);
  return [
    ...terms.map((term) => (term.kind === 'repeat' ? term.most : 0)),
    ...parts.map((part) => (part.kind === 'literal' && typeof part.value === 'number' ? Math.abs(part.value) : 0)),
  ].reduce((largest, count) => Math.max(largest, count), 0);
}

/** Which captures get a new value in each round. */
const RENEWALS: ((capture: number) => boolean)[] = [
  () => false,
  () => true,
  (capture) => capture === 0,
  (capture) => capture > 0,
];

function renewed(event: Event, program: Program, round: number, isRenewed: (capture: number) => boolean): Event {
  for (const { shape } of program.shapes) {
    const captured: unknown[] = [];
    if (!fitsShape(shape, event, captured) || !captured.some((_, i) => isRenewed(i))) continue;
    const values = captured.map((value, i) =>
      typeof value === 'number' && isRenewed(i) ? value + round * STRIDE : value,
    );
    return valuesFitting(shape, values)[0] as Event;
  }
  return event;
}

export interface LongRun {
  /** Its last event is rejected. */
  path: Path;
  length: number;
  reason: string;
  /** Whether it may end before that. */
  wasComplete: boolean;
}

/** Repeats the last events of short traces until one is rejected. A search of all traces does not get as far as a count. */
export class LongRuns {
  private readonly rounds: number;
  private steps = 0;

  constructor(private readonly spec: CompiledSpec) {
    const count = largestCount(spec.program);
    this.rounds = count > 0 ? Math.min(count + 2, MOST_ROUNDS) : 0;
  }

  /** The shortest for each reason to reject, and of those the longest first. `paths` are accepted so far. */
  from(paths: Iterable<Path | undefined>): LongRun[] {
    const found = new Map<string, LongRun>();
    for (const path of paths) {
      if (this.rounds === 0 || this.steps > MOST_STEPS) break;
      const steps = stepsOf(path);
      const cycles = steps.slice(-LONGEST_CYCLE).map((_, i) => steps.slice(-1 - i));
      for (const cycle of cycles.filter(([first]) => !(first instanceof Wait))) {
        for (const run of RENEWALS.flatMap((isRenewed) => this.repeat(path as Path, steps, cycle, isRenewed) ?? []))
          if (run.length < (found.get(run.reason)?.length ?? Number.POSITIVE_INFINITY)) found.set(run.reason, run);
      }
    }
    return [...found.values()].sort((a, b) => b.length - a.length);
  }

  private repeat(
    start: Path,
    steps: Path['event'][],
    cycle: Path['event'][],
    isRenewed: (capture: number) => boolean,
  ): LongRun | undefined {
    const monitor = this.spec.monitor();
    let [path, time] = [start, 0];
    const take = (step: Path['event']): boolean => {
      this.steps++;
      if (step instanceof Wait) time += step.milliseconds;
      return (step instanceof Wait ? monitor.advance(time) : monitor.step(step)) !== 'false';
    };
    try {
      if (!steps.every(take)) return undefined;
      for (let round = 1; round <= this.rounds; round++) {
        for (const step of cycle) {
          const event = step instanceof Wait ? step : renewed(step, this.spec.program, round, isRenewed);
          const wasComplete = monitor.verdict !== 'currently_false';
          path = { before: path, event };
          if (take(event)) continue;
          // What fails at once is no matter of counting.
          if (round === 1 || event instanceof Wait) return undefined;
          const reason = String(monitor.violation?.message.split('\n', 3)).replace(/\d+/g, '');
          return { path, length: stepsOf(path).length, reason, wasComplete };
        }
      }
    } catch (error) {
      if (!(error instanceof SpecError || error instanceof LimitError)) throw error;
    }
    return undefined;
  }
}
