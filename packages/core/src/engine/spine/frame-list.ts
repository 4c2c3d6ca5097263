import { MAY_END, mayEnd, PROVISIONAL, type Status, TIMED } from '../../interpreter/status.js';
import { type Node, statusOf } from '../node.js';
import { Agenda } from './agenda.js';
import { deadlineOf, type Frame, type Nested, Role } from './frame.js';

const NO_CLOSURE = Number.MAX_SAFE_INTEGER;
const NEVER = Number.POSITIVE_INFINITY;

/** The frames around a hole, from the outside in, and the totals that say what the whole is like. */
export class FrameList<Spine extends Nested> {
  outermost: Frame<Spine> | null = null;
  innermost: Frame<Spine> | null = null;
  /** The frames with a running clock, if the specification has any. */
  readonly agenda: Agenda<Frame<Spine>> | null;
  /** With clocks: depths outside of which the inside may just have become able to end. */
  readonly loosened: number[] = [];
  private siblingSizes = 0;
  /** Frames outside every closure whose sibling may not end. */
  private unfinished = 0;
  /** Above 0 while some sibling's status is provisional. */
  private provisional = 0;
  private closureDepth = NO_CLOSURE;

  constructor(
    public hole: Node,
    isTimed: boolean,
  ) {
    this.agenda = isTimed ? new Agenda() : null;
  }

  get size(): number {
    return this.siblingSizes + this.hole.size;
  }

  get deadline(): number {
    return this.agenda === null ? NEVER : Math.min(this.agenda.deadline, deadlineOf(this.hole));
  }

  /** Given that of the hole. It is never `all` or `empty`: a spine sheds its frames before that. */
  statusAround(hole: Status): Status {
    const finished = this.unfinished === 0 && (this.closureDepth !== NO_CLOSURE || mayEnd(hole));
    const provisional = this.provisional > 0 ? PROVISIONAL : hole & PROVISIONAL;
    return (finished ? MAY_END : 0) | provisional | (this.deadline === NEVER ? 0 : TIMED);
  }

  /** What lies deeper than `knownFrom` is known to be able to end. */
  insideMayEnd(frame: Frame<Spine>, knownFrom = NO_CLOSURE): boolean {
    const holeMayEnd = mayEnd(statusOf(this.hole));
    if (!holeMayEnd && this.closureDepth === NO_CLOSURE) return false;
    for (let inner = frame.inner; inner !== null; inner = inner.inner) {
      if (inner.role === Role.Closure || inner.depth > knownFrom) return true;
      if (!mayEnd(inner.status)) return false;
    }
    return holeMayEnd;
  }

  isTimedInside(frame: Frame<Spine>): boolean {
    if (this.deadline === NEVER) return false;
    for (let inner = frame.inner; inner !== null; inner = inner.inner)
      if (deadlineOf(inner.sibling) !== NEVER) return true;
    return this.hole.timer !== null;
  }

  isInsideSmaller(frame: Frame<Spine>, than: number): boolean {
    let { size } = this.hole;
    for (let inner = frame.inner; inner !== null && size < than; inner = inner.inner) size += inner.size;
    return size < than;
  }

  /** As the innermost. */
  link(frame: Frame<Spine>): void {
    if (frame.outer === null) this.outermost = frame;
    else frame.outer.inner = frame;
    this.innermost = frame;
    if (frame.role === Role.Closure) this.closureDepth = Math.min(this.closureDepth, frame.depth);
    const mayLetClockStart = frame.role === Role.Next || frame.role === Role.Closure;
    if (this.agenda !== null && mayLetClockStart) this.loosened.push(frame.depth + 1);
  }

  unlink(frame: Frame<Spine>): void {
    this.count(frame, MAY_END, 0);
    this.agenda?.set(frame, NEVER, false);
    if (frame.depth === this.closureDepth) this.closureDepth = NO_CLOSURE;
    const { outer, inner } = frame;
    if (outer === null) this.outermost = inner;
    else outer.inner = inner;
    if (inner === null) this.innermost = outer;
    else inner.outer = outer;
    frame.depth = -1;
    frame.outer = frame.inner = null;
  }

  /** Its sibling has changed. */
  recount(frame: Frame<Spine>, status: Status, size: number): void {
    this.count(frame, status, size);
    this.agenda?.set(frame, deadlineOf(frame.sibling), frame.role === Role.Clock);
  }

  private count(frame: Frame<Spine>, status: Status, size: number): void {
    const change = (frame.status & MAY_END) - (status & MAY_END);
    if (frame.depth < this.closureDepth) this.unfinished += change;
    if (change < 0 && this.agenda !== null) this.loosened.push(frame.depth);
    this.provisional += (status & PROVISIONAL) - (frame.status & PROVISIONAL);
    this.siblingSizes += size - frame.size;
    frame.status = status;
    frame.size = size;
  }
}
