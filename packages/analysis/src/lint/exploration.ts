import type { TypeUse } from '#core';
import type { Overruling } from '../search/derivations.js';
import type { Path } from '../search/path.js';
import type { State, StateGraph } from '../search/state-graph.js';

/** What a breadth-first walk over a monitor's states has met. Every path in it is a shortest one. */
export class Exploration {
  readonly paths = new Map<State, Path | undefined>();
  /** Where each event type was first waited for. */
  readonly awaited = new Map<TypeUse, Path | undefined>();
  /** Waited for somewhere that the sample values may not have done justice to. */
  readonly undecided = new Set<TypeUse>();
  readonly taken = new Set<TypeUse>();
  /** Where each event type first lost an event to a left operand. */
  readonly overruled = new Map<TypeUse, { overruling: Overruling; path: Path }>();
  /** All traces up to this length have been tried. */
  length = 0;
  exhaustive = false;

  /** Ends by an exception when the graph's budget is spent. What has been found by then stands. */
  walk(graph: StateGraph): void {
    this.paths.set(graph.initial, graph.start);
    for (let level = [graph.initial]; level.length > 0; this.length++) {
      const next: State[] = [];
      for (const state of level) this.visit(state, graph, next);
      level = next;
    }
    this.exhaustive = true;
  }

  private visit(state: State, graph: StateGraph, next: State[]): void {
    const before = this.paths.get(state);
    const { edges, front, dependsOnValues } = graph.expand(state);
    for (const use of front) if (!this.awaited.has(use)) this.awaited.set(use, before);
    if (dependsOnValues) for (const use of front) this.undecided.add(use);
    for (const { event, target, derivations } of edges) {
      const path = { before, event };
      for (const { takers, overruling } of derivations) {
        if (!overruling) for (const use of takers) this.taken.add(use);
        else if (overruling.loser && !this.overruled.has(overruling.loser))
          this.overruled.set(overruling.loser, { overruling, path });
      }
      if (target && !this.paths.has(target)) {
        this.paths.set(target, path);
        next.push(target);
      }
    }
  }
}
