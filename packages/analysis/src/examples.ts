import type { CompiledSpec, Event, Violation } from '#core';
import { LongRuns } from './search/long-runs.js';
import { eventsOf, type Path, Wait } from './search/path.js';
import { type State, StateGraph } from './search/state-graph.js';

export interface Examples {
  accepted: object[][];
  /** `unexpected`: its last event is rejected. `incomplete`: it may not end there. `late`: it ends past a deadline. */
  rejected: { events: object[]; kind: Violation['kind'] }[];
}

const BUDGET = 1_000_000;

/** Traces, shortest first. Each one shows an event type or a state that the earlier ones do not, while there are such. */
class Collection<T> {
  private readonly novel: T[] = [];
  private readonly plain: T[] = [];
  private readonly shown = new Set<string>();

  constructor(private readonly count: number) {}

  get isFull(): boolean {
    return this.novel.length >= this.count;
  }

  get best(): T[] {
    return [...this.novel, ...this.plain].slice(0, this.count);
  }

  add(feature: string, example: () => T): void {
    const list = this.shown.size < this.shown.add(feature).size ? this.novel : this.plain;
    if (list.length < this.count) list.push(example());
  }
}

interface Walk {
  state: State;
  path: Path | undefined;
  /** The event types taken on the way, by position. */
  takers: number[];
}

/** A live scope passes on only the specification's own events, so any other would show nothing. */
function rejectedIn(state: State, graph: StateGraph): Event[] {
  const { sampler, deriver } = graph;
  const offered = graph.expand(state).edges.flatMap(({ event }) => (event instanceof Wait ? [] : event));
  return [...new Set([...sampler.everyShape(state.values), ...offered])].filter(
    (event) =>
      (sampler.isOwn(event) || graph.program.shapes.length === 0) &&
      deriver.derive(state.residual, event).every(({ overruling }) => overruling),
  );
}

export function examplesOf(spec: CompiledSpec, count: number): Examples {
  const graph = new StateGraph(spec.program);
  const accepted = new Collection<Event[]>(count);
  const [unexpected, incomplete, late] = [0, 1, 2].map(() => new Collection<Examples['rejected'][number]>(count));
  const visits = new Map<State, number>();
  const walks: Walk[] = [{ state: graph.initial, path: graph.start, takers: [] }];

  graph.deriver.within(BUDGET, () => {
    for (const { state, path, takers } of walks) {
      // Some specifications have no violation to show, so the search for one cannot decide when to stop.
      if (accepted.isFull && walks.length > 200 * count) break;
      const feature = takers.slice(-6).join();
      if (state.mayEnd) accepted.add(feature, () => eventsOf(path));
      else incomplete.add(String(takers.at(-1)), () => ({ events: eventsOf(path), kind: 'incomplete' }));

      for (const event of unexpected.isFull || visits.has(state) ? [] : rejectedIn(state, graph)) {
        unexpected.add(`${takers.at(-1)} ${JSON.stringify(event).replace(/\d+/g, '')}`, () => ({
          events: eventsOf({ before: path, event }),
          kind: 'unexpected',
        }));
      }
      visits.set(state, (visits.get(state) ?? 0) + 1);
      if ((visits.get(state) as number) > count) continue;
      for (const { event, target, derivations } of graph.expand(state).edges) {
        graph.deriver.spend(1 + takers.length / 10);
        const [taker] = derivations[0]?.takers ?? [];
        const next = { before: path, event };
        if (event instanceof Wait && !target)
          late.add(String(takers.at(-1)), () => ({ events: eventsOf(next), kind: 'late' }));
        // An event that only passes by a filter shows nothing.
        else if (target && (taker || target.residual.kind === 'all' || event instanceof Wait))
          walks.push({ state: target, path: next, takers: [...takers, taker?.span.start ?? -1] });
      }
    }
  });

  const runs = new LongRuns(spec).from(walks.map(({ path }) => path));
  const counted = runs.map(({ path }) => ({ events: eventsOf(path), kind: 'unexpected' as const }));
  const justAccepted = runs.filter(({ wasComplete }) => wasComplete).map(({ path }) => eventsOf(path.before));
  return {
    accepted: inTurn([accepted.best, justAccepted.slice(0, 1)], count).sort((a, b) => a.length - b.length),
    rejected: inTurn([counted, late.best, unexpected.best, incomplete.best], count).sort(
      (a, b) => a.events.length - b.events.length || b.kind.localeCompare(a.kind),
    ),
  };
}

/** The first of each list, then the second of each, and none twice. */
function inTurn<T>(lists: T[][], count: number): T[] {
  const all = Array.from({ length: count }, (_, i) => lists.flatMap((list) => list.slice(i, i + 1))).flat();
  return [...new Map(all.map((item) => [JSON.stringify(item), item])).values()].slice(0, count);
}
