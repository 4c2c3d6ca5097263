import type { Atom, Route } from './atom.js';
import type { Env } from './binding.js';
import { Filing, type Frame, type Nested, Role } from './frame.js';
import { FrameIndex, hasKey } from './frame-index.js';
import type { Machine } from './machine.js';
import type { Node } from './node.js';
import { Direction, keyFor } from './probes.js';
import { Op } from './template.js';
import { Default } from './triggers.js';

function directionOf({ role }: Frame): Direction {
  return role >= Role.After ? Direction.Out : Direction.In;
}

/** Knows which frames of a spine an event can affect. To all others it is invisible. */
export class FrameFinder<Spine extends Nested> {
  /** A frame that every event visits is filed under the hash 0. */
  private readonly index = new FrameIndex<Frame<Spine>>();
  /** Filed frames, by direction. */
  private readonly keyed = [0, 0, 0];
  private readonly always = [0, 0, 0];
  /** The guards without variables that some filter frame already tests. */
  private guards: Set<string> | undefined;

  constructor(private readonly machine: Machine) {}

  /** `sibling` is missing if it is a spine itself. */
  file(frame: Frame<Spine>, sibling: Node | undefined): void {
    const { role, env } = frame;
    if (role === Role.Closure) return;
    if (frame.op === Op.Filter) {
      const guard = frame.template.atom;
      if (role === Role.Otherwise && this.isTestedOutside(guard)) return;
      if (guard.defaultIn(env) === (role === Role.Otherwise)) this.fileByKey(frame, guard.routes, null, env);
    } else if (sibling !== undefined) {
      const { routes, envs, answer } = this.machine.triggers.ofNode(sibling);
      if (answer === (role === Role.Both ? Default.Stay : Default.Reject))
        this.fileByKey(frame, routes, envs, sibling.env);
    }
    if (frame.filing === Filing.ByKey) return;
    frame.filing = Filing.Always;
    this.always[directionOf(frame)]++;
    this.index.add(frame, keyFor(0, directionOf(frame)));
  }

  private fileByKey(frame: Frame<Spine>, routes: Route[], envs: Env[] | null, env: Env): void {
    const direction = directionOf(frame);
    frame.filing = Filing.ByKey;
    this.keyed[direction]++;
    for (let i = 0; i < routes.length; i++)
      this.index.add(frame, this.machine.probes.keyOf(routes[i], envs ? envs[i] : env, direction));
  }

  /** An event that gets past the outermost frame with some guard will pass that guard again. */
  private isTestedOutside({ closedKey }: Atom): boolean {
    if (closedKey === undefined) return false;
    this.guards ??= new Set();
    return this.guards.size === this.guards.add(closedKey).size;
  }

  unfile(frame: Frame<Spine>): void {
    if (frame.filing === Filing.Never) return;
    (frame.filing === Filing.Always ? this.always : this.keyed)[directionOf(frame)]--;
    this.index.remove(frame);
    frame.filing = Filing.Never;
    if (frame.role === Role.Otherwise && frame.template.atom.closedKey)
      this.guards?.delete(frame.template.atom.closedKey);
  }

  /** The first frame from `first` inward that has a say before the hole does. */
  inward(first: Frame<Spine> | null): Frame<Spine> | null {
    if (first === null || (first.filing === Filing.Always && first.role < Role.After)) return first;
    let nearest = this.always[Direction.In] > 0 ? this.index.inside(keyFor(0, Direction.In), first.depth) : null;
    if (this.keyed[Direction.In] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare(Direction.In);
    for (let i = 0; i < probes.count; i++) {
      // In a queue the very next frame is the one, and needs no search.
      const frame = hasKey(first, probes.keys[i]) ? first : this.index.inside(probes.keys[i], first.depth);
      if (frame !== null && (nearest === null || frame.depth < nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  /** The next frame outside `depth` that may take an event which the inside rejected. */
  outward(depth: number): Frame<Spine> | null {
    let nearest = this.always[Direction.Out] > 0 ? this.index.outside(keyFor(0, Direction.Out), depth - 1) : null;
    if (this.keyed[Direction.Out] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare(Direction.Out);
    for (let i = 0; i < probes.count; i++) {
      const frame = this.index.outside(probes.keys[i], depth - 1);
      if (frame !== null && (nearest === null || frame.depth > nearest.depth)) nearest = frame;
    }
    return nearest;
  }
}
