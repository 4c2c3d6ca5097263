import type { Atom } from '../atom.js';
import type { Env } from '../binding.js';
import type { Machine } from '../machine.js';
import type { Node } from '../node.js';
import type { Route } from '../routes.js';
import { Op } from '../template.js';
import { Filing, type Frame, type Nested, Role } from './frame.js';
import { FrameIndex, hasKey } from './frame-index.js';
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
  private readonly index = new FrameIndex<Frame<Spine>>();
  /** Filed frames, by direction. */
  private readonly keyed = [0, 0];
  private readonly always = [0, 0];
  /** The guards without variables that some filter frame already tests. */
  private guards: Set<string> | undefined = undefined;
  /** The parts that make the holder visible to events which have none of the keys. */
  private unpredictableFrames = 0;
  private isHolePredictable = false;
  private holeKeys: number[] = [];

  constructor(
    private readonly machine: Machine,
    public holder: Holder<Spine> | null,
  ) {}

  get isPredictable(): boolean {
    return this.holder !== null && this.isHolePredictable && this.unpredictableFrames === 0;
  }

  file(frame: Frame<Spine>, sibling: Node | FrameFinder<Spine>): void {
    const { role, env } = frame;
    if (role === Role.Closure || role === Role.Clock) return;
    if (frame.op === Op.Filter) {
      const guard = frame.template.atom;
      const passesOn = role === Role.Otherwise;
      if (passesOn && this.isTestedOutside(guard)) return;
      const view = guard.inverse && guard.defaultIn(env, guard.inverse) === passesOn ? guard.inverse : guard.usual;
      if (guard.defaultIn(env, view) === passesOn) this.fileByKey(frame, view.routes, null, env);
    } else if (sibling instanceof FrameFinder) {
      if (sibling.isPredictable) this.fileByKey(frame, [], null, env);
    } else {
      const { routes, envs, answer } = this.machine.triggers.ofNode(sibling, invisibly(frame));
      if (answer === invisibly(frame)) this.fileByKey(frame, routes, envs, sibling.env);
      if (role === Role.Next && sibling.hasIdleClock) this.index.add(frame, IDLE_CLOCK);
    }
    if (frame.filing !== Filing.ByKey) this.fileAlways(frame);
  }

  private fileByKey(frame: Frame<Spine>, routes: Route[], envs: Env[] | null, env: Env): void {
    const direction = directionOf(frame);
    frame.filing = Filing.ByKey;
    this.keyed[direction]++;
    for (let i = 0; i < routes.length; i++) {
      const key = this.machine.probes.keyOf(routes[i], envs ? envs[i] : env) | direction;
      if (this.index.add(frame, key) && this.concernsHolder(frame)) this.lend(key);
    }
  }

  private fileAlways(frame: Frame<Spine>): void {
    // What `g >> □` keeps from the hole stays as it is too.
    const staysEitherWay = this.holder?.frame.role === Role.Both && frame.wrapping() !== undefined;
    frame.filing = this.concernsHolder(frame) && !staysEitherWay ? Filing.Always : Filing.InPassing;
    if (frame.filing === Filing.Always) this.unpredictableFrames++;
    this.always[directionOf(frame)]++;
    this.index.add(frame, ALWAYS[directionOf(frame)]);
  }

  /** An event that gets past the outermost frame with some guard will pass that guard again. */
  private isTestedOutside({ closedKey }: Atom): boolean {
    if (closedKey === undefined) return false;
    this.guards ??= new Set();
    return this.guards.size === this.guards.add(closedKey).size;
  }

  /** The keys that a nested spine has lent stay. */
  unfile(frame: Frame<Spine>): void {
    const { filing } = frame;
    if (filing === Filing.Never) return;
    (filing === Filing.ByKey ? this.keyed : this.always)[directionOf(frame)]--;
    if (filing === Filing.Always) this.unpredictableFrames--;
    while (frame.entries !== null) {
      const key = this.index.pop(frame);
      if (key >= 0 && this.concernsHolder(frame)) this.takeBack(key);
    }
    frame.filing = Filing.Never;
    if (frame.role === Role.Otherwise && frame.template.atom.closedKey)
      this.guards?.delete(frame.template.atom.closedKey);
  }

  /** Every event that gets that far visits the hole, so only a holder needs its keys. */
  fileHole(hole: Node): void {
    if (this.holder === null) return;
    const wanted = invisibly(this.holder.frame);
    const { routes, envs, answer } = this.machine.triggers.ofNode(hole, wanted);
    const old = this.holeKeys;
    this.isHolePredictable = answer === wanted;
    this.holeKeys = routes.map((route, i) => this.machine.probes.keyOf(route, envs ? envs[i] : hole.env));
    // The new ones first. They are mostly the same, and then go no further than the holder.
    for (const key of this.holeKeys) this.lend(key);
    for (const key of old) this.takeBack(key);
  }

  /** The spine is no longer its holder's sibling. */
  detach(): void {
    if (this.holder === null) return;
    for (const { key, frame } of this.index.entries()) if (key >= 0 && this.concernsHolder(frame)) this.takeBack(key);
    for (const key of this.holeKeys) this.takeBack(key);
    this.holder = null;
  }

  /** `S /\ □` cannot take an event that the hole rejects, and `□ | S` never gets one that the hole takes. */
  private concernsHolder({ role }: Frame<Spine>): boolean {
    return this.holder !== null && (this.holder.frame.role === Role.Both ? role < Role.After : role !== Role.Both);
  }

  private lend(key: number): void {
    const { finder, frame } = this.holder as Holder<Spine>;
    if (finder.index.retain(frame, (key & ~1) | directionOf(frame)) && finder.concernsHolder(frame)) finder.lend(key);
  }

  private takeBack(key: number): void {
    const { finder, frame } = this.holder as Holder<Spine>;
    if (finder.index.release(frame, (key & ~1) | directionOf(frame)) && finder.concernsHolder(frame))
      finder.takeBack(key);
  }

  /** The first frame from `first` inward that has a say before the hole does. */
  inward(first: Frame<Spine> | null): Frame<Spine> | null {
    if (first === null || (first.filing >= Filing.Always && first.role < Role.After)) return first;
    let nearest = this.always[Direction.In] > 0 ? this.index.inside(ALWAYS[Direction.In], first.depth) : null;
    if (this.keyed[Direction.In] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare();
    for (let i = 0; i < probes.count; i++) {
      // In a queue the very next frame is the one, and needs no search.
      const frame = hasKey(first, probes.keys[i]) ? first : this.index.inside(probes.keys[i], first.depth);
      if (frame !== null && (nearest === null || frame.depth < nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  /** The next frame outside `depth` that may take an event which the inside rejected. */
  outward(depth: number): Frame<Spine> | null {
    let nearest = this.always[Direction.Out] > 0 ? this.index.outside(ALWAYS[Direction.Out], depth - 1) : null;
    if (this.keyed[Direction.Out] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare();
    for (let i = 0; i < probes.count; i++) {
      const frame = this.index.outside(probes.keys[i] | Direction.Out, depth - 1);
      if (frame !== null && (nearest === null || frame.depth > nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  /** The next frame `□ S` outside `depth` in which a clock waits for the inside to be able to end. */
  withIdleClock(depth: number): Frame<Spine> | null {
    return this.index.outside(IDLE_CLOCK, depth - 1);
  }
}
