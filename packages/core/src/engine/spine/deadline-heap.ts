export const NOT_LISTED = -1;

/** What the agenda needs of a frame. */
export interface Listed {
  readonly depth: number;
  place: number;
}

// Half the levels of a binary heap, and the deadlines of a node's children share a cache line.
const CHILDREN = 4;

/** Frames by their earliest deadline, and of equal ones the inner first. */
export class DeadlineHeap<F extends Listed> {
  private readonly frames: F[] = [];
  private readonly deadlines: number[] = [];

  get first(): F | undefined {
    return this.frames[0];
  }

  get deadline(): number {
    return this.frames.length > 0 ? this.deadlines[0] : Number.POSITIVE_INFINITY;
  }

  add(frame: F, deadline: number): void {
    this.settle(frame, deadline, this.frames.length);
  }

  remove(frame: F): void {
    const last = this.frames.pop() as F;
    const deadline = this.deadlines.pop() as number;
    if (last !== frame) this.settle(last, deadline, frame.place);
    frame.place = NOT_LISTED;
  }

  private isBefore(place: number, frame: F, deadline: number): boolean {
    const own = this.deadlines[place];
    return own < deadline || (own === deadline && this.frames[place].depth > frame.depth);
  }

  /** Moves a vacant place up or down to where the frame belongs. */
  private settle(frame: F, deadline: number, vacant: number): void {
    const { frames, deadlines } = this;
    let place = vacant;
    while (place > 0) {
      const parent = ((place - 1) / CHILDREN) | 0;
      if (this.isBefore(parent, frame, deadline)) break;
      this.put(frames[parent], deadlines[parent], place);
      place = parent;
    }
    for (let first = place * CHILDREN + 1; first < frames.length; first = place * CHILDREN + 1) {
      let child = first;
      for (let i = first + 1; i < Math.min(first + CHILDREN, frames.length); i++)
        if (this.isBefore(i, frames[child], deadlines[child])) child = i;
      if (!this.isBefore(child, frame, deadline)) break;
      this.put(frames[child], deadlines[child], place);
      place = child;
    }
    this.put(frame, deadline, place);
  }

  private put(frame: F, deadline: number, place: number): void {
    this.frames[place] = frame;
    this.deadlines[place] = deadline;
    frame.place = place;
  }
}
