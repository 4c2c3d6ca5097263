import type { Event, ViolationError } from '#core';
import type { Lease } from './lease.js';
import type { Rules } from './rules.js';

const FEW_LEASES = 16;

/** A stretch of work whose events are checked together: a request, a test, a process. */
export abstract class Scope {
  /** This scope, then those around it. They all hear what happens in it. */
  readonly lineage: readonly Scope[];
  /** Wrapped calls of its own that have no outcome yet. */
  pending = 0;
  /** Those that may never have one. */
  perhapsPending = 0;
  /** What it holds, and some of what it has held. Clearing those out now and then is cheaper than keeping a set. */
  private leases: Lease[] = [];
  private tidyAt = FEW_LEASES;

  constructor(
    readonly rules: Rules,
    around: readonly Scope[] | undefined,
    readonly wantsStacks: boolean,
  ) {
    this.lineage = around ? [this, ...around] : [this];
  }

  /** Never throws. Gives an error only if the event is `refusable` and this scope refuses it. */
  abstract hear(event: Event, refusable: boolean): ViolationError | undefined;

  /** The user's `ignore` test threw. */
  abstract fault(error: unknown): void;

  /** Something has happened in the scope. */
  stir(): void {}

  hold(lease: Lease): void {
    if (this.leases.length >= this.tidyAt) {
      this.leases = this.leases.filter(({ released }) => !released);
      this.tidyAt = 2 * this.leases.length + FEW_LEASES;
    }
    this.leases.push(lease);
  }

  reconcile(): void {
    for (const lease of this.leases) if (!lease.released) lease.reconcile();
  }

  ignores(file: string): boolean {
    try {
      return this.rules.ignores?.(file) ?? false;
    } catch (error) {
      this.fault(error);
      return false;
    }
  }
}

/** Tells each scope, innermost first. An event that one refuses does not happen, so those around it hear nothing. */
export function announce(scopes: readonly Scope[], event: Event, refusable: boolean): ViolationError | undefined {
  for (let i = 0; i < scopes.length; i++) {
    const refusal = scopes[i].hear(event, refusable);
    if (refusal) return refusal;
  }
  return undefined;
}
