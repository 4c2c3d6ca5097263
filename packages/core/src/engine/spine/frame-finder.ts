import type { Atom } from '../atom.js';
import type { Env } from '../binding.js';
import type { Machine } from '../machine.js';
import { EMPTY, type Node } from '../node.js';
import type { Route } from '../routes.js';
import { Op } from '../template.js';
import { Filing, Frame, type Nested, Role } from './frame.js';
import { FrameIndex, hasKey } from './frame-index.js';
import { holderIn, Nest, RANK_OF_HOLE, rankOnTheWayOut } from './nest.js';
import { Direction } from './probes.js';
import { Default } from './triggers.js';

// Keys that no event has.
const ALWAYS = [-2, -1];
const IDLE_CLOCK = -3;

function directionOf({ role }: Frame): Direction {
  return role >= Role.After ? Direction.Out : Direction.In;
}

/** What a sibling has to do with an event for its frame to be invisible to it. */
function invisibly({ role }: Frame): Default {
  return role === Role.Both ? Default.Stay : Default.Reject;
}

/** The frame of another spine that has this one as its sibling, and is found by this one's keys. */
export interface Holder<Spine extends Nested> {
  finder: FrameFinder<Spine>;
  frame: Frame<Spine>;
}

/** Knows which frames of a spine an event can affect. To all others it is invisible. */
export class FrameFinder<Spine extends Nested> {
  readonly nest: Nest<Frame<Spine>> | null = null;
  /** By the keys of events. Nested spines share it. */
  private readonly index: FrameIndex<Frame<Spine>>;
  /** By the other keys. */
  private marked: FrameIndex<Frame<Spine>> | null = null;
  // How many frames are filed in each way.
  private keyedIn = 0;
  private keyedOut = 0;
  private alwaysIn = 0;
  private alwaysOut = 0;
  /** The guards without variables that some filter frame already tests. */
  private guards: Set<string> | undefined = undefined;
  /** In a nest, the hole is filed as if it were a frame. */
  private readonly hole: Frame<Spine> | null = null;
  /** The parts that make the holder visible to events which have none of the keys. */
  private unpredictableFrames = 0;
  private holeAnswer = Default.Unknown;

  constructor(
    private readonly machine: Machine,
    holder: Holder<Spine> | null,
  ) {
    this.index = holder?.finder.index ?? new FrameIndex();
    if (holder === null) return;
    const { frame } = holder;
    this.nest = new Nest(frame, frame.nest?.depth ?? frame.depth, frame.nest?.direction ?? directionOf(frame));
    this.hole = new Frame(Role.Hole, EMPTY.template, null, EMPTY, null, this.nest);
  }

  get isPredictable(): boolean {
    return this.nest !== null && this.holeAnswer === invisibly(this.nest.holder) && this.unpredictableFrames === 0;
  }

  file(frame: Frame<Spine>, sibling: Node): void {
    const { role, env } = frame;
    if (role === Role.Closure || role === Role.Clock) return;
    if (role === Role.Otherwise || role === Role.Selected) {
      const guard = frame.template.atom;
      const passesOn = role === Role.Otherwise;
      if (passesOn && this.isTestedOutside(guard)) return;
      const view = guard.inverse && guard.defaultIn(env, guard.inverse) === passesOn ? guard.inverse : guard.usual;
      this.fileAs(frame, guard.defaultIn(env, view) === passesOn, view.routes, null, env);
    } else {
      const { routes, envs, answer } = this.machine.triggers.ofNode(sibling, invisibly(frame));
      this.fileAs(frame, answer === invisibly(frame), routes, envs, sibling.env);
      if (role === Role.Next && sibling.hasIdleClock) this.mark(frame, IDLE_CLOCK);
    }
  }

  /** For a frame whose sibling is a spine, which files its own keys. */
  fileHolder(frame: Frame<Spine>, { isPredictable }: FrameFinder<Spine>): void {
    if (frame.op === Op.Filter) this.file(frame, EMPTY);
    else this.fileAs(frame, isPredictable, null, null, null);
  }

  private fileAs(frame: Frame<Spine>, isKeyed: boolean, routes: Route[] | null, envs: Env[] | null, env: Env): void {
    frame.filing = isKeyed ? Filing.ByKey : this.decidesForHolder(frame) ? Filing.Always : Filing.InPassing;
    this.tally(frame, 1);
    if (!isKeyed) this.mark(frame, ALWAYS[directionOf(frame)]);
    else if (routes !== null) this.addKeys(frame, routes, envs, env);
  }

  private addKeys(frame: Frame<Spine>, routes: Route[], envs: Env[] | null, env: Env): void {
    const { nest } = this;
    const direction = nest === null ? directionOf(frame) : nest.direction;
    for (let i = 0; i < routes.length; i++) {
      const key = this.machine.probes.keyOf(routes[i], envs ? envs[i] : env, direction);
      this.index.add(frame, key, nest === null ? frame.depth : nest.depth);
    }
  }

  private mark(frame: Frame<Spine>, key: number): void {
    this.marked ??= new FrameIndex();
    this.marked.add(frame, key, frame.depth);
  }

  private tally(frame: Frame<Spine>, change: number): void {
    const isIn = frame.role < Role.After;
    if (frame.filing === Filing.ByKey) {
      if (isIn) this.keyedIn += change;
      else this.keyedOut += change;
    } else if (isIn) this.alwaysIn += change;
    else this.alwaysOut += change;
    if (frame.filing === Filing.Always) this.unpredictableFrames += change;
  }

  /**
   * `S /\ □` cannot take an event that the hole rejects. If the hole stays as it is, `□ | S` does not get the event, and
   * `g >> □` stays as it is either way.
   */
  private decidesForHolder(frame: Frame<Spine>): boolean {
    if (this.nest?.holder.role !== Role.Both) return frame.role !== Role.Both;
    return frame.role < Role.After && frame.wrapping() === undefined;
  }

  /** An event that gets past the outermost frame with some guard will pass that guard again. */
  private isTestedOutside({ closedKey }: Atom): boolean {
    if (closedKey === undefined) return false;
    this.guards ??= new Set();
    return this.guards.size === this.guards.add(closedKey).size;
  }

  unfile(frame: Frame<Spine>): void {
    if (frame.filing === Filing.Never) return;
    this.tally(frame, -1);
    this.removeKeys(frame);
    frame.filing = Filing.Never;
    if (frame.role === Role.Otherwise && frame.template.atom.closedKey)
      this.guards?.delete(frame.template.atom.closedKey);
  }

  private removeKeys(frame: Frame<Spine>): void {
    for (let entry = frame.entries; entry !== null; entry = entry.next)
      (entry.key >= 0 ? this.index : (this.marked as FrameIndex<Frame<Spine>>)).delete(entry);
    frame.entries = null;
  }

  /** In the outermost spine, every event that gets that far visits the hole. */
  fileHole(node: Node): void {
    const { hole, nest } = this;
    if (hole === null || nest === null) return;
    const { routes, envs, answer } = this.machine.triggers.ofNode(node, invisibly(nest.holder));
    this.holeAnswer = answer;
    this.removeKeys(hole);
    this.addKeys(hole, routes, envs, node.env);
  }

  /** Whether the hole is known to reject the event. */
  passesHoleBy(): boolean {
    return this.holeAnswer === Default.Reject && this.keyedAfter(RANK_OF_HOLE) !== this.hole;
  }

  /** The first frame from `first` inward that has a say before the hole does. */
  inward(first: Frame<Spine> | null): Frame<Spine> | null {
    if (first === null) return null;
    const always = this.alwaysIn === 0 ? null : this.alwaysFrom(first);
    if (this.keyedIn === 0 || always === first) return always;
    const keyed = this.nest === null ? this.keyedInside(first) : this.keyedAfter(first.depth);
    if (keyed === null || keyed.role >= Role.Hole) return always;
    return always === null || keyed.depth < always.depth ? keyed : always;
  }

  /** The next frame outside `depth` that may take an event which the inside rejected. */
  outward(depth: number): Frame<Spine> | null {
    const always = this.alwaysOut === 0 ? null : (this.marked?.outside(ALWAYS[Direction.Out], depth - 1) ?? null);
    if (this.keyedOut === 0) return always;
    const keyed = this.nest === null ? this.keyedOutside(depth) : this.keyedAfter(rankOnTheWayOut(depth - 1));
    return keyed !== null && (always === null || keyed.depth > always.depth) ? keyed : always;
  }

  /** The next frame `□ S` outside `depth` in which a clock waits for the inside to be able to end. */
  withIdleClock(depth: number): Frame<Spine> | null {
    return this.marked?.outside(IDLE_CLOCK, depth - 1) ?? null;
  }

  private alwaysFrom(first: Frame<Spine>): Frame<Spine> | null {
    if (first.filing >= Filing.Always && first.role < Role.After) return first;
    return this.marked?.inside(ALWAYS[Direction.In], first.depth) ?? null;
  }

  private keyedInside(first: Frame<Spine>): Frame<Spine> | null {
    const { keys, count } = this.machine.probes.prepared(Direction.In);
    let nearest: Frame<Spine> | null = null;
    for (let i = 0; i < count; i++) {
      // In a queue the very next frame is the one, and needs no search.
      if (hasKey(first, keys[i])) return first;
      const found = this.index.inside(keys[i], first.depth);
      const frame = found && holderIn(null, found);
      if (frame !== null && (nearest === null || frame.depth < nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  private keyedOutside(depth: number): Frame<Spine> | null {
    const { keys, count } = this.machine.probes.prepared(Direction.Out);
    let nearest: Frame<Spine> | null = null;
    for (let i = 0; i < count; i++) {
      const found = this.index.outside(keys[i], depth - 1);
      const frame = found && holderIn(null, found);
      if (frame !== null && (nearest === null || frame.depth > nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  /** In a nest: the first frame from that rank on, or the hole. */
  private keyedAfter(rank: number): Frame<Spine> | null {
    const nest = this.nest as Nest<Frame<Spine>>;
    const { keys, count } = this.machine.probes.prepared(nest.direction);
    let nearest: Frame<Spine> | null = null;
    for (let i = 0; i < count; i++) {
      const found = this.index.inside(keys[i], nest.depth, nest, rank - 0.5);
      const frame = found && holderIn(nest, found);
      if (frame !== null && (nearest === null || frame.rank < nearest.rank)) nearest = frame;
    }
    return nearest;
  }
}
