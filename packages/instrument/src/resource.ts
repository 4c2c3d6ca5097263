import { LRUCache } from 'lru-cache';
import { checkOptions, isRecord, type OptionRule } from '#core';
import { INSTRUMENT_OPTIONS, type InstrumentOptions, planWrapping } from './instrument.js';
import { currentScope } from './scope/context.js';
import { Lease } from './scope/lease.js';
import type { Call } from './wrap/call.js';
import { capture, identityOf, isObject } from './wrap/capture.js';
import type { Observation } from './wrap/observe.js';
import { type Undo, undoAll } from './wrap/patch.js';

export interface ResourceMethods extends Pick<InstrumentOptions, 'api'> {
  /** An object, a prototype, a class or a module. */
  on: object;
  methods: readonly string[];
  /** Where the resource is: the result (of an acquisition only), the receiver, or an argument by position from 0. */
  resource: 'result' | 'this' | number;
}

export interface ResourceOptions extends Pick<InstrumentOptions, 'prefix'> {
  acquire: ResourceMethods | readonly ResourceMethods[];
  use?: ResourceMethods | readonly ResourceMethods[];
  release: ResourceMethods | readonly ResourceMethods[];
}

const CALLER = 'instrumentResource';
const GROUPS: OptionRule = ['{ on, methods, resource } or a list of them', (value) => [value].flat().every(isRecord)];
const CHECKED_LATER: OptionRule = ['', () => true];
const RELEASED_NAMES_KEPT = 10_000;

/** Who holds each resource. A resource is an object, or a plain value such as the name of a lock. */
class Holders {
  private readonly byObject = new WeakMap<object, Lease[]>();
  private readonly byName = new Map<unknown, Lease[]>();
  /** Names can be endless, so only recent releases are remembered. */
  private readonly releasedNames = new LRUCache<string, Lease>({ max: RELEASED_NAMES_KEPT });

  add(resource: unknown, lease: Lease): Lease {
    const leases = [...this.leasesOf(resource).filter((other) => !other.released), lease];
    if (isObject(resource)) this.byObject.set(resource, leases);
    else this.byName.set(resource, leases);
    return lease;
  }

  /** Of several holders, as of a read lock, the one in whose scope the call is made; or else the latest. */
  find(resource: unknown): Lease | undefined {
    const leases = this.leasesOf(resource);
    const held = leases.filter((lease) => !lease.released);
    const scope = currentScope();
    return (
      held.findLast((lease) => lease.scopes[0] === scope) ??
      held.at(-1) ??
      leases.at(-1) ??
      this.releasedNames.get(nameOf(resource))
    );
  }

  releasing(resource: unknown): Lease | undefined {
    const lease = this.find(resource);
    if (lease && !isObject(resource) && this.leasesOf(resource).every((other) => other.released || other === lease)) {
      this.byName.delete(resource);
      this.releasedNames.set(nameOf(resource), lease);
    }
    return lease;
  }

  private leasesOf(resource: unknown): Lease[] {
    return (isObject(resource) ? this.byObject.get(resource) : this.byName.get(resource)) ?? [];
  }
}

function nameOf(resource: unknown): string {
  return isObject(resource) ? '' : `${typeof resource} ${String(resource)}`;
}

function label(call: Call, resource: unknown): void {
  call.fields = { resource: identityOf(resource) ?? capture(resource) };
}

function roleOf(
  role: 'acquire' | 'use' | 'release',
  place: ResourceMethods['resource'],
  holders: Holders,
): Partial<Observation> {
  const resourceOf = (self: unknown, args: unknown[]): unknown => (place === 'this' ? self : args[place as number]);
  const describe: Observation['describe'] = (call, self, args) => {
    call.target = self;
    if (place !== 'result') label(call, resourceOf(self, args));
    return args;
  };
  if (role === 'use') return { describe, leaseOf: (self, args) => holders.find(resourceOf(self, args)) };
  if (role === 'release')
    return { describe, releases: true, leaseOf: (self, args) => holders.releasing(resourceOf(self, args)) };
  return {
    describe,
    recordsUnscoped: () => true,
    acquired(result, call, self, args) {
      const resource = place === 'result' ? result : resourceOf(self, args);
      label(call, resource);
      return holders.add(resource, new Lease(call.scopes));
    },
  };
}

/**
 * Like `instrument`, for methods that acquire, use and release something. Its events go to the scope that acquired it,
 * wherever they happen, and name it in their `resource` field. Returns the undo.
 */
export function instrumentResource(options: ResourceOptions): Undo {
  checkOptions(CALLER, options, { prefix: INSTRUMENT_OPTIONS.prefix, acquire: GROUPS, use: GROUPS, release: GROUPS });
  if (!options.acquire || !options.release) throw new TypeError(`${CALLER}: both 'acquire' and 'release' are needed`);
  const holders = new Holders();
  const plans = (['acquire', 'use', 'release'] as const).flatMap((role) =>
    [options[role] ?? []].flat().map((group) => {
      checkOptions(CALLER, group, {
        on: CHECKED_LATER,
        methods: CHECKED_LATER,
        resource: CHECKED_LATER,
        api: INSTRUMENT_OPTIONS.api,
      });
      const { on, methods, resource, api } = group;
      if (
        resource !== 'this' &&
        !(resource === 'result' ? role === 'acquire' : Number.isInteger(resource) && resource >= 0)
      ) {
        throw new TypeError(
          `${CALLER}: '${role}.resource' must be ${role === 'acquire' ? "'result', " : ''}'this' or the position of an argument`,
        );
      }
      return planWrapping(CALLER, on, methods, { prefix: options.prefix, api }, roleOf(role, resource, holders));
    }),
  );
  return undoAll(plans.map((wrap) => wrap()));
}
