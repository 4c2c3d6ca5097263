import { Filing, type Frame, Role } from './frame.js';
import { FrameIndex } from './frame-index.js';
import type { Machine } from './machine.js';
import type { Node } from './node.js';
import { Default } from './triggers.js';

const ALWAYS = 0;
/** Sets the frames that are tried on the way out apart from those tried on the way in. */
const OUTWARD = 1 << 29;

/** Knows which frames of a spine an event can affect. To all others it is invisible. */
export class FrameFinder {
  private readonly index = new FrameIndex<Frame>();
  /** Filed frames, by direction and filing. */
  private readonly counts = [0, 0, 0, 0, 0, 0];
  /** The guards without variables that some filter frame already tests. */
  private guards: Set<string> | undefined;

  constructor(private readonly machine: Machine) {}

  /** `sibling` is missing if it is a spine itself. */
  file(frame: Frame, sibling: Node | undefined): void {
    frame.filing = this.filingOf(frame, sibling);
    const direction = frame.role >= Role.After ? OUTWARD : 0;
    this.counts[(direction ? 3 : 0) + frame.filing]++;
    if (frame.filing === Filing.Always) this.index.add(frame, ALWAYS | direction);
    else if (frame.filing === Filing.ByKey) {
      const { keys, count } = this.machine.triggers;
      for (let i = 0; i < count; i++) this.index.add(frame, keys[i] | direction);
    }
  }

  unfile(frame: Frame): void {
    if (frame.filing === Filing.Never) return;
    this.counts[(frame.role >= Role.After ? 3 : 0) + frame.filing]--;
    this.index.remove(frame);
    frame.filing = Filing.Never;
    if (frame.role === Role.Otherwise && frame.template.atom.closedKey)
      this.guards?.delete(frame.template.atom.closedKey);
  }

  /** The next frame inside `depth` that has a say before the hole does. */
  inward(depth: number): Frame | null {
    let nearest = this.counts[Filing.Always] > 0 ? this.index.inside(ALWAYS, depth) : null;
    if (this.counts[Filing.ByKey] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare();
    for (let i = 0; i < probes.count; i++) {
      const frame = this.index.inside(probes.keys[i], depth);
      if (frame !== null && (nearest === null || frame.depth < nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  /** The next frame outside `depth` that may take an event which the inside rejected. */
  outward(depth: number): Frame | null {
    let nearest = this.counts[3 + Filing.Always] > 0 ? this.index.outside(ALWAYS | OUTWARD, depth) : null;
    if (this.counts[3 + Filing.ByKey] === 0) return nearest;
    const { probes } = this.machine;
    probes.prepare();
    for (let i = 0; i < probes.count; i++) {
      const frame = this.index.outside(probes.keys[i] | OUTWARD, depth);
      if (frame !== null && (nearest === null || frame.depth > nearest.depth)) nearest = frame;
    }
    return nearest;
  }

  private filingOf(frame: Frame, sibling: Node | undefined): Filing {
    const { role } = frame;
    const { triggers } = this.machine;
    if (role === Role.Closure) return Filing.Never;
    if (role === Role.Otherwise && frame.template.atom.closedKey) {
      // An event that gets this far has passed the same guard already.
      this.guards ??= new Set();
      if (this.guards.has(frame.template.atom.closedKey)) return Filing.Never;
      this.guards.add(frame.template.atom.closedKey);
    }
    const invisibleByDefault =
      role === Role.Otherwise || role === Role.Selected
        ? triggers.ofGuard(frame) === (role === Role.Otherwise)
        : sibling !== undefined && triggers.ofNode(sibling) === (role === Role.Both ? Default.Stay : Default.Reject);
    return invisibleByDefault ? Filing.ByKey : Filing.Always;
  }
}
