import { currentContext, currentScope } from '../context.js';
import type { Scope } from '../scope.js';
import type { Held } from './holdings.js';
import { Slots } from './slots.js';

/** One holding of a resource. Its events go to `scopes`, the innermost of which acquired it. */
export class Lease implements Held {
  released = false;
  look: (() => void) | undefined = undefined;
  /** A library holds it on the scope's behalf, and the program never gets the resource itself. */
  isPrivate = false;
  /** For `resultId`, where the result is shown as something other than the object. */
  identity: number | undefined = undefined;
  /** Whose the call that was last charged to this lease may have been instead. */
  otherParty: Scope | undefined = undefined;
  /** The lease of that party, if it has had the resource too. */
  rival: Lease | undefined = undefined;

  constructor(readonly scopes: readonly Scope[]) {}

  release(): void {
    this.released = true;
  }

  /** Whether code in that scope works for the holder, as it does above and below a second middleware. */
  belongsTo(scope: Scope): boolean {
    return this.scopes[0] === scope || this.scopes.includes(scope) || scope.lineage.includes(this.scopes[0]);
  }
}

interface Slot<L> {
  /** Oldest first. The last lease stays after its release, for a late call to find. */
  leases: L[];
}

const MOST_HOLDERS = 1_000;

function isHeld(lease: Lease): boolean {
  return !lease.released;
}

/** Who holds, or has held, each resource of some kind. */
export class Ledger<L extends Lease> {
  private readonly slots: Slots<Slot<L>>;

  constructor(isNumbered: boolean) {
    this.slots = new Slots(isNumbered);
  }

  latest(resource: unknown): L | undefined {
    return this.slots.get(resource)?.leases.at(-1);
  }

  holders(resource: unknown): L[] {
    return this.slots.get(resource)?.leases.filter(isHeld) ?? [];
  }

  add(resource: unknown, lease: L): void {
    const slot = this.slots.get(resource) ?? { leases: [] };
    const { leases } = slot;
    while (leases.at(-1)?.released) leases.pop();
    if (leases.push(lease) > 2 * MOST_HOLDERS) slot.leases = leases.filter(isHeld).slice(-MOST_HOLDERS);
    this.slots.set(resource, slot, lease.scopes.length > 0);
    for (const scope of lease.scopes) scope.holdings.set(slot, lease);
  }

  /** For a number that has come to mean something which nobody watches. */
  forget(number: number): void {
    this.slots.forget(number);
  }

  release(resource: unknown, lease: L): void {
    lease.release();
    const slot = this.slots.get(resource);
    if (slot && !slot.leases.some(isHeld)) this.slots.set(resource, slot, false);
  }

  /**
   * The one rule of ownership: the lease that a call on the resource, made here and now, is charged to.
   *
   * 1. The caller's own, if it holds the resource.
   * 2. Or else that of whoever holds it. The caller may be using something that it gave back, but a queue or a pool that
   *    runs the holder's code in the caller's context looks just the same, unless the holder's code never got it.
   * 3. Or else nobody holds it, and the call is certainly late: the caller's last lease, or else the last of all.
   *
   * `null` is for nobody, and `undefined` for a resource that has not been seen before.
   */
  ownerOf(resource: unknown): L | null | undefined {
    const slot = this.slots.get(resource);
    if (!slot) return undefined;
    const caller = currentScope();
    const holder = slot.leases.findLast(isHeld);
    if (holder && (!caller || holder.belongsTo(caller))) return charged(holder);
    const last = slot.leases[slot.leases.length - 1];
    // What is detached is a library's own upkeep.
    if (!caller) return currentContext() === null ? null : charged(last);
    const own = this.leaseOf(caller, slot);
    if (own && !own.released) return charged(own);
    if (holder && !(own && holder.isPrivate)) return charged(holder, caller, own?.isPrivate ? undefined : own);
    if (!own) return charged(last, caller);
    return charged(own, last.belongsTo(caller) ? undefined : last.scopes[0]);
  }

  /** One that it holds, or else its latest. */
  private leaseOf(caller: Scope, slot: Slot<L>): L | undefined {
    const latest = caller.lineage
      .map((scope) => scope.holdings.get(slot) as L | undefined)
      .find((lease) => lease?.belongsTo(caller));
    if (!latest?.released) return latest;
    return slot.leases.findLast((lease) => !lease.released && lease.belongsTo(caller)) ?? latest;
  }
}

function charged<L extends Lease>(lease: L, otherParty?: Scope, rival?: L): L {
  lease.otherParty = otherParty;
  lease.rival = rival;
  return lease;
}
