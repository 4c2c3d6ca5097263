import { diagnosticAt, type Equation, numberIn, type Program, type TypeUse } from '#core';
import type { Overruling } from '../search/derivations.js';
import { eventsOf, type Path } from '../search/path.js';
import type { State, StateGraph } from '../search/state-graph.js';
import type { Finding } from './finding.js';
import { describeWinner, preferenceHint, textOf } from './wording.js';

/** After one trace: where the monitor is, and where it could be had it once passed over a left operand. */
interface Pair {
  monitor: State | undefined;
  other: State;
  /** Missing while the two have not parted. */
  cause: Overruling | undefined;
  path: Path | undefined;
}

/** Looks for traces that the operators' usual meanings accept and the monitor does not, shortest first. */
export class LostTraces {
  /** By the event type that loses the event. */
  readonly findings = new Map<TypeUse | undefined, Finding>();
  length = 0;
  exhaustive = false;
  private readonly seen = new Set<string>();
  private readonly ids = new Map<unknown, number>();

  constructor(
    private readonly program: Program,
    private readonly isAllowed: (overruling: Overruling) => boolean,
  ) {}

  /** Ends by an exception when the graph's budget is spent. What has been found by then stands. */
  search(graph: StateGraph): void {
    const { initial } = graph;
    for (
      let level: Pair[] = [{ monitor: initial, other: initial, cause: undefined, path: graph.start }];
      level.length > 0;
      this.length++
    ) {
      level = level.flatMap((pair) => this.successors(pair, graph));
    }
    this.exhaustive = true;
  }

  private successors({ monitor, other, cause, path: before }: Pair, graph: StateGraph): Pair[] {
    if (cause && this.findings.has(cause.loser)) return [];
    const next: Pair[] = [];
    for (const { event, derivations, target } of graph.expand(other).edges) {
      graph.deriver.spend(derivations.length);
      if (derivations.length === 0) continue;
      const moved = monitor === other ? target : monitor && graph.edgeFrom(monitor, event).target;
      for (const { residual, overruling } of derivations) {
        if (overruling && this.isAllowed(overruling)) continue;
        const reached = overruling ? graph.stateOf(residual) : (target as State);
        const pair = {
          monitor: moved,
          other: reached,
          cause: reached === moved ? undefined : (cause ?? overruling),
          path: { before, event },
        };
        if (pair.cause && reached.mayEnd && !moved?.mayEnd) this.report(pair.cause, pair);
        else if (this.isNew(pair)) next.push(pair);
      }
    }
    return next;
  }

  private isNew({ monitor, other, cause }: Pair): boolean {
    const idOf = (thing: unknown): number => numberIn(this.ids, thing);
    return this.seen.size < this.seen.add(`${idOf(monitor)} ${idOf(other)} ${idOf(cause?.loser)}`).size;
  }

  private report({ operator, winner, loser }: Overruling, { monitor, path }: Pair): void {
    if (this.findings.has(loser)) return;
    const { program } = this;
    const { span } = loser ?? winner ?? (program.equations.get('Main') as Equation);
    const rival = winner === loser ? 'another instance of it' : describeWinner(winner);
    const needy = loser ? `'${textOf(loser.span)}'` : "'all'";
    const message = `a trace is lost to left preference: ${needy} needs an event that ${rival} takes first, so the trace is ${monitor ? 'incomplete' : 'rejected'}`;
    const hint = preferenceHint(operator);
    this.findings.set(loser, {
      rule: 'lost-trace',
      severity: 'error',
      ...diagnosticAt(span, message, hint),
      witness: eventsOf(path),
    });
  }
}
