/** What a scope needs to know of a lease. */
export interface Held {
  readonly released: boolean;
  /** For a resource that can be released unseen: checks that, and announces it. */
  readonly look: (() => void) | undefined;
}

const RELEASED_KEPT = 64;
const HELD_KEPT = 10_000;

/** A scope's latest lease on each resource that it holds, or has held lately. */
export class Holdings {
  private readonly leases = new Map<object, Held>();
  private tidyAt = 2 * RELEASED_KEPT;

  get(slot: object): Held | undefined {
    return this.leases.get(slot);
  }

  set(slot: object, lease: Held): void {
    if (this.leases.size >= this.tidyAt) this.tidy();
    this.leases.set(slot, lease);
  }

  reconcile(): void {
    for (const lease of this.leases.values()) if (!lease.released) lease.look?.();
  }

  /** The oldest go first. A lease that is forgotten here is still found through its resource. */
  private tidy(): void {
    this.reconcile();
    const newestFirst = [...this.leases].reverse();
    const released = newestFirst.filter(([, lease]) => lease.released);
    const held = newestFirst.filter(([, lease]) => !lease.released && !lease.look);
    for (const [slot] of [...released.slice(RELEASED_KEPT), ...held.slice(HELD_KEPT)]) this.leases.delete(slot);
    this.tidyAt = 2 * Math.max(this.leases.size, RELEASED_KEPT);
  }
}
