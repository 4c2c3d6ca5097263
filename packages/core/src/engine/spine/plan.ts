import { Match } from '../atom-matcher.js';
import { Kind, type Node } from '../node.js';
import type { Stepper } from '../stepper.js';
import { type Frame, type Nested, Role } from './frame.js';
import type { FrameFinder } from './frame-finder.js';
import type { FrameList } from './frame-list.js';

/** The residual after the event, or `null`. A spine only plans its step; `settle` carries it out. */
export function stepState<Spine extends Nested>(state: Node | Spine, stepper: Stepper): Node | Spine | null {
  return state.kind === Kind.Spine ? (state.accepts() ? state : null) : stepper.step(state);
}

/** A frame at which the event changes the sibling, or binds something. The hole has a note only for the latter. */
export interface Note<Spine extends Nested> {
  frame: Frame<Spine> | null;
  sibling: Node | Spine | null;
  /** The stepper's, before the step. */
  mark: number;
  outer: Note<Spine> | null;
}

/**
 * What an event would change in a spine. It visits only the frames that the event can affect, in the order in which the
 * transition rules would reach them.
 */
export class Plan<Spine extends Nested> {
  /** The innermost. */
  last: Note<Spine> | null = null;
  hole: Node | null = null;
  /** The frame whose sibling refused the event on its way in, if one did. */
  refusedBy: Frame<Spine> | null = null;

  constructor(
    private readonly list: FrameList<Spine>,
    private readonly finder: FrameFinder<Spine>,
    private readonly stepper: Stepper,
  ) {}

  /** Whether the event is accepted. */
  make(): boolean {
    const { stepper } = this;
    const { mark } = stepper;
    this.last = null;
    this.hole = null;
    this.refusedBy = null;
    let failedAt = this.goInward();
    for (;;) {
      if (failedAt === 0 && stepper.mark > mark + 1) failedAt = this.disagreement();
      if (failedAt === 0) return true;
      const frame = this.finder.outward(failedAt);
      this.withdraw(frame === null ? 0 : frame.depth);
      if (frame === null) return false;
      const taken =
        (frame.role === Role.After || this.list.insideMayEnd(frame)) && this.stepSibling(frame, stepper.mark);
      failedAt = taken ? 0 : frame.depth;
    }
  }

  /** Gives 0 if the event is taken on the way in, or else the depth at which it is rejected. */
  private goInward(): number {
    const { stepper, finder, list } = this;
    for (let frame = finder.inward(list.outermost); frame !== null; frame = finder.inward(frame.inner)) {
      const { role } = frame;
      const { mark } = stepper;
      if (role === Role.Before) {
        if (this.stepSibling(frame, mark)) return 0;
        continue;
      }
      if (role !== Role.Both) {
        const match = stepper.match(frame.template.atom, frame.env);
        // The guard's bindings have to agree with whichever branch steps.
        if (stepper.mark > mark) this.note(frame, null, mark);
        if (match === Match.Fault) return 0;
        if ((match === Match.Yes) === (role === Role.Otherwise)) continue;
      }
      if (!this.stepSibling(frame, stepper.mark)) {
        this.refusedBy = frame;
        return frame.depth;
      }
      if (role !== Role.Both) return 0;
    }
    const { mark } = stepper;
    const hole = finder.passesHoleBy() ? null : stepper.step(list.hole);
    if (hole === null) return (list.innermost as Frame<Spine>).depth + 1;
    if (hole !== list.hole) this.hole = hole;
    if (stepper.mark > mark) this.note(null, null, mark);
    return 0;
  }

  private stepSibling(frame: Frame<Spine>, mark: number): boolean {
    const sibling = stepState(frame.sibling, this.stepper);
    if (sibling === null) return false;
    const changes = sibling !== frame.sibling || sibling.kind === Kind.Spine || frame.role === Role.Next;
    if (changes || this.stepper.mark > mark) this.note(frame, changes ? sibling : null, mark);
    return true;
  }

  private note(frame: Frame<Spine> | null, sibling: Node | Spine | null, mark: number): void {
    this.last = { frame, sibling, mark, outer: this.last };
  }

  /** Takes back what was planned inside `depth`. */
  private withdraw(depth: number): void {
    this.hole = null;
    for (; this.last !== null && (this.last.frame?.depth ?? depth + 1) > depth; this.last = this.last.outer)
      this.stepper.mark = this.last.mark;
  }

  /** The depth of the innermost frame whose bindings clash with those made inside it, or 0. */
  private disagreement(): number {
    for (let inner = this.last; inner?.outer; inner = inner.outer) {
      if (this.stepper.agree(inner.outer.mark, inner.mark)) continue;
      this.refusedBy = inner.outer.frame as Frame<Spine>;
      return this.refusedBy.depth;
    }
    return 0;
  }
}
