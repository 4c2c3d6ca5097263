import { isObject } from '#core';
import { currentScope, type Lease, Ledger } from '#scope';
import { announceImplied, type Call, type ImpliedCall, siteOfCall } from '../wrap/call.js';
import { type Observation, observe, type Role } from '../wrap/observe.js';
import { entered, type Interceptor, type Method } from '../wrap/patch.js';

/** What there is to know of one kind of resource. */
export interface ResourceKind<L extends Lease> {
  /** Resources are small numbers, which are issued again. */
  isNumbered?: boolean;
  /** What stands in the trace for a release that no wrapped call made. */
  impliedRelease(lease: L): ImpliedCall;
  /** For a resource that can be released unseen. It is asked before its holder, of whom there is one at a time, is blamed. */
  isReleased?(lease: L): boolean;
  /** Whether the resource is still what was leased, and not something else by the same name. */
  isCurrent?(lease: L, resource: unknown): boolean;
  /** A call on a resource that was never seen to be acquired. Says whether the current scope hears of it. */
  onUnknown?(resource: unknown): boolean;
}

/** Picks the resource out of a call. `undefined` says that the call is about none. */
export type ResourceOf = (self: unknown, args: unknown[]) => unknown;

export interface Acquisition<L extends Lease> extends Pick<Role<L>, 'recordsUnscoped' | 'handOver'> {
  /** The resource and its new lease, unless the call has acquired nothing. */
  take(result: unknown, call: Call, self: unknown, args: unknown[]): [resource: unknown, lease: L] | undefined;
}

/** Makes the interceptors of the methods that acquire, use and release resources of one kind. */
export class Resources<L extends Lease> {
  readonly ledger: Ledger<L>;
  /** Leases that were ended in the context of an earlier holder, and how to put that to the earlier holder. */
  private readonly disputes = new WeakMap<Lease, (() => void) | undefined>();

  constructor(private readonly kind: ResourceKind<L>) {
    this.ledger = new Ledger(kind.isNumbered ?? false);
  }

  acquiring(observation: Observation<L>, { take, recordsUnscoped, handOver }: Acquisition<L>): Interceptor {
    return observe(observation, {
      // Otherwise what was acquired outside would later be taken for somebody else's.
      recordsUnscoped: recordsUnscoped ?? (() => true),
      handOver,
      acquired: (result, call, self, args) => {
        const taken = take(result, call, self, args);
        if (taken) this.hold(taken[0], taken[1]);
        return taken?.[1];
      },
    });
  }

  using(observation: Observation<L>, resourceOf: ResourceOf): Interceptor {
    return observe(observation, { leaseOf: (self, args) => this.claim(resourceOf(self, args)) });
  }

  releasing(observation: Observation<L>, resourceOf: ResourceOf): Interceptor {
    const leaseOf: Role<L>['leaseOf'] = (self, args) => {
      const resource = resourceOf(self, args);
      return this.release(resource, this.claim(resource));
    };
    return observe(observation, { releases: true, leaseOf });
  }

  /**
   * For resources that come with their own function to release them. Gives what wraps such a function. Called as a method
   * of the resource, which others may have had before, it is like any other call on it. Otherwise it ends its own lease.
   */
  releasingByFunction(observation: Observation<L>): (release: Method, resource: unknown, lease: L) => Method {
    const intercept = observe(observation, {
      releases: true,
      leaseOf: (caller) => {
        const { resource, lease, isMethod } = caller as { resource: unknown; lease: L; isMethod: boolean };
        lease.otherParty = lease.rival = undefined;
        const claimed = isMethod && !lease.released ? this.claim(resource) : this.undisputed(lease);
        return this.release(resource, claimed);
      },
    });
    return (release, resource, lease) => {
      const apply = (_release: Method, self: unknown, args: unknown[]): unknown => {
        const original: Method = (...given) => Reflect.apply(release, self, given);
        entered.wrapper = apply;
        return intercept(original, { resource, lease, isMethod: self === resource }, args);
      };
      return new Proxy(release, { apply });
    };
  }

  hold(resource: unknown, lease: L): void {
    const { isReleased } = this.kind;
    if (isReleased) {
      // Asking would be too late now, since it is held again.
      const previous = this.ledger.latest(resource);
      if (previous) this.releaseUnseen(previous);
      if (lease.scopes.length > 0) lease.look = this.lookingAt(lease, isReleased);
    }
    this.ledger.add(resource, lease);
  }

  /** Ends the lease and tells its holder, unless it has ended already. */
  releaseUnseen(lease: L, call?: ImpliedCall): void {
    if (lease.released) return;
    lease.release();
    announceImplied(lease.scopes, call ?? this.kind.impliedRelease(lease));
  }

  private lookingAt(lease: L, isReleased: (lease: L) => boolean): () => void {
    return () => isReleased(lease) && this.releaseUnseen(lease);
  }

  private claim(resource: unknown): L | null | undefined {
    if (resource === undefined) return undefined;
    const lease = this.ledger.ownerOf(resource);
    if (lease === undefined) return this.kind.onUnknown?.(resource) ? undefined : null;
    if (lease === null || this.kind.isCurrent?.(lease, resource) === false) return null;
    // A number or a name comes round to everybody in time, so having had it means nothing.
    if (lease.rival && isObject(resource)) warnOfRival(lease);
    return this.undisputed(lease);
  }

  /** A holder that goes on after a disputed release cannot have made it. That is put to the other party, once. */
  private undisputed(lease: L): L | null {
    if (!lease.released || !this.disputes.has(lease)) return lease;
    this.disputes.get(lease)?.();
    this.disputes.set(lease, undefined);
    return null;
  }

  private release(resource: unknown, lease: L | null | undefined): L | null | undefined {
    if (!lease) return lease;
    const rival = lease.rival as L | undefined;
    if (rival) {
      const site = siteOfCall(rival.scopes);
      const call = { ...this.kind.impliedRelease(rival), site, otherParty: lease.scopes[0] };
      this.disputes.set(lease, () => announceImplied(rival.scopes, call));
    }
    this.ledger.release(resource, lease);
    return lease;
  }
}

function warnOfRival({ scopes: [holder] }: Lease): void {
  const caller = currentScope();
  if (!holder || !caller) return;
  const [one, other] = [holder, caller].map(({ reporter }) => reporter.subject);
  const message = `something that ${one} holds was used in the async context of ${other}, which had given it back. That is a stale use, or else a queue or pool ran the holder's code in the wrong context. Since that cannot be told, it counts as the holder's.`;
  holder.reporter.warn({ kind: 'ambiguous owner', message });
}
