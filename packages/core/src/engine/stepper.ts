import type { Span } from '../diagnostics.js';
import type { Clause } from '../events/clause.js';
import { matchClauses, NeedsInput, type ShapeReader } from '../events/match.js';
import { copyValue, type Event, sameValue } from '../events/values.js';
import { mayEnd } from '../status.js';
import type { Atom, Route } from './atom.js';
import { Binding, type Env, lookUp, type Operand, Origin } from './binding.js';
import type { Classifier } from './classifier.js';
import {
  type Branch,
  type BranchOp,
  branch,
  concat,
  EMPTY,
  Kind,
  Leaf,
  leaf,
  type Node,
  start,
  statusOf,
} from './node.js';
import { Op, type Template } from './template.js';

/** The result of stepping a template that is its own residual, such as `a*` after `a`. */
const SAME = new Leaf(EMPTY.template, null, null);

export enum Match {
  No,
  Yes,
  /** It needs an unbound variable. The step goes on as if it had matched, and is an error if it succeeds. */
  Fault,
}

/**
 * Applies the transition rules to nodes, for the event that was classified last. A step gives `null` if it fails.
 * Variables bound on the way are only proposed: `commit` makes them visible, and a step that fails withdraws its own.
 */
export class Stepper {
  /** The number of proposals. A caller notes it before a step, and sets it back to withdraw what came since. */
  mark = 0;
  /** Told of every atom that consumes the event. */
  observer: ((atom: Atom, env: Env, origin: Origin | null) => void) | null = null;
  // A proposal without a binding is a fault, and its value is the place.
  private readonly proposedBindings: (Binding | null)[] = [];
  private readonly proposedValues: unknown[] = [];
  private event: Event = {};
  private index = 0;
  private origin: Origin | null = null;
  /** The origin of the leaf that is stepping. */
  private waitingSince: Origin | null = null;
  private readonly readShape: ShapeReader = ({ id }) =>
    this.classifier.fits[id] ? this.classifier.captured[id] : undefined;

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

  step(node: Node): Node | null {
    if ((node.mask & this.classifier.mask) === 0) return null;
    if (node.kind === Kind.Branch) return node.op === Op.Concat ? this.stepStack(node) : this.stepBranch(node);
    this.waitingSince = node.origin;
    const result = this.stepTemplate(node.template, node.env);
    return result === SAME ? node : result;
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
    const matched = matchClauses(clauses, inputs, this.readShape);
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

  private proposeFault(at: Span): Match {
    this.propose(null, at);
    return Match.Fault;
  }

  private now(): Origin {
    this.origin ??= new Origin(this.index, this.event);
    return this.origin;
  }

  private bind(binding: Binding, value: unknown): void {
    binding.value = value;
    binding.origin = this.now();
  }

  /** Withdraws the proposals from `first` on, unless both parts succeeded and agree. */
  private both(first: number, second: number, result: Node | null): Node | null {
    if (result !== null && (first === second || this.agree(first, second))) return result;
    this.mark = first;
    return null;
  }

  private stepStack(top: Branch): Node | null {
    let node: Node = top;
    for (; node.kind === Kind.Branch && node.op === Op.Concat; node = node.right) {
      if ((node.mask & this.classifier.mask) === 0) return null;
      const head = this.step(node.left);
      if (head !== null) return head === node.left ? node : concat(head, node.right);
      if (!mayEnd(statusOf(node.left))) return null;
    }
    return this.step(node);
  }

  private stepBranch(node: Branch): Node | null {
    const { op } = node;
    const { mark } = this;
    let left: Node | null = node.left;
    let right: Node | null = node.right;
    if (op === Op.Filter) {
      const match = this.match(node.template.atom, node.env);
      if (match === Match.No) right = this.step(right);
      else if (match === Match.Yes) left = this.both(mark, this.mark, this.step(left));
    } else {
      left = this.step(left);
      if (op === Op.And && left !== null) right = this.both(mark, this.mark, this.step(right));
      else if (op === Op.Shuffle && left === null) {
        left = node.left;
        right = this.step(right);
      }
    }
    if (left === null || right === null) return null;
    return left === node.left && right === node.right ? node : branch(op, left, right, node.template, node.env);
  }

  private stepTemplate(t: Template, env: Env): Node | null {
    if ((t.mask & this.classifier.mask) === 0) return null;
    switch (t.op) {
      case Op.Event:
        if (this.match(t.atom, env) === Match.No) return null;
        this.observer?.(t.atom, env, this.waitingSince);
        return EMPTY;
      case Op.Concat: {
        const head = this.stepTemplate(t.left, env);
        if (head !== null) return head === SAME ? SAME : concat(head, leaf(t.right, env, this.now()));
        return mayEnd(t.left.statusIn(env)) ? this.stepInto(t.right, env) : null;
      }
      case Op.Union:
        return this.stepInto(t.left, env) ?? this.stepInto(t.right, env);
      case Op.Optional:
        return this.stepInto(t.left, env);
      case Op.Star: {
        const round = this.stepInto(t.left, env);
        return round === null ? null : round === EMPTY ? SAME : concat(round, leaf(t, env, this.now()));
      }
      case Op.Let:
        return this.stepLet(t, env);
      case Op.Call: {
        const passed = t.pass(env);
        const stuck = t.stuckArgument(passed);
        return stuck ? this.stall(stuck) : this.stepTemplate(t.left, passed);
      }
      case Op.If: {
        const holds = t.operands[0].read(env);
        return holds === undefined
          ? this.stall(t.operands[0].expression.span)
          : this.stepTemplate(holds === true ? t.left : t.right, env);
      }
      case Op.All:
        return SAME;
      case Op.Shuffle:
        return this.stepShuffle(t, env);
      case Op.Filter:
        return this.stepFilter(t, env);
      case Op.Plus:
      case Op.Repeat:
      case Op.Rounds:
        return this.stepRepetition(t, env);
      default: {
        const started = start(new Leaf(t, env, this.waitingSince));
        const result = this.stepBranch(started);
        return result === started ? SAME : result;
      }
    }
  }

  /** Steps a part of a template that takes the place of the whole. */
  private stepInto(t: Template, env: Env): Node | null {
    const result = this.stepTemplate(t, env);
    return result === SAME ? leaf(t, env, this.waitingSince) : result;
  }

  /** This and `stepShuffle` do what `stepBranch` would, without building the branch first. */
  private stepFilter(t: Template, env: Env): Node | null {
    const { mark } = this;
    const match = this.match(t.atom, env);
    if (match === Match.Fault) return SAME;
    const passes = match === Match.Yes;
    return this.rejoin(t, env, passes, this.both(mark, this.mark, this.stepTemplate(passes ? t.left : t.right, env)));
  }

  private stepShuffle(t: Template, env: Env): Node | null {
    const left = this.stepTemplate(t.left, env);
    return this.rejoin(t, env, left !== null, left ?? this.stepTemplate(t.right, env));
  }

  /** The operator again, after one of its operands has stepped. */
  private rejoin(t: Template, env: Env, isLeft: boolean, stepped: Node | null): Node | null {
    if (stepped === null || stepped === SAME) return stepped;
    const other = leaf(isLeft ? t.right : t.left, env, this.waitingSince);
    return branch(t.op as BranchOp, isLeft ? stepped : other, isLeft ? other : stepped, t, env);
  }

  private stall(at: Span): Node {
    this.proposeFault(at);
    return SAME;
  }

  private stepRepetition(t: Template, env: Env): Node | null {
    const counted = t.op === Op.Rounds;
    const outer = counted ? (env as Binding).outer : env;
    const round = this.stepInto(t.left, outer);
    if (round === null) return null;
    if (t.op === Op.Plus) return concat(round, leaf(t.right, env, this.now()));
    const left = (counted ? ((env as Binding).value as number) : t.count) - 1;
    return left === 0
      ? round
      : concat(round, leaf(counted ? t : t.right, new Binding(outer, left, null, null), this.now()));
  }

  /** Nothing outside can see the new variables, so what the step proposes for them is bound at once. */
  private stepLet(t: Template, env: Env): Node | null {
    const inner = t.declare(env);
    const { mark } = this;
    const result = this.stepTemplate(t.left, inner);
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
    return result !== SAME || boundNothing ? result : leaf(t.left, inner, this.now());
  }
}
