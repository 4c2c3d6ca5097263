import { MAY_END, type Status } from '../../interpreter/status.js';
import type { Env } from '../binding.js';
import { ALL, type BranchOp, branch, isTimelessStar, Kind, type Leaf, type Node, sameLeaf } from '../node.js';
import { Op, type Template } from '../template.js';
import { NOT_LISTED } from './deadline-heap.js';
import type { Entry } from './frame-index.js';
import { type Nest, RANK_OF_HOLE, rankOnTheWayOut } from './nest.js';

/** What a frame's sibling `S` is to the hole `□`. */
export const enum Role {
  /** `S | □` */
  Before,
  /** `S /\ □`, in either order */
  Both,
  /** `g >> □ : S` */
  Otherwise,
  /** `g >> S : □` */
  Selected,
  /** `□!` */
  Closure,
  /** `□ within D` or `□ for D`, where `S` is the timer */
  Clock,
  /** `□` itself, which a nested spine files like a frame */
  Hole,
  /** `□ | S`. This role and the next get an event only after the inside has rejected it. */
  After,
  /** `□ S` */
  Next,
}

const OPS: BranchOp[] = [
  Op.Shuffle,
  Op.And,
  Op.Filter,
  Op.Filter,
  Op.Closure,
  Op.Clock,
  Op.Closure,
  Op.Shuffle,
  Op.Concat,
];

/** How a frame is found. */
export const enum Filing {
  Never,
  ByKey,
  Always,
  /** Every event visits it, and it makes no difference to what the spine does with most. */
  InPassing,
}

export function roleOf(op: BranchOp, holeIsLeft: boolean): Role {
  if (op === Op.Shuffle) return holeIsLeft ? Role.After : Role.Before;
  if (op === Op.Filter) return holeIsLeft ? Role.Otherwise : Role.Selected;
  if (op === Op.And) return Role.Both;
  return op === Op.Concat ? Role.Next : op === Op.Clock ? Role.Clock : Role.Closure;
}

/** What a frame knows of a sibling that has grown into a spine of its own. */
export interface Nested {
  readonly kind: Kind.Spine;
  readonly status: Status;
  readonly size: number;
  readonly deadline: number;
  /** Whether the event is accepted. Nothing changes before the plan is carried out. */
  accepts(): boolean;
}

/** The earliest of the running clocks. */
export function deadlineOf(state: Node | Nested): number {
  return state.kind === Kind.Spine ? state.deadline : (state.timer?.deadline ?? Number.POSITIVE_INFINITY);
}

/** One operator on the way from the root of a residual to its hole, with the operand that is not on that way. */
export class Frame<Spine extends Nested = Nested> {
  /** Grows from the outside in. Negative once the frame has left its spine. */
  depth: number;
  inner: Frame<Spine> | null = null;
  entries: Entry<Frame<Spine>> | null = null;
  filing = Filing.Never;
  /** The sibling's status and size, as counted in the spine's totals. */
  status: Status = MAY_END;
  size = 0;
  /** In the agenda. */
  place = NOT_LISTED;

  constructor(
    readonly role: Role,
    readonly template: Template,
    readonly env: Env,
    public sibling: Node | Spine,
    public outer: Frame<Spine> | null,
    readonly nest: Nest<Frame<Spine>> | null,
  ) {
    this.depth = outer === null ? 1 : outer.depth + 1;
  }

  get rank(): number {
    return this.role < Role.Hole ? this.depth : this.role === Role.Hole ? RANK_OF_HOLE : rankOnTheWayOut(this.depth);
  }

  get op(): BranchOp {
    return OPS[this.role];
  }

  get holeIsLeft(): boolean {
    return this.role !== Role.Before && this.role !== Role.Selected;
  }

  /** The plain term again. */
  around(hole: Node, sibling: Node): Node {
    return this.holeIsLeft
      ? branch(this.op, hole, sibling, this.template, this.env)
      : branch(this.op, sibling, hole, this.template, this.env);
  }

  /** Whether it adds nothing to the frames around it. Without this, recursion could pile up idle frames. */
  isRedundant(): boolean {
    const { role, sibling, outer } = this;
    if (role === Role.Both || role === Role.Next) {
      return (
        role === outer?.role &&
        sameLeaf(sibling, outer.sibling) &&
        (role === Role.Both || isTimelessStar(sibling as Leaf))
      );
    }
    const wrapping = this.wrapping();
    for (let frame = outer; wrapping !== undefined && frame?.wrapping() !== undefined; frame = frame.outer) {
      if (frame.wrapping() === wrapping) return true;
    }
    return false;
  }

  /** Names a closure, or a filter without variables or a second branch. Within a row of these, once is as good as twice. */
  wrapping(): string | undefined {
    if (this.role === Role.Closure) return '!';
    return this.role === Role.Otherwise && this.sibling === ALL ? this.template.atom.closedKey : undefined;
  }
}
