import {
  binaryStatus,
  clockStatus,
  filterStatus,
  MAY_END,
  mayEnd,
  type Status,
  undecidedStatus,
} from '../interpreter/status.js';
import type { BinaryKind, Clock, Term } from '../syntax/ast.js';
import type { Span } from '../text/diagnostics.js';
import type { Atom } from './atom.js';
import { Binding, type Env, lookUp, type Operand } from './binding.js';
import type { Mask } from './classifier.js';

export const enum Op {
  Empty,
  All,
  Event,
  Concat,
  Union,
  Shuffle,
  And,
  Filter,
  Closure,
  Clock,
  Star,
  Plus,
  Optional,
  Repeat,
  // From here on, an operator changes the environment or reads it.
  /** The rest of a repetition. Its environment has one more binding: the number of rounds left. */
  Rounds,
  Let,
  If,
  Call,
}

/** The operands that recursion grows through. */
export const enum Side {
  Neither,
  Left,
  Right,
  Both,
}

/** A status that depends on the values of variables. */
export const DYNAMIC: Status = -1;

/** A term of the specification, compiled. It is shared by all monitors; only its environment differs. */
export class Template {
  /** The operands. One operand is `left`; so is the equation of a call. */
  left!: Template;
  right!: Template;
  /** An event type, or the guard of a filter. */
  atom!: Atom;
  /** The condition of an `if`, or what a call passes: the captured variables, then its arguments. */
  operands: Operand[];
  /** Variables declared, or the most repetitions. */
  count: number;
  /** The repetitions that may be left out. */
  spare: number;
  /** A clock may start as soon as it could take an event. */
  startsClock: boolean;
  /** The events that could be consumed first. */
  mask: Mask;
  status: Status;
  growsOn: Side;
  /** A call that starts its own equation again with nothing changed. */
  restarts: boolean;

  // Every field is set here, so that all templates have one hidden class.
  constructor(
    readonly id: number,
    readonly op: Op,
    readonly term: Term,
    /** The length of its environment. */
    readonly depth: number,
  ) {
    this.left = this;
    this.right = this;
    this.atom = null as never;
    this.operands = [];
    this.count = 0;
    this.spare = 0;
    this.startsClock = false;
    this.mask = 0;
    this.status = DYNAMIC;
    this.growsOn = Side.Neither;
    this.restarts = false;
  }

  /** The environment inside a `let`. */
  declare(env: Env): Env {
    let inner = env;
    for (let i = 0; i < this.count; i++) inner = new Binding(inner, undefined, null, null);
    return inner;
  }

  /** The environment inside the equation of a call. An argument that cannot be computed yet is left unbound. */
  pass(env: Env): Env {
    let inner: Env = null;
    for (let i = 0; i < this.operands.length; i++) {
      const operand = this.operands[i];
      if (operand.distance < 0) inner = new Binding(inner, operand.compute(env), null, null);
      else {
        const source = lookUp(env, operand.distance);
        inner = new Binding(inner, source.value, source.origin, source.value === undefined ? source : null);
      }
    }
    return inner;
  }

  /** Where a call whose environment is `passed` needs an unbound variable, if it does. */
  stuckArgument(passed: Env): Span | undefined {
    let stuck: Span | undefined;
    for (let i = this.operands.length - 1, binding = passed; binding; i--, binding = binding.outer) {
      if (binding.value === undefined && binding.alias === null) stuck = this.operands[i].expression.span;
    }
    return stuck;
  }

  /** The environment of a repetition's body. */
  outside(env: Env): Env {
    return this.op === Op.Rounds ? (env as Binding).outer : env;
  }

  roundsLeft(env: Env): number {
    return this.op === Op.Rounds ? ((env as Binding).value as number) : this.count;
  }

  statusIn(env: Env): Status {
    return this.status === DYNAMIC ? this.evaluateStatus(env) : this.status;
  }

  private evaluateStatus(env: Env): Status {
    const { left, right } = this;
    switch (this.op) {
      case Op.Star:
      case Op.Optional:
      case Op.Closure:
        return left.statusIn(env) | MAY_END;
      case Op.Plus:
        return left.statusIn(env);
      case Op.Clock:
        return clockStatus(this.term as Clock, left.statusIn(env));
      case Op.Repeat:
      case Op.Rounds:
        return left.statusIn(this.outside(env)) | (this.roundsLeft(env) <= this.spare ? MAY_END : 0);
      case Op.Let:
        return left.statusIn(this.declare(env));
      case Op.Filter:
        return filterStatus(this.atom.isBound(env), left.statusIn(env), right.statusIn(env));
      case Op.If: {
        const holds = this.operands[0].read(env);
        return holds === undefined
          ? undecidedStatus(left.statusIn(env), right.statusIn(env))
          : (holds === true ? left : right).statusIn(env);
      }
      case Op.Call: {
        const passed = this.pass(env);
        return this.stuckArgument(passed) ? undecidedStatus(left.statusIn(passed)) : left.statusIn(passed);
      }
      default: {
        const first = left.statusIn(env);
        return this.op === Op.Concat && !mayEnd(first)
          ? first
          : binaryStatus(this.term.kind as BinaryKind, first, right.statusIn(env));
      }
    }
  }
}
