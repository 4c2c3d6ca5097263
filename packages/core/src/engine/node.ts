import {
  binaryStatus,
  filterStatus,
  IS_ALL,
  IS_EMPTY,
  MAY_END,
  mayEnd,
  PROVISIONAL,
  type Status,
} from '../interpreter/status.js';
import type { Env, Origin } from './binding.js';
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
}

export type BranchOp = Op.Concat | Op.Shuffle | Op.And | Op.Filter | Op.Closure;

/** An operator that has started. A concatenation is a stack: only its left operand is running. */
export class Branch {
  /** Cached by `statusOf`. */
  status: Status;
  readonly mask: Mask;
  /** How deep a step recurses. */
  readonly height: number;
  /** The number of leaves: the open obligations. */
  readonly size: number;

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
    this.height = 1 + (op === Op.Concat ? left.height : Math.max(left.height, right.height));
    if (op === Op.Concat && left.status !== DYNAMIC && !mayEnd(left.status)) this.mask = left.mask;
    else this.mask = (op === Op.Filter ? template.atom.mask : left.mask) | right.mask;
  }

  get kind(): Kind.Branch {
    return Kind.Branch;
  }
}

function constant(op: Op.Empty | Op.All, status: Status, mask: Mask): Leaf {
  const span = { start: 0, end: 0, line: 1, column: 1 };
  const template = new Template(-1, op, { kind: op === Op.All ? 'all' : 'empty', span }, 0);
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

/** Whether two nodes are certainly the same term. */
export function sameLeaf(a: Node | { kind: Kind.Spine }, b: Node | { kind: Kind.Spine }): boolean {
  return a.kind === Kind.Leaf && b.kind === Kind.Leaf && a.template === b.template && a.env === b.env;
}

const LONGEST_REBUILT_STACK = 16;

/** `head`, then `tail`. The tail consists of leaves. */
export function concat(head: Node, tail: Node): Node {
  if (head === EMPTY) return tail;
  if (tail === EMPTY) return head;
  if (head.kind === Kind.Leaf) {
    // The second star in `t* t*` never gets an event.
    if (head.template.op === Op.Star && sameLeaf(head, tail.kind === Kind.Leaf ? tail : tail.left)) return tail;
  } else if (head.op === Op.Concat && head.right.size <= LONGEST_REBUILT_STACK) {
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
  } else if (left.kind === Kind.Branch && left.op === Op.Closure) return left;
  return new Branch(op, left, right, template, env);
}

/** Whether `start` applies to the template. */
export function isBranching({ op }: Template): boolean {
  return op === Op.Shuffle || op === Op.And || op === Op.Filter || op === Op.Closure;
}

/** A shuffle, intersection, filter or closure, opened up into its operands. */
export function start(source: Leaf): Branch {
  const { template, env, origin } = source;
  const right = template.op === Op.Closure ? EMPTY : leaf(template.right, env, origin);
  return new Branch(template.op as BranchOp, leaf(template.left, env, origin), right, template, env);
}

export function combinedStatus(op: BranchOp, left: Status, right: Status, source: Site): Status {
  if (op === Op.Closure) return left | MAY_END;
  if (op === Op.Filter) return filterStatus(source.template.atom.isBound(source.env), left, right);
  return binaryStatus(op === Op.And ? 'and' : 'concat', left, right);
}

/** Only valid between steps, when every binding is in place. */
export function statusOf(node: Node): Status {
  if (node.status !== DYNAMIC) return node.status;
  if (node.kind === Kind.Leaf) return remember(node, node.template.statusIn(node.env));
  const left = statusOf(node.left);
  if (node.op !== Op.Concat) return remember(node, combinedStatus(node.op, left, statusOf(node.right), node));
  if (!mayEnd(left)) return remember(node, left);
  const { right } = node;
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
