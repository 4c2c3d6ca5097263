import { isAll, isEmpty, MAY_END, mayEnd, PROVISIONAL, type Status } from '../../interpreter/status.js';
import { LIMITS, LimitError } from '../../limits/limits.js';
import type { Clock } from '../../syntax/ast.js';
import { expire, type Lateness } from '../clocks.js';
import type { Machine } from '../machine.js';
import {
  ALL,
  afterDeadline,
  type BranchOp,
  combinedStatus,
  EMPTY,
  Kind,
  leaf,
  type Node,
  rightOperand,
  statusOf,
  type Timer,
} from '../node.js';
import { Op, Side } from '../template.js';
import { deadlineOf, Frame, Role, roleOf } from './frame.js';
import { FrameFinder, type Holder } from './frame-finder.js';
import { FrameList } from './frame-list.js';
import { Plan } from './plan.js';
import { holeGoesLeft, shouldSplit, TALL } from './split.js';

/** A residual, as a monitor or a frame holds it. */
export type State = Node | Spine;

const MOST_OWING_PARTS = 10;

export function statusOfState(state: State): Status {
  return state.kind === Kind.Spine ? state.status : statusOf(state);
}

/** Makes the result of a successful `stepState` final, and starts its clocks. The step's bindings must be in place. */
export function settle(state: State, machine: Machine): State {
  return state.kind === Kind.Spine ? state.commit() : grown(state, machine, 0, null);
}

function grown(source: Node, machine: Machine, level: number, holder: Holder<Spine> | null): State {
  const node = source.hasIdleClock && source.height <= TALL ? machine.clocks.start(source) : source;
  return node.height > TALL ? new Spine(node, machine, level, holder).reshape(true) : node;
}

/** Time passes the earliest deadline, for one part or more. Terms that make the state late are added to `late`. */
export function expireState(state: State, late: Lateness<State>[]): State {
  return state.kind === Kind.Spine ? state.expire(late) : expire(state, deadlineOf(state), late);
}

/** The same residual as one tree, which may be very tall. */
export function toNode(state: State): Node {
  return state.kind === Kind.Spine ? state.nodeFrom(state.list.outermost as Frame<Spine>) : state;
}

/** The sibling, or the inside, that leaves only the other operand of the frame. */
function isNeutral({ role, op }: Frame<Spine>, operand: Status): boolean {
  return role === Role.Both ? isAll(operand) : isEmpty(operand) && (op === Op.Shuffle || op === Op.Concat);
}

/** A residual that recursion has made deep, as a list of frames around one hole. */
export class Spine {
  status: Status = MAY_END;
  readonly list: FrameList<Spine>;
  readonly finder: FrameFinder<Spine>;
  readonly plan: Plan<Spine>;
  /** The frames `all | □` whose inside may not matter any more, from the outside in. */
  private absorbing: Frame<Spine>[] | null = null;
  /** A frame whose sibling has just grown. */
  private growing: Frame<Spine> | null = null;
  /** Its size when it was last compared with the inside of the frame that holds it, or its least size since. */
  private weighed = 0;

  constructor(
    hole: Node,
    private readonly machine: Machine,
    /** How many spines lie around this one. */
    private readonly level: number,
    holder: Holder<Spine> | null,
  ) {
    if (level > LIMITS.branchingDepth) {
      throw new LimitError(
        `recursions are nested in one another too deeply: the limit is ${LIMITS.branchingDepth} levels`,
      );
    }
    this.list = new FrameList(hole, machine.program.isTimed);
    this.finder = new FrameFinder(machine, holder);
    this.plan = new Plan(this.list, this.finder, machine.stepper);
  }

  get kind(): Kind.Spine {
    return Kind.Spine;
  }

  get size(): number {
    return this.list.size;
  }

  get deadline(): number {
    return this.list.deadline;
  }

  accepts(): boolean {
    return this.plan.make();
  }

  /** The frame and all that is inside it, as a tree. */
  nodeFrom(outermost: Frame<Spine>): Node {
    let node = this.list.hole;
    for (let frame = this.list.innermost; frame !== outermost.outer && frame !== null; frame = frame.outer)
      node = frame.around(node, toNode(frame.sibling));
    return node;
  }

  /** Carries out the plan. */
  commit(): State {
    const { plan, list } = this;
    const { last, hole } = plan;
    if (last === null && hole === null) return this;
    const oldHole = list.hole;
    plan.last = plan.hole = null;
    if (hole !== null) list.hole = hole;
    // All siblings first, since refreshing one frame compares it with its neighbours.
    for (let note = last; note !== null; note = note.outer) {
      const { frame, sibling } = note;
      if (frame === null || sibling === null) continue;
      if (frame.role === Role.Next) this.cut(frame, sibling as Node);
      else frame.sibling = sibling;
    }
    for (let note = last; note !== null; note = note.outer) {
      const { frame, sibling } = note;
      if (frame !== null && sibling !== null && frame.depth > 0)
        this.refresh(frame, sibling.kind === Kind.Spine ? sibling.commit() : sibling);
    }
    return this.reshape(list.hole !== oldHole);
  }

  /** Of equal deadlines, the hole's comes first, since it is inside every clock. */
  expire(late: Lateness<State>[]): State {
    const { list } = this;
    const oldHole = list.hole;
    const frame = deadlineOf(oldHole) === list.deadline ? undefined : list.agenda?.first;
    if (!frame) list.hole = expire(oldHole, list.deadline, late);
    else if (frame.role !== Role.Clock) this.refresh(frame, expireState(frame.sibling, late));
    else if (list.insideMayEnd(frame)) this.cut(frame, afterDeadline(frame.template));
    else {
      late.push({ clock: frame.template.term as Clock, timer: frame.sibling as Timer, owing: this.owingInside(frame) });
      this.drop(frame);
    }
    return this.reshape(list.hole !== oldHole);
  }

  private owingInside(frame: Frame<Spine>): State[] {
    const owing: State[] = [];
    let inner = frame.inner;
    for (; inner !== null && inner.role !== Role.Closure && owing.length < MOST_OWING_PARTS; inner = inner.inner)
      if (!mayEnd(inner.status)) owing.push(inner.sibling);
    return inner === null ? [...owing, this.list.hole] : owing;
  }

  /** Turns the growing part of the hole into frames, and sheds the frames around a finished hole. */
  reshape(isHoleNew: boolean): State {
    const { list, finder } = this;
    const filedHole = isHoleNew ? null : list.hole;
    if (this.growing !== null) this.followGrowth(this.growing);
    for (;;) {
      this.splitHole();
      if (list.agenda !== null) this.startClocks();
      if (this.absorbing !== null) this.absorb(this.absorbing);

      const frame = list.innermost;
      if (frame === null) {
        finder.fileHole(EMPTY);
        return list.hole;
      }
      let inside = statusOf(list.hole);
      if (isAll(inside) || isEmpty(inside)) {
        const whole = frame.holeIsLeft
          ? combinedStatus(frame.op, inside, frame.status, frame)
          : combinedStatus(frame.op, frame.status, inside, frame);
        if (isAll(whole) || isEmpty(whole) || isNeutral(frame, inside)) {
          this.cut(frame, isAll(whole) ? ALL : isEmpty(whole) ? EMPTY : toNode(frame.sibling));
          continue;
        }
        inside |= whole & PROVISIONAL;
      }
      if (list.hole !== filedHole) finder.fileHole(list.hole);
      this.status = list.statusAround(inside);
      return this;
    }
  }

  private splitHole(): void {
    const { list } = this;
    while (shouldSplit(list.hole)) {
      const node = list.hole;
      const { template, env } = node;
      // A leaf is split only where its recursion goes one way, and is not worth making a branch of first.
      const isLeaf = node.kind === Kind.Leaf;
      const isLeft = isLeaf ? template.growsOn === Side.Left : holeGoesLeft(node, this.finder.nest !== null);
      const left = isLeaf ? leaf(template.left, env, node.origin) : node.left;
      const right = isLeaf ? rightOperand(node) : node.right;
      const role = roleOf(isLeaf ? (template.op as BranchOp) : node.op, isLeft);
      const sibling = isLeft ? right : left;
      const frame = new Frame<Spine>(role, template, env, sibling, list.innermost, this.finder.nest);
      list.hole = isLeft ? left : right;
      if (frame.isRedundant()) continue;
      list.link(frame);
      this.refresh(frame, sibling);
    }
  }

  /** Those in the hole, and those that have waited for all that is before them to be able to end. */
  private startClocks(): void {
    const { list, finder } = this;
    const { clocks } = this.machine;
    if (list.hole.hasIdleClock) {
      list.hole = clocks.start(list.hole);
      this.splitHole();
    }
    if (list.innermost !== null && mayEnd(statusOf(list.hole))) list.loosened.push(list.innermost.depth + 1);
    for (let depth = list.loosened.pop(); depth !== undefined; depth = list.loosened.pop()) {
      let knownFrom: number | undefined;
      for (let frame = finder.withIdleClock(depth); frame !== null; frame = finder.withIdleClock(knownFrom)) {
        if (!list.insideMayEnd(frame, knownFrom)) break;
        knownFrom = frame.depth;
        this.refresh(frame, clocks.start(frame.sibling as Node));
      }
    }
  }

  private noteAbsorbing(frame: Frame<Spine>): void {
    this.absorbing ??= [];
    const outer = this.absorbing.findLastIndex(({ depth }) => depth > 0 && depth <= frame.depth);
    if (this.absorbing[outer] !== frame) this.absorbing.splice(outer + 1, 0, frame);
  }

  /** What lies behind `all` gets no event, so only its clocks can change it. An inner frame may take some away with it. */
  private absorb(frames: Frame<Spine>[]): void {
    for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
      const couldGo = frame.depth > 0 && this.list.insideMayEnd(frame);
      if (couldGo && this.list.isTimedInside(frame)) return;
      frames.pop();
      if (couldGo) this.cut(frame, ALL);
    }
    this.absorbing = null;
  }

  /**
   * Where recursion can grow on both sides, the hole changes to a side that has become much the larger. So a tree of any
   * form has few levels of spines. The two are compared only now and then, since that takes time.
   */
  private followGrowth(frame: Frame<Spine>): void {
    const { sibling, depth } = frame;
    this.growing = null;
    if (depth < 0 || sibling.kind !== Kind.Spine) return;
    const { size } = sibling;
    const isDue = size >= 2 * sibling.weighed || 4 * size > 3 * this.size;
    sibling.weighed = isDue ? size : Math.min(size, sibling.weighed);
    if (isDue && this.list.isInsideSmaller(frame, size / 2)) this.cut(frame, this.nodeFrom(frame));
  }

  /** Gives the frame a new sibling, and brings the index and the totals up to date, or drops the frame. */
  private refresh(frame: Frame<Spine>, given: State): void {
    this.finder.unfile(frame);
    const sibling = given.kind === Kind.Spine || frame.role === Role.Next ? given : this.grownIn(frame, given);
    const status = statusOfState(sibling);
    frame.sibling = sibling;
    if (isNeutral(frame, status)) {
      this.drop(frame);
      return;
    }
    this.list.recount(frame, status, sibling === ALL || sibling === EMPTY ? 0 : sibling.size);
    if (sibling.kind === Kind.Spine) this.finder.fileHolder(frame, sibling.finder);
    else this.finder.file(frame, sibling);
    if (sibling.kind === Kind.Spine && frame.template.growsOn === Side.Both) this.growing = frame;
    if (frame.role === Role.Before && isAll(status)) this.noteAbsorbing(frame);
  }

  private grownIn(frame: Frame<Spine>, node: Node): State {
    if (node.height <= TALL && !node.hasIdleClock) return node;
    const { finder } = this;
    // A filter is found by its guard, and outside all recursion there are too few frames for keys to pay.
    const needsKeys = frame.op !== Op.Filter && (frame.template.growsOn !== Side.Neither || finder.nest !== null);
    return grown(node, this.machine, this.level + 1, needsKeys ? { finder, frame } : null);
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
    while (frame.depth > 0) this.unlink(this.list.innermost as Frame<Spine>);
    this.list.hole = hole;
  }

  /** Nested spines share the index of the outermost. */
  private leaveIndex(): void {
    if (this.finder.nest === null) return;
    while (this.list.innermost !== null) this.unlink(this.list.innermost);
    this.finder.fileHole(EMPTY);
  }

  private unlink(frame: Frame<Spine>): void {
    if (frame.sibling.kind === Kind.Spine) frame.sibling.leaveIndex();
    this.finder.unfile(frame);
    this.list.unlink(frame);
  }
}
