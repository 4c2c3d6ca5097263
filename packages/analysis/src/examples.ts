import type { Event, Program } from '#core';
import { eventsOf, type Path, type State, StateGraph } from './search/state-graph.js';

export interface Examples {
  accepted: object[][];
  /** `unexpected`: its last event is rejected. `incomplete`: it may not end there. */
  rejected: { events: object[]; kind: 'unexpected' | 'incomplete' }[];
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

export function examplesOf(program: Program, count: number): Examples {
  const graph = new StateGraph(program);
  const accepted = new Collection<Event[]>(count);
  const [unexpected, incomplete] = [0, 1].map(() => new Collection<Examples['rejected'][number]>(count));
  const visits = new Map<State, number>();

  graph.deriver.within(BUDGET, () => {
    const walks: Walk[] = [{ state: graph.initial, path: undefined, takers: [] }];
    for (const { state, path, takers } of walks) {
      // Some specifications have no violation to show, so the search for one cannot decide when to stop.
      if (accepted.isFull && walks.length > 200 * count) break;
      const feature = takers.slice(-6).join();
      if (state.mayEnd) accepted.add(feature, () => eventsOf(path));
      else incomplete.add(String(takers.at(-1)), () => ({ events: eventsOf(path), kind: 'incomplete' }));

      for (const event of unexpected.isFull || visits.has(state) ? [] : graph.sampler.everyShape(state.values)) {
        if (graph.deriver.derive(state.residual, event).some(({ overruling }) => !overruling)) continue;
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
        // An event that only passes by a filter shows nothing.
        if (target && (taker || target.residual.kind === 'all'))
          walks.push({ state: target, path: { before: path, event }, takers: [...takers, taker?.span.start ?? -1] });
      }
    }
  });

  const early = incomplete.best.slice(0, Math.max(count - unexpected.best.length, Math.floor(count / 2)));
  const rejected = [...unexpected.best.slice(0, count - early.length), ...early];
  return {
    accepted: accepted.best.sort((a, b) => a.length - b.length),
    rejected: rejected.sort((a, b) => a.events.length - b.events.length),
  };
}
