import {
  binaryStatus,
  clockStatus,
  filterStatus,
  IS_ALL,
  IS_EMPTY,
  MAY_END,
  mayEnd,
  PROVISIONAL,
  type Status,
  TIMED,
} from '../interpreter/status.js';
import type { Clock } from '../syntax/ast.js';
import { NOWHERE } from '../text/diagnostics.js';
import { Binding, type Env, type Origin } from './binding.js';
import { EVERY_EVENT, type Mask } from './classifier.js';
import { DYNAMIC, Op, Template } from './template.js';

/** Tells the forms of a residual apart. A getter costs no memory and is inlined, which `instanceof` is not. */
export const enum Kind {
  Leaf,
  Branch,
  Spine,
}

/** Residual terms. They never change, so a step that fails leaves nothing behind. */
export type Node = Leaf | Branch;

/** A place in the specification, with its variables. */
export interface Site {
  readonly template: Template;
  readonly env: Env;
}

/** A piece of the specification that has not started. */
export class Leaf {
  /** Cached by `statusOf`. */
  status: Status;

  constructor(
    readonly template: Template,
    readonly env: Env,
    /** The event after which it began to wait. */
    readonly origin: Origin | null,
  ) {
    this.status = template.status;
  }

  get kind(): Kind.Leaf {
    return Kind.Leaf;
  }

  get mask(): Mask {
    return this.template.mask;
  }

  get height(): number {
    return 0;
  }

  get size(): number {
    return 1;
  }

  get timer(): Timer | null {
    return null;
  }

  get hasIdleClock(): boolean {
    return this.template.startsClock;
  }
}

/** A running clock, as the right operand of its `within` or `for`. Its origin is the event that started it. */
export class Timer extends Leaf {
  constructor(
    readonly deadline: number,
    origin: Origin | null,
  ) {
    super(EMPTY.template, null, origin);
  }

  override get size(): number {
    return 0;
  }

  override get timer(): Timer {
    return this;
  }
}

/**
 * `Union` and `Optional` have not taken an event. They are opened only for the clocks in them. `Optional` is a round that
 * may be left out, and the rounds after it.
 */
export type BranchOp = Op.Concat | Op.Shuffle | Op.And | Op.Filter | Op.Closure | Op.Clock | Op.Union | Op.Optional;

/** An operator that has started. A concatenation is a stack: only its left operand has taken events. */
export class Branch {
  /** Cached by `statusOf`. */
  status: Status;
  readonly mask: Mask;
  /** How deep a step recurses. */
  readonly height: number;
  /** The number of leaves: the open obligations. */
  readonly size: number;
  /** The running clock with the earliest deadline. */
  readonly timer: Timer | null;
  /** A term that could take an event may have a clock that has not started. */
  readonly hasIdleClock: boolean;

  constructor(
    readonly op: BranchOp,
    readonly left: Node,
    /** `EMPTY` for a closure. */
    readonly right: Node,
    /** The term that it came from, which has a filter's guard. A concatenation needs none. */
    readonly template: Template = EMPTY.template,
    readonly env: Env = null,
  ) {
    this.status = DYNAMIC;
    this.size = left.size + (right === EMPTY || right === ALL ? 0 : right.size);
    this.height = isUndecided(op) ? 0 : 1 + (op === Op.Concat ? left.height : Math.max(left.height, right.height));
    const hidesRight = op === Op.Concat ? left.status !== DYNAMIC && !mayEnd(left.status) : op === Op.Optional;
    this.mask = hidesRight ? left.mask : (op === Op.Filter ? template.atom.mask : left.mask) | right.mask;
    this.timer = earlier(left.timer, right.timer);
    this.hasIdleClock = left.hasIdleClock || (!hidesRight && right.hasIdleClock);
  }

  get kind(): Kind.Branch {
    return Kind.Branch;
  }
}

export function isUndecided(op: Op): boolean {
  return op === Op.Union || op === Op.Optional;
}

function earlier(first: Timer | null, second: Timer | null): Timer | null {
  return second === null || (first !== null && first.deadline <= second.deadline) ? first : second;
}

function constant(op: Op.Empty | Op.All, status: Status, mask: Mask): Leaf {
  const template = new Template(-1, op, { kind: op === Op.All ? 'all' : 'empty', span: NOWHERE }, 0);
  template.status = status;
  template.mask = mask;
  return new Leaf(template, null, null);
}

export const EMPTY = constant(Op.Empty, IS_EMPTY, 0);
export const ALL = constant(Op.All, IS_ALL, EVERY_EVENT);

export function leaf(template: Template, env: Env, origin: Origin | null): Leaf {
  if (template.status === IS_EMPTY) return EMPTY;
  return template.status === IS_ALL ? ALL : new Leaf(template, env, origin);
}

/** What a star or another repetition has left after one round. */
export function laterRounds(t: Template, env: Env, origin: Origin | null): Leaf {
  if (t.op === Op.Star || t.op === Op.Plus) return leaf(t.op === Op.Star ? t : t.right, env, origin);
  const left = t.roundsLeft(env) - 1;
  return left === 0
    ? EMPTY
    : leaf(t.op === Op.Rounds ? t : t.right, new Binding(t.outside(env), left, null, null), origin);
}

/** In `t* t*` the second never gets an event, unless time has made the two differ. */
export function isTimelessStar({ template }: Leaf): boolean {
  return template.op === Op.Star && !template.startsClock;
}

/** Whether two nodes are certainly the same term. */
export function sameLeaf(a: Node | { kind: Kind.Spine }, b: Node | { kind: Kind.Spine }): boolean {
  return a.kind === Kind.Leaf && b.kind === Kind.Leaf && a.template === b.template && a.env === b.env;
}

const LONGEST_REBUILT_STACK = 16;

/** `head`, then `tail`, which has taken no event. Running clocks are not stacked, so that a spine can find each. */
export function concat(head: Node, tail: Node): Node {
  if (head === EMPTY) return tail;
  if (tail === EMPTY) return head;
  if (head.kind === Kind.Leaf) {
    if (isTimelessStar(head) && sameLeaf(head, tail.kind === Kind.Leaf || tail.op !== Op.Concat ? tail : tail.left))
      return tail;
  } else if (head.op === Op.Concat && head.right.size <= LONGEST_REBUILT_STACK && tail.timer === null) {
    return concat(head.left, concat(head.right, tail));
  }
  return new Branch(Op.Concat, head, tail);
}

/** Joins two operands, leaving out one that can no longer matter. */
export function branch(op: BranchOp, left: Node, right: Node, template: Template, env: Env): Node {
  if (op === Op.Concat) return concat(left, right);
  if (op === Op.Shuffle || op === Op.And) {
    const neutral = op === Op.And ? ALL : EMPTY;
    if (left === neutral || right === neutral) return left === neutral ? right : left;
  } else if (op === Op.Filter) {
    if (left === ALL && right === ALL && template.atom.isBound(env)) return ALL;
  } else if (op === Op.Clock) {
    if (left === afterDeadline(template)) return left;
  } else if (op === Op.Closure && left.kind === Kind.Branch && left.op === Op.Closure) return left;
  return new Branch(op, left, right, template, env);
}

/** What a clock's term becomes at its deadline, if it may end. */
export function afterDeadline({ term }: Template): Leaf {
  return (term as Clock).operator === 'within' ? EMPTY : ALL;
}

/** Whether `start` applies to the template. */
export function isBranching({ op }: Template): boolean {
  return op === Op.Shuffle || op === Op.And || op === Op.Filter || op === Op.Closure;
}

/** A shuffle, intersection, filter or closure, opened up into its operands. */
export function start(source: Leaf): Branch {
  const { template, env, origin } = source;
  return new Branch(template.op as BranchOp, leaf(template.left, env, origin), rightOperand(source), template, env);
}

export function rightOperand({ template, env, origin }: Leaf): Leaf {
  return template.op === Op.Closure ? EMPTY : leaf(template.right, env, origin);
}

export function combinedStatus(op: BranchOp, left: Status, right: Status, source: Site): Status {
  if (op === Op.Closure || op === Op.Optional) return left | MAY_END;
  if (op === Op.Clock) return clockStatus(source.template.term as Clock, left);
  if (op === Op.Filter) return filterStatus(source.template.atom.isBound(source.env), left, right);
  return binaryStatus(op === Op.And ? 'and' : op === Op.Union ? 'union' : 'concat', left, right);
}

/** Only valid between steps, when every binding is in place. */
export function statusOf(node: Node): Status {
  if (node.status !== DYNAMIC) return node.status;
  if (node.kind === Kind.Leaf) return remember(node, node.template.statusIn(node.env));
  const left = statusOf(node.left);
  if (node.op !== Op.Concat) return remember(node, combinedStatus(node.op, left, statusOf(node.right), node));
  const { right } = node;
  if (!mayEnd(left)) return remember(node, right.timer === null ? left : left | TIMED);
  const rest = right.kind === Kind.Branch && right.status === DYNAMIC ? stackStatus(right) : statusOf(right);
  return remember(node, binaryStatus('concat', left, rest));
}

/** A stack may be a million deep, so it is walked without recursion. */
function stackStatus(top: Branch): Status {
  const cells: Branch[] = [];
  let node: Node = top;
  for (
    ;
    node.kind === Kind.Branch && node.op === Op.Concat && node.status === DYNAMIC && mayEnd(statusOf(node.left));
    node = node.right
  ) {
    cells.push(node);
  }
  return cells.reduceRight(
    (rest, cell) => remember(cell, binaryStatus('concat', statusOf(cell.left), rest)),
    statusOf(node),
  );
}

function remember(node: Node, status: Status): Status {
  if ((status & PROVISIONAL) === 0) node.status = status;
  return status;
}
