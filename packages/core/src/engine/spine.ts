import { isAll, isEmpty, MAY_END, mayEnd, PROVISIONAL, type Status } from '../interpreter/status.js';
import { LIMITS, LimitError } from '../limits/limits.js';
import { Match } from './atom-matcher.js';
import { Frame, Role, roleOf } from './frame.js';
import { FrameFinder } from './frame-finder.js';
import type { Machine } from './machine.js';
import { ALL, type BranchOp, combinedStatus, EMPTY, isBranching, Kind, leaf, type Node, statusOf } from './node.js';
import { Op, Side } from './template.js';

/** A residual, as a monitor or a frame holds it. */
export type State = Node | Spine;

/** A node that is taller than this becomes a spine. */
const TALL = 4;
const NO_CLOSURE = Number.MAX_SAFE_INTEGER;

export function statusOfState(state: State): Status {
  return state.kind === Kind.Spine ? state.status : statusOf(state);
}

/** The residual after the event, or `null`. A spine only plans its step; `settle` carries it out. */
export function stepState(state: State, machine: Machine): State | null {
  return state.kind === Kind.Spine ? (state.plan() ? state : null) : machine.stepper.step(state);
}

/** Makes the result of a successful `stepState` final. The step's bindings must be in place. */
export function settle(state: State, machine: Machine, level = 0): State {
  if (state.kind === Kind.Spine) return state.commit();
  return state.height > TALL ? new Spine(state, machine, level).reshape() : state;
}

/** The same residual as one tree, which may be very tall. */
export function toNode(state: State): Node {
  if (state.kind !== Kind.Spine) return state;
  let node = state.hole;
  for (let frame = state.innermost; frame !== null; frame = frame.outer)
    node = frame.around(node, toNode(frame.sibling));
  return node;
}

function shouldSplit(node: Node): boolean {
  if (node.kind === Kind.Leaf) return node.template.growsOn !== Side.Unknown && isBranching(node.template);
  if (node.height > TALL) return true;
  return node.op === Op.Concat || node.op === Op.Closure
    ? shouldSplit(node.left)
    : node.template.growsOn !== Side.Unknown;
}

/**
 * A residual that recursion has made deep, as a list of frames around one hole. A step visits only the frames that the
 * event can affect, in the order in which the transition rules would reach them.
 */
export class Spine {
  outermost: Frame<Spine> | null = null;
  innermost: Frame<Spine> | null = null;
  /** Never `all` or `empty`: such a spine has shed its frames. */
  status: Status = MAY_END;
  /** The frame whose sibling refused the last event on its way in, if one did. */
  refusedBy: Frame<Spine> | null = null;

  private readonly finder: FrameFinder<Spine>;
  private siblingSizes = 0;
  /** Frames outside every closure whose sibling may not end. */
  private unfinished = 0;
  /** Above 0 while some sibling's status is provisional. */
  private provisional = 0;
  private closureDepth = NO_CLOSURE;
  /** A frame `all | □` that has just come about. */
  private absorbing: Frame<Spine> | null = null;

  // The plan: frames from the outside in, each with its new sibling and the stepper's mark before its step.
  private planned = 0;
  private readonly plannedFrames: (Frame<Spine> | null)[] = [];
  private readonly plannedSiblings: (State | null)[] = [];
  private readonly plannedMarks: number[] = [];
  private plannedHole: Node | null = null;

  constructor(
    public hole: Node,
    private readonly machine: Machine,
    /** How many spines lie around this one. */
    private readonly level: number,
  ) {
    if (level > LIMITS.branchingDepth) {
      throw new LimitError(
        `recursion on both sides of an operator is nested too deeply: the limit is ${LIMITS.branchingDepth} levels`,
      );
    }
    this.finder = new FrameFinder(machine);
  }

  get kind(): Kind.Spine {
    return Kind.Spine;
  }

  get size(): number {
    return this.siblingSizes + this.hole.size;
  }

  /** Whether the event is accepted. Nothing changes before `commit`. */
  plan(): boolean {
    const { stepper } = this.machine;
    const { mark } = stepper;
    this.planned = 0;
    this.plannedHole = null;
    this.refusedBy = null;
    let failedAt = this.planInward();
    for (;;) {
      if (failedAt === 0 && stepper.mark > mark + 1) failedAt = this.disagreement();
      if (failedAt === 0) return true;
      const frame = this.finder.outward(failedAt);
      this.unplan(frame === null ? 0 : frame.depth);
      if (frame === null) return false;
      const taken = (frame.role === Role.After || this.insideMayEnd(frame)) && this.planSibling(frame, stepper.mark);
      failedAt = taken ? 0 : frame.depth;
    }
  }

  /** Gives 0 if the event is taken on the way in, or else the depth at which it is rejected. */
  private planInward(): number {
    const { stepper } = this.machine;
    for (let frame = this.finder.inward(this.outermost); frame !== null; frame = this.finder.inward(frame.inner)) {
      const { role } = frame;
      const { mark } = stepper;
      if (role === Role.Before) {
        if (this.planSibling(frame, mark)) return 0;
        continue;
      }
      if (role !== Role.Both) {
        const match = stepper.match(frame.template.atom, frame.env);
        // The guard's bindings have to agree with whichever branch steps.
        if (stepper.mark > mark) this.note(frame, null, mark);
        if (match === Match.Fault) return 0;
        if ((match === Match.Yes) === (role === Role.Otherwise)) continue;
      }
      if (!this.planSibling(frame, stepper.mark)) {
        this.refusedBy = frame;
        return frame.depth;
      }
      if (role !== Role.Both) return 0;
    }
    const { mark } = stepper;
    const hole = stepper.step(this.hole);
    if (hole === null) return (this.innermost as Frame<Spine>).depth + 1;
    if (hole !== this.hole) this.plannedHole = hole;
    if (stepper.mark > mark) this.note(null, null, mark);
    return 0;
  }

  private planSibling(frame: Frame<Spine>, mark: number): boolean {
    const sibling = stepState(frame.sibling, this.machine);
    if (sibling === null) return false;
    const changes = sibling !== frame.sibling || sibling.kind === Kind.Spine || frame.role === Role.Next;
    if (changes || this.machine.stepper.mark > mark) this.note(frame, changes ? sibling : null, mark);
    return true;
  }

  private note(frame: Frame<Spine> | null, sibling: State | null, mark: number): void {
    this.plannedFrames[this.planned] = frame;
    this.plannedSiblings[this.planned] = sibling;
    this.plannedMarks[this.planned++] = mark;
  }

  /** Takes back what was planned inside `depth`. */
  private unplan(depth: number): void {
    this.plannedHole = null;
    while (this.planned > 0 && (this.plannedFrames[this.planned - 1]?.depth ?? depth + 1) > depth) {
      this.machine.stepper.mark = this.plannedMarks[--this.planned];
    }
  }

  /** The depth of the innermost frame whose bindings clash with those made inside it, or 0. */
  private disagreement(): number {
    for (let i = this.planned - 2; i >= 0; i--) {
      if (this.machine.stepper.agree(this.plannedMarks[i], this.plannedMarks[i + 1])) continue;
      this.refusedBy = this.plannedFrames[i] as Frame<Spine>;
      return this.refusedBy.depth;
    }
    return 0;
  }

  insideMayEnd(frame: Frame<Spine>): boolean {
    for (let inner = frame.inner; inner !== null; inner = inner.inner) {
      if (inner.role === Role.Closure) return true;
      if (!mayEnd(inner.status)) return false;
    }
    return mayEnd(statusOf(this.hole));
  }

  commit(): State {
    if (this.planned === 0 && this.plannedHole === null) return this;
    if (this.plannedHole !== null) this.hole = this.plannedHole;
    const { planned, plannedFrames, plannedSiblings } = this;
    // All siblings first, since refreshing one frame compares it with its neighbours.
    for (let i = 0; i < planned; i++) {
      const frame = plannedFrames[i] as Frame<Spine>;
      const sibling = plannedSiblings[i];
      if (sibling === null) continue;
      if (frame.role === Role.Next) this.cut(frame, sibling as Node);
      else frame.sibling = sibling;
    }
    for (let i = 0; i < planned; i++) {
      const frame = plannedFrames[i] as Frame<Spine>;
      if (plannedSiblings[i] !== null && frame.depth > 0 && !this.swapWithHole(frame)) this.refresh(frame);
      plannedFrames[i] = plannedSiblings[i] = null;
    }
    this.plannedHole = null;
    return this.reshape();
  }

  /** Where recursion can grow on either side, the hole follows the side that does. */
  private swapWithHole(frame: Frame<Spine>): boolean {
    const { sibling } = frame;
    if (frame !== this.innermost || sibling.kind === Kind.Spine || sibling.height <= TALL) return false;
    if (frame.template.growsOn !== Side.Unknown) return false;
    this.cut(frame, frame.around(this.hole, sibling));
    return true;
  }

  /** Turns the growing part of the hole into frames, and sheds the frames around a finished hole. */
  reshape(): State {
    for (;;) {
      let { hole } = this;
      while (shouldSplit(hole)) hole = this.split(hole);
      if (hole !== this.hole) this.hole = hole;
      const { absorbing } = this;
      this.absorbing = null;
      if (absorbing !== null && absorbing.depth > 0 && this.insideMayEnd(absorbing)) this.cut(absorbing, ALL);

      const frame = this.innermost;
      if (frame === null) return this.hole;
      let inside = statusOf(this.hole);
      if (isAll(inside) || isEmpty(inside)) {
        const whole = frame.holeIsLeft
          ? combinedStatus(frame.op, inside, frame.status, frame)
          : combinedStatus(frame.op, frame.status, inside, frame);
        const neutral =
          frame.role === Role.Both
            ? isAll(inside)
            : isEmpty(inside) && (frame.op === Op.Shuffle || frame.op === Op.Concat);
        if (isAll(whole) || isEmpty(whole) || neutral) {
          this.cut(frame, isAll(whole) ? ALL : isEmpty(whole) ? EMPTY : toNode(frame.sibling));
          continue;
        }
        inside |= whole & PROVISIONAL;
      }
      const finished = this.unfinished === 0 && (this.closureDepth !== NO_CLOSURE || mayEnd(inside));
      this.status = (finished ? MAY_END : 0) | (this.provisional > 0 ? PROVISIONAL : inside & PROVISIONAL);
      return this;
    }
  }

  /** Makes a frame of the node, and gives the operand that is the new hole. */
  private split(node: Node): Node {
    const { template, env } = node;
    const isLeaf = node.kind === Kind.Leaf;
    const op = isLeaf ? (template.op as BranchOp) : node.op;
    const left = isLeaf ? leaf(template.left, env, node.origin) : node.left;
    const right = !isLeaf ? node.right : op === Op.Closure ? EMPTY : leaf(template.right, env, node.origin);
    const side = op === Op.Concat || op === Op.Closure ? Side.Left : template.growsOn;
    const holeIsLeft = side === Side.Unknown ? left.height >= right.height : side === Side.Left;
    const frame = new Frame(roleOf(op, holeIsLeft), template, env, holeIsLeft ? right : left, this.innermost);
    if (!frame.isRedundant()) this.link(frame);
    return holeIsLeft ? left : right;
  }

  private link(frame: Frame<Spine>): void {
    if (frame.outer === null) this.outermost = frame;
    else frame.outer.inner = frame;
    this.innermost = frame;
    if (frame.role === Role.Closure) this.closureDepth = Math.min(this.closureDepth, frame.depth);
    this.refresh(frame);
  }

  /** Brings the index and the totals up to date with the frame's sibling, or drops a frame that no longer matters. */
  private refresh(frame: Frame<Spine>): void {
    const sibling = settle(frame.sibling, this.machine, this.level + 1);
    const status = statusOfState(sibling);
    frame.sibling = sibling;
    if (
      frame.role === Role.Both ? isAll(status) : isEmpty(status) && (frame.op === Op.Shuffle || frame.op === Op.Concat)
    ) {
      this.drop(frame);
      return;
    }
    this.count(frame, status, sibling === ALL || sibling === EMPTY ? 0 : sibling.size);
    this.finder.unfile(frame);
    this.finder.file(frame, sibling.kind === Kind.Spine ? undefined : sibling);
    if (
      frame.role === Role.Before &&
      isAll(status) &&
      (this.absorbing === null || frame.depth < this.absorbing.depth)
    ) {
      this.absorbing = frame;
    }
  }

  private count(frame: Frame<Spine>, status: Status, size: number): void {
    if (frame.depth < this.closureDepth) this.unfinished += (frame.status & MAY_END) - (status & MAY_END);
    this.provisional += (status & PROVISIONAL) - (frame.status & PROVISIONAL);
    this.siblingSizes += size - frame.size;
    frame.status = status;
    frame.size = size;
  }

  private drop(frame: Frame<Spine>): void {
    let next = frame.inner;
    this.unlink(frame);
    // Its neighbours have met, and so have two rows of wrappers, if there were any.
    while (next !== null) {
      const inner = next.wrapping() === undefined ? null : next.inner;
      if (next.isRedundant()) this.unlink(next);
      next = inner;
    }
  }

  /** Replaces the frame, and everything inside it, with a new hole. */
  private cut(frame: Frame<Spine>, hole: Node): void {
    while (frame.depth > 0) this.unlink(this.innermost as Frame<Spine>);
    this.hole = hole;
  }

  private unlink(frame: Frame<Spine>): void {
    this.finder.unfile(frame);
    this.count(frame, MAY_END, 0);
    if (frame.depth === this.closureDepth) this.closureDepth = NO_CLOSURE;
    const { outer, inner } = frame;
    if (outer === null) this.outermost = inner;
    else outer.inner = inner;
    if (inner === null) this.innermost = outer;
    else inner.outer = outer;
    frame.depth = -1;
    frame.outer = frame.inner = null;
  }
}
