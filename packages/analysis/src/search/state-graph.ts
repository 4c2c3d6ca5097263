import { advanced, deadlineIn, type Event, NO_EFFECTS, type Program, type Residual, withClocksStarted } from '#core';
import { type Derivation, Deriver } from './derivations.js';
import { type Path, Wait } from './path.js';
import { type Fingerprint, fingerprintOf } from './residual-key.js';
import { type Offer, Sampler } from './sampler.js';

export interface Edge {
  event: Event | Wait;
  /** Where a monitor goes, or nothing if it rejects the event or is late. */
  target: State | undefined;
  /** The monitor's derivation comes first, if there is one. */
  derivations: Derivation[];
}

/** What is known of a state once it has been offered events. */
export interface Expansion extends Omit<Offer, 'events'> {
  edges: Edge[];
}

/** Its deadlines count from now. */
export interface State extends Fingerprint {
  residual: Residual;
  mayEnd: boolean;
  expansion?: Expansion;
}

function broughtForward(t: Residual, milliseconds: number): Residual {
  const of = (part: Residual): Residual => broughtForward(part, milliseconds);
  if (t.kind === 'clock') return { ...t, body: of(t.body), deadline: (t.deadline as number) - milliseconds };
  if (t.kind === 'repeat') return t.round ? { ...t, round: of(t.round) } : t;
  if ('body' in t) return { ...t, body: of(t.body) };
  return 'left' in t ? { ...t, left: of(t.left), right: of(t.right) } : t;
}

function startsFurtherClock({ target, derivations }: Edge): boolean {
  const running = target ? fingerprintOf(derivations[0].residual).runningClocks : 0;
  return running > 0 && running < (target as State).runningClocks;
}

/** The residuals of a specification and the steps between them, worked out on demand. */
export class StateGraph {
  readonly deriver: Deriver;
  readonly sampler: Sampler;
  readonly initial: State;
  /** The empty trace. */
  readonly start: Path | undefined;
  private readonly states = new Map<string, State>();

  constructor(readonly program: Program) {
    this.deriver = new Deriver(program);
    this.sampler = new Sampler(program, this.deriver);
    this.start = program.isTimed ? { before: undefined, event: new Wait(0) } : undefined;
    this.initial = this.stateOf(this.deriver.interpreter.initial);
  }

  stateOf(stepped: Residual): State {
    const residual = withClocksStarted(this.deriver.interpreter, stepped, 0);
    const fingerprint = fingerprintOf(residual);
    const { key } = fingerprint;
    this.deriver.spend(key.length / 20);
    const state = this.states.get(key) ?? { ...fingerprint, residual, mayEnd: this.deriver.mayEnd(residual) };
    this.states.set(key, state);
    return state;
  }

  edgeFrom(state: State, event: Event | Wait): Edge {
    const all = event instanceof Wait ? this.waiting(state, event) : this.deriver.derive(state.residual, event);
    const derivations = all.filter(({ effects }) => !effects.fault);
    const own = derivations.find(({ overruling }) => !overruling);
    return { event, derivations, target: own && this.stateOf(own.residual) };
  }

  expand(state: State): Expansion {
    if (!state.expansion) {
      const { events, ...offer } = this.sampler.offerFor(state.residual, state.values);
      const waits = state.runningClocks > 0 ? [new Wait(deadlineIn(state.residual) + 1)] : [];
      const edges = [...events, ...waits].map((event) => this.edgeFrom(state, event));
      // Time only ever jumps past the next deadline, so not every order of two deadlines is tried.
      const untried = waits.length > 0 && edges.some(startsFurtherClock) && { isPartial: true, dependsOnValues: true };
      state.expansion = { edges, ...offer, ...untried };
    }
    return state.expansion;
  }

  private waiting({ residual, key }: State, { milliseconds }: Wait): Derivation[] {
    this.deriver.spend(key.length / 10);
    const { residual: later, late } = advanced(this.deriver.interpreter, residual, milliseconds);
    return late.length > 0 ? [] : [{ residual: broughtForward(later, milliseconds), effects: NO_EFFECTS, takers: [] }];
  }
}
