import type { Clause } from '../events/clause.js';
import { matchClauses, NeedsInput } from '../events/match.js';
import { copyValue, type Event, sameValue } from '../events/values.js';
import type { Span } from '../text/diagnostics.js';
import type { Atom } from './atom.js';
import { type Binding, type Env, lookUp, type Operand, Origin } from './binding.js';
import type { Classifier } from './classifier.js';
import type { Route } from './routes.js';

export const enum Match {
  No,
  Yes,
  /** It needs an unbound variable. The step goes on as if it had matched, and is an error if it succeeds. */
  Fault,
}

/**
 * Matches atoms against the event that was classified last. The variables that a match would bind are only proposed:
 * `commit` makes them visible, and a step that fails withdraws its own.
 */
export class AtomMatcher {
  /** The number of proposals. A caller notes it before a step, and sets it back to withdraw what came since. */
  mark = 0;
  // A proposal without a binding is a fault, and its value is the place.
  private readonly proposedBindings: (Binding | null)[] = [];
  private readonly proposedValues: unknown[] = [];
  private event: Event = {};
  private index = 0;
  private origin: Origin | null = null;

  constructor(readonly classifier: Classifier) {}

  begin(event: Event, index: number): void {
    this.event = event;
    this.index = index;
    this.origin = null;
    this.mark = 0;
  }

  /** Where the step computed with an unbound variable, if it did. */
  fault(): Span | undefined {
    for (let i = 0; i < this.mark; i++) if (this.proposedBindings[i] === null) return this.proposedValues[i] as Span;
    return undefined;
  }

  commit(): void {
    // Copying can fail, so it comes before the first change.
    const values = this.proposedValues.slice(0, this.mark).map((value) => copyValue(value));
    for (const [i, value] of values.entries()) this.bind(this.proposedBindings[i] as Binding, value);
  }

  /** Whether the proposals from `first` on agree with those from `second` on. */
  agree(first: number, second: number): boolean {
    for (let i = first; i < second; i++) {
      const binding = this.proposedBindings[i];
      for (let j = second; binding !== null && j < this.mark; j++) {
        if (this.proposedBindings[j] === binding && !sameValue(this.proposedValues[i], this.proposedValues[j]))
          return false;
      }
    }
    return true;
  }

  private tryMatch(atom: Atom, env: Env): Match {
    if ((atom.mask & this.classifier.mask) === 0) return Match.No;
    const stuck = atom.computes ? atom.stuckInput(env) : undefined;
    if (stuck) return this.proposeFault(stuck.expression.span);
    const { mark } = this;
    const { options } = atom;
    let match = Match.No;
    for (let i = 0; match === Match.No && i < options.length; i++) {
      const option = options[i];
      if (option.shape >= 0 && this.classifier.fits[option.shape] === 0) continue;
      if (option.solved !== null) match = this.solve(atom, option.solved, env);
      else if (this.takes(option, env)) match = Match.Yes;
      else this.mark = mark;
    }
    if (!atom.negated) return match;
    this.mark = mark;
    return match === Match.No ? Match.Yes : Match.No;
  }

  private takes({ shape, checks }: Route, env: Env): boolean {
    const captured = this.classifier.captured[shape];
    for (let i = 0; i < checks.length; i++) {
      const { capture, input, constant } = checks[i];
      const expected = input === null ? constant : input.read(env);
      if (expected === undefined) this.propose(lookUp(env, (input as Operand).distance), captured[capture]);
      else if (!sameValue(expected, captured[capture])) return false;
    }
    return true;
  }

  private solve(atom: Atom, clauses: Clause[], env: Env): Match {
    const inputs = atom.inputs.map((input) => input.read(env));
    const matched = matchClauses(clauses, inputs, this.classifier.read);
    if (matched instanceof NeedsInput) return this.proposeFault(atom.use.span);
    if (!matched) return Match.No;
    for (let i = 0; i < inputs.length; i++) {
      if (inputs[i] === undefined && matched[i] !== undefined)
        this.propose(lookUp(env, atom.inputs[i].distance), matched[i]);
    }
    return Match.Yes;
  }

  match(atom: Atom, env: Env): Match {
    const { mark } = this;
    const match = this.tryMatch(atom, env);
    // Two parameters may stand for one unbound variable.
    for (let i = mark + 1; i < this.mark; i++) {
      if (this.agree(i - 1, i)) continue;
      this.mark = mark;
      return Match.No;
    }
    return match;
  }

  private propose(binding: Binding | null, value: unknown): void {
    this.proposedBindings[this.mark] = binding;
    this.proposedValues[this.mark++] = value;
  }

  protected proposeFault(at: Span): Match {
    this.propose(null, at);
    return Match.Fault;
  }

  /** The current event, as the origin of something. */
  now(): Origin {
    this.origin ??= new Origin(this.index, this.event);
    return this.origin;
  }

  private bind(binding: Binding, value: unknown): void {
    binding.value = value;
    binding.origin = this.now();
  }

  /**
   * Binds what has been proposed since `mark` for the variables of `inner` that `env` lacks. Nothing outside their `let`
   * can see them, so they need not wait. Returns whether there were none.
   */
  protected bindDeclared(mark: number, inner: Env, env: Env): boolean {
    let kept = mark;
    for (let i = mark; i < this.mark; i++) {
      const binding = this.proposedBindings[i];
      let declared = inner;
      while (declared !== env && declared !== binding) declared = (declared as Binding).outer;
      if (declared !== env) this.bind(declared as Binding, copyValue(this.proposedValues[i]));
      else {
        this.proposedBindings[kept] = binding;
        this.proposedValues[kept++] = this.proposedValues[i];
      }
    }
    const boundNothing = kept === this.mark;
    this.mark = kept;
    return boundNothing;
  }
}
