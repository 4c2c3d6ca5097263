import type { Event, Program, Residual } from '#core';
import { type Derivation, Deriver } from './derivations.js';
import { fingerprintOf } from './residual-key.js';
import { type Offer, Sampler } from './sampler.js';

export interface Edge {
  event: Event;
  /** Where a monitor goes, or nothing if it rejects the event. */
  target: State | undefined;
  /** The monitor's derivation comes first, if there is one. */
  derivations: Derivation[];
}

/** What is known of a state once it has been offered events. */
export interface Expansion extends Omit<Offer, 'events'> {
  edges: Edge[];
}

export interface State {
  residual: Residual;
  key: string;
  values: unknown[];
  mayEnd: boolean;
  expansion?: Expansion;
}

/** A trace, as a list that shares its beginning with others. */
export interface Path {
  before: Path | undefined;
  event: Event;
}

export function eventsOf(path: Path | undefined): Event[] {
  const events: Event[] = [];
  for (let step = path; step; step = step.before) events.push(step.event);
  return events.reverse();
}

/** The residuals of a specification and the steps between them, worked out on demand. */
export class StateGraph {
  readonly deriver: Deriver;
  readonly sampler: Sampler;
  readonly initial: State;
  private readonly states = new Map<string, State>();

  constructor(program: Program) {
    this.deriver = new Deriver(program);
    this.sampler = new Sampler(program, this.deriver);
    this.initial = this.stateOf(this.deriver.interpreter.initial);
  }

  stateOf(residual: Residual): State {
    const { key, values } = fingerprintOf(residual);
    this.deriver.spend(key.length / 20);
    const state = this.states.get(key) ?? { residual, key, values, mayEnd: this.deriver.mayEnd(residual) };
    this.states.set(key, state);
    return state;
  }

  edgeFrom(state: State, event: Event): Edge {
    const derivations = this.deriver.derive(state.residual, event).filter(({ effects }) => !effects.fault);
    const own = derivations.find(({ overruling }) => !overruling);
    return { event, derivations, target: own && this.stateOf(own.residual) };
  }

  expand(state: State): Expansion {
    if (!state.expansion) {
      const { events, ...offer } = this.sampler.offerFor(state.residual, state.values);
      state.expansion = { edges: events.map((event) => this.edgeFrom(state, event)), ...offer };
    }
    return state.expansion;
  }
}
