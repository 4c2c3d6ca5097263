import { mayEnd } from '../interpreter/status.js';
import type { Span } from '../text/diagnostics.js';
import type { Atom } from './atom.js';
import { AtomMatcher, Match } from './atom-matcher.js';
import type { Env, Origin } from './binding.js';
import {
  type Branch,
  type BranchOp,
  branch,
  concat,
  EMPTY,
  isUndecided,
  Kind,
  Leaf,
  laterRounds,
  leaf,
  type Node,
  start,
  statusOf,
} from './node.js';
import { Op, type Template } from './template.js';

/** The result of stepping a template that is its own residual, such as `a*` after `a`. */
const SAME = new Leaf(EMPTY.template, null, null);

/** Applies the transition rules to nodes, for the event that was classified last. A step gives `null` if it fails. */
export class Stepper extends AtomMatcher {
  /** Told of every atom that consumes the event. */
  observer: ((atom: Atom, env: Env, origin: Origin | null) => void) | null = null;
  /** The origin of the leaf that is stepping. */
  private waitingSince: Origin | null = null;
  step(node: Node): Node | null {
    if ((node.mask & this.classifier.mask) === 0) return null;
    if (node.kind === Kind.Branch) return node.op === Op.Concat ? this.stepStack(node) : this.stepBranch(node);
    this.waitingSince = node.origin;
    const result = this.stepTemplate(node.template, node.env);
    return result === SAME ? node : result;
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
    if (isUndecided(op)) return this.decide(node);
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

  private decide({ op, left, right }: Branch): Node | null {
    const first = this.step(left);
    return op === Op.Union ? (first ?? this.step(right)) : first && concat(first, right);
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
        // Never a clock: that is opened before its term can get an event.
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
    const round = this.stepInto(t.left, t.outside(env));
    return round && concat(round, laterRounds(t, env, this.now()));
  }

  private stepLet(t: Template, env: Env): Node | null {
    const inner = t.declare(env);
    const { mark } = this;
    const result = this.stepTemplate(t.left, inner);
    const boundNothing = this.bindDeclared(mark, inner, env);
    return result !== SAME || boundNothing ? result : leaf(t.left, inner, this.now());
  }
}
