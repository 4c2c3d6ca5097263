import { isObject } from '#core';
import { after, cancel, currentScopes, guarded, Lease, LONGEST_DELAY_MS, outsideScopes, type Scope } from '#scope';
import { planWrapping, prefixed } from '../instrument.js';
import { type Call, expectCall, type ImpliedCall } from '../wrap/call.js';
import { capture, identityOf } from '../wrap/capture.js';
import { interceptEmit } from '../wrap/emitters.js';
import type { Observation } from '../wrap/observe.js';
import { type Interceptor, type Method, type Undo, undoAll } from '../wrap/patch.js';
import {
  type AcquiringMethods,
  CALLER,
  checkResourceOptions,
  type OtherRelease,
  type ResourceCall,
  type ResourceMethods,
  type ResourceOptions,
} from './options.js';
import { Resources } from './resources.js';

class UsersLease extends Lease {
  /** What events call the resource. */
  readonly label: unknown;
  onRelease: (() => void) | undefined;

  /** `resource` is kept only while it is needed, since a lease can outlive it by far. */
  constructor(
    scopes: readonly Scope[],
    public resource: unknown,
  ) {
    super(scopes);
    this.label = labelOf(resource);
  }

  override release(): void {
    super.release();
    this.onRelease?.();
    this.resource = this.onRelease = undefined;
  }
}

function labelOf(resource: unknown): unknown {
  return identityOf(resource) ?? capture(resource);
}

function asUsers<T>(scopes: readonly Scope[] | undefined, option: string, work: () => T): T | undefined {
  return guarded(scopes ?? [], `'${option}' of ${CALLER}`, work);
}

function resourceIn({ resource: place }: ResourceMethods, call: ResourceCall): unknown {
  if (typeof place === 'function') return asUsers(currentScopes(), 'resource', () => place(call));
  return place === 'this' ? call.self : place === 'result' ? call.result : call.args[place];
}

/** A kind of resource as a user has described it. */
class Described {
  private readonly resources: Resources<UsersLease>;
  private readonly wrapRelease: (release: Method, resource: unknown, lease: UsersLease) => Method;
  private readonly calls: (string | number)[];
  private readonly events: unknown[];
  private readonly tests: ((resource: unknown) => boolean)[];
  private readonly watched = new WeakSet<object>();
  /** By wrapper. A pool may lend one object, with one method, again and again. */
  private readonly originals = new WeakMap<Method, Method>();

  constructor(
    private readonly prefix: string | undefined,
    others: OtherRelease[],
  ) {
    this.calls = others.flatMap(({ call }) => call ?? []);
    this.events = others.flatMap(({ event }) => event ?? []);
    this.tests = others.flatMap(({ when }) => when ?? []);
    const isReleased = ({ scopes, resource }: UsersLease): boolean =>
      this.tests.some((test) => asUsers(scopes, 'when', () => test(resource)));
    this.resources = new Resources({
      impliedRelease: (lease) => this.implied('release', lease),
      isReleased: this.tests.length > 0 ? isReleased : undefined,
      onUnknown: () => true,
    });
    this.wrapRelease = this.resources.releasingByFunction({
      name: prefixed(prefix, 'release'),
      isUsers: true,
      describe(call, _self, args, lease) {
        call.fields = { resource: lease?.label };
        return args;
      },
    });
  }

  touching(role: 'using' | 'releasing', group: ResourceMethods, observation: Observation): Interceptor {
    const resourceOf = (self: unknown, args: unknown[]): unknown =>
      resourceIn(group, { result: undefined, self, args });
    const describe: Observation<UsersLease>['describe'] = (call, self, args, lease) => {
      call.target = self;
      call.fields = { resource: lease ? lease.label : labelOf(resourceOf(self, args)) };
      return args;
    };
    return this.resources[role]({ ...observation, describe }, resourceOf);
  }

  acquiring(group: AcquiringMethods, observation: Observation): Interceptor {
    const isKnownAtOnce = group.resource !== 'result' && typeof group.resource !== 'function';
    const describe: Observation['describe'] = (call, self, args) => {
      call.target = self;
      if (isKnownAtOnce) call.fields = { resource: labelOf(resourceIn(group, { result: undefined, self, args })) };
      return args;
    };
    return this.resources.acquiring(
      { ...observation, describe },
      {
        take: (result, call, self, args) => this.take(group, { result, self, args }, call),
        handOver: this.calls.length > 0 ? (result, lease) => this.withWrappedRelease(result, lease) : undefined,
      },
    );
  }

  private take(group: AcquiringMethods, given: ResourceCall, call: Call): [unknown, UsersLease] | undefined {
    const { failed, expires } = group;
    const { scopes } = call;
    const gaveNothing = given.result === false || given.result === null;
    const isFailure = failed ? asUsers(scopes, 'failed', () => failed(given)) : undefined;
    if (isFailure || (gaveNothing && typeof group.resource === 'function' && !failed)) {
      call.fields = { failed: true };
      return undefined;
    }
    const resource = resourceIn(group, given);
    call.fields = { resource: labelOf(resource) };
    if (resource == null || (gaveNothing && !failed)) return undefined;
    const lease = new UsersLease(scopes, resource);
    if (this.tests.length + this.calls.length === 0) lease.resource = undefined;
    if (scopes.length === 0) return [resource, lease];
    if (this.events.length > 0) asUsers(scopes, 'event', () => this.watch(resource));
    const lifetime = typeof expires === 'function' ? asUsers(scopes, 'expires', () => expires(given)) : expires;
    if (lifetime !== undefined && lifetime <= LONGEST_DELAY_MS) this.expire(lease, lifetime);
    return [resource, lease];
  }

  private withWrappedRelease(result: unknown, lease: UsersLease): unknown {
    for (const key of this.calls) {
      const given = key === 'result' ? result : Object(result)[key];
      const release = this.originals.get(given) ?? given;
      const wrapper = typeof release === 'function' ? this.wrapRelease(release, lease.resource, lease) : undefined;
      if (wrapper) this.originals.set(wrapper, release);
      if (wrapper && key === 'result') return wrapper;
      const enumerable = Object.getOwnPropertyDescriptor(Object(result), key)?.enumerable ?? false;
      if (
        wrapper &&
        Reflect.defineProperty(result as object, key, {
          value: wrapper,
          writable: true,
          configurable: true,
          enumerable,
        })
      )
        continue;
      lease.scopes[0]?.reporter.fault(
        new TypeError(`the result has no function '${key}' to wrap`),
        `'call' of ${CALLER}`,
      );
    }
    return result;
  }

  private watch(resource: unknown): void {
    if (isObject(resource) && this.watched.has(resource)) return;
    const onEvent = (): void => {
      for (const lease of this.resources.ledger.holders(resource)) this.resources.releaseUnseen(lease);
    };
    if (typeof Object(resource).emit === 'function') {
      interceptEmit(resource as object, (emit, self, args) => {
        if (this.events.includes(args[0])) onEvent();
        return Reflect.apply(emit, self, args);
      });
    } else if (typeof Object(resource).addEventListener === 'function')
      for (const name of this.events) (resource as EventTarget).addEventListener(name as string, onEvent);
    else throw new TypeError('the resource is neither an emitter nor an EventTarget');
    this.watched.add(resource as object);
  }

  /** A specification that speaks of the expiry gets its verdict only after that. */
  private expire(lease: UsersLease, lifetime: number): void {
    const expiry = this.implied('expire', lease);
    const stopWaiting = expectCall(lease.scopes, expiry.name);
    const timer = outsideScopes(() => after(() => this.resources.releaseUnseen(lease, expiry), lifetime).unref());
    lease.onRelease = () => {
      cancel(timer);
      stopWaiting();
    };
  }

  private implied(what: 'release' | 'expire', { label }: UsersLease): ImpliedCall {
    return { name: prefixed(this.prefix, what), args: [], fields: { resource: label } };
  }
}

/**
 * Like `instrument`, for methods that acquire, use and release something. Its events go to the scope that acquired it,
 * wherever they happen, and name it in their `resource` field. Returns the undo.
 */
export function instrumentResource(options: ResourceOptions): Undo {
  const { acquire, use, release, others } = checkResourceOptions(options);
  const { prefix } = options;
  const described = new Described(prefix, others);
  const plan = <Group extends ResourceMethods>(
    groups: Group[],
    intercept: (group: Group, observation: Observation) => Interceptor,
  ): (() => Undo)[] =>
    groups.map((group) =>
      planWrapping(CALLER, group.on, group.methods, { prefix, api: group.api }, (observation) =>
        intercept(group, observation),
      ),
    );
  const plans = [
    ...plan(acquire, (group, observation) => described.acquiring(group, observation)),
    ...plan(use, (group, observation) => described.touching('using', group, observation)),
    ...plan(release, (group, observation) => described.touching('releasing', group, observation)),
  ];
  return undoAll(plans.map((wrap) => wrap()));
}
