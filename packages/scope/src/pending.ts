import { listOf } from './lists.js';

/** A scope's calls that have no outcome yet. */
export class Pending {
  certain = 0;
  /** Those that may never have one. */
  doubtful = 0;
  private readonly bySpec: number[] = listOf();

  /** `audience` holds the positions of the specifications that speak of the call. */
  add(change: 1 | -1, audience: readonly number[], mayNeverEnd = false): void {
    if (mayNeverEnd) {
      this.doubtful += change;
      return;
    }
    this.certain += change;
    for (let i = 0; i < audience.length; i++) this.bySpec[audience[i]] = (this.bySpec[audience[i]] ?? 0) + change;
  }

  concerns(position: number): boolean {
    return this.bySpec[position] > 0;
  }
}
