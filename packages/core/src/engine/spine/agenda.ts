import { DeadlineHeap, type Listed, NOT_LISTED } from './deadline-heap.js';

const NEVER = Number.POSITIVE_INFINITY;

/**
 * Frames by their earliest deadline. Clocks of one duration run out in the order in which they started, so most frames
 * only join the end of a queue, at a cost that does not grow with it. A heap has the others.
 */
export class Agenda<F extends Listed> {
  private readonly heap = new DeadlineHeap<F>();
  /** With a gap for each that has left. The first, at `head`, is no gap. */
  private readonly frames: (F | null)[] = [];
  private readonly deadlines: number[] = [];
  private head = 0;
  private queued = 0;

  /** Of equal deadlines, one that does not enclose the others. */
  get first(): F | undefined {
    return this.firstQueued <= this.heap.deadline ? (this.frames[this.head] ?? undefined) : this.heap.first;
  }

  get deadline(): number {
    return Math.min(this.firstQueued, this.heap.deadline);
  }

  private get firstQueued(): number {
    return this.queued > 0 ? this.deadlines[this.head] : NEVER;
  }

  /** An infinite deadline takes the frame off the list. With `encloses`, it is that of the frames inside it too. */
  set(frame: F, deadline: number, encloses: boolean): void {
    const { place } = frame;
    if (place !== NOT_LISTED && this.frames[place] === frame) {
      if (this.deadlines[place] === deadline) return;
      this.leaveQueue(frame);
    } else if (place !== NOT_LISTED) this.heap.remove(frame);
    if (deadline === NEVER) return;
    const { frames, deadlines } = this;
    if (encloses || (frames.length > 0 && deadline < deadlines[frames.length - 1])) this.heap.add(frame, deadline);
    else {
      frame.place = frames.push(frame) - 1;
      deadlines.push(deadline);
      this.queued++;
    }
  }

  private leaveQueue(frame: F): void {
    const { frames } = this;
    frames[frame.place] = null;
    frame.place = NOT_LISTED;
    if (--this.queued * 4 < frames.length) this.closeGaps();
    else while (frames[this.head] === null) this.head++;
  }

  private closeGaps(): void {
    const { frames, deadlines } = this;
    let kept = 0;
    for (let place = this.head; place < frames.length; place++) {
      const frame = frames[place];
      if (frame === null) continue;
      frame.place = kept;
      frames[kept] = frame;
      deadlines[kept++] = deadlines[place];
    }
    frames.length = deadlines.length = kept;
    this.head = 0;
  }
}
