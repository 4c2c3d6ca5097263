// Where a frame stands among those of spines within spines, in the order in which an event would reach them.

/** Between the frames that are tried on the way in and those that are tried on the way out. */
export const RANK_OF_HOLE = 2 ** 50;

export function rankOnTheWayOut(depth: number): number {
  return 2 * RANK_OF_HOLE - depth;
}

export interface Ranked<F> {
  /** In its own spine. */
  readonly rank: number;
  readonly nest: Nest<F> | null;
}

/** Of a spine that is the sibling in a frame of another, and shares that one's index. */
export class Nest<F> {
  readonly level: number;
  readonly outer: Nest<F> | null;
  readonly rank: number;

  constructor(
    readonly holder: F & Ranked<F>,
    /** The depth and the direction of the frame of the outermost spine that it lies in. */
    readonly depth: number,
    readonly direction: number,
  ) {
    this.outer = holder.nest;
    this.level = (holder.nest?.level ?? 0) + 1;
    this.rank = holder.rank;
  }
}

/** Negative if that rank of that nest comes before the frame. Both lie in one frame of the outermost spine. */
export function compareNested<F>(nest: Nest<F>, rank: number, frame: Ranked<F>): number {
  let [first, firstRank, second, secondRank] = [nest, rank, frame.nest as Nest<F>, frame.rank];
  while (first !== second) {
    if (first.level >= second.level) {
      firstRank = first.rank;
      first = first.outer as Nest<F>;
    } else {
      secondRank = second.rank;
      second = second.outer as Nest<F>;
    }
  }
  return firstRank - secondRank;
}

/** The frame of that nest, or of the outermost spine, that the given one is or lies in. */
export function holderIn<F extends Ranked<F>>(nest: Nest<F> | null, frame: F): F | null {
  let holder = frame;
  while (holder.nest !== nest) {
    if (holder.nest === null) return null;
    holder = holder.nest.holder;
  }
  return holder;
}
