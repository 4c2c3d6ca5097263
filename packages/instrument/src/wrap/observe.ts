import { types } from 'node:util';
import type { ViolationError } from '#core';
import { currentScopes } from '../scope/context.js';
import type { Lease } from '../scope/lease.js';
import type { Scope } from '../scope/scope.js';
import { type Api, Call, type Operation } from './call.js';
import { follow, followCallback, type Outcome } from './outcome.js';
import { type Interceptor, isClass, type Method } from './patch.js';

/** How one method is turned into events. Resources, fs and pg are all described this way. */
export interface Observation extends Operation {
  /** Without it, a call that ends in a function is a callback call. */
  api?: Api;
  /**
   * The lease that the call uses or releases, whose holder hears of it. Nothing means that the current scope hears of
   * it; `null`, that nobody does.
   */
  leaseOf?(self: unknown, args: unknown[]): Lease | null | undefined;
  releases?: boolean;
  /** Another library's function may stand between two of our wrappers, and only the outer one is to speak. */
  mayBeStacked?: boolean;
  /** Records that the call has acquired something for its scopes. */
  acquired?(result: unknown, call: Call, self: unknown, args: unknown[]): Lease;
  /** Whether a call outside every scope still has to reach `acquired`. */
  recordsUnscoped?(): boolean;
  /** Prepares the call's events, and gives the arguments as they should show them. */
  describe?(call: Call, self: unknown, args: unknown[], lease: Lease | undefined): unknown[];
  /** The result as the event should show it. */
  showResult?(result: unknown, lease: Lease | undefined): unknown;
  /** Runs before the outcome is announced. */
  settling?(call: Call, lease: Lease | undefined, failure: { error: unknown } | undefined): void;
}

/** Gives all observations one hidden class, which keeps the code that reads them fast. */
const EVERY_FIELD: Record<keyof Observation, undefined> = {
  name: undefined,
  isUsers: undefined,
  secretAt: undefined,
  api: undefined,
  leaseOf: undefined,
  releases: undefined,
  mayBeStacked: undefined,
  acquired: undefined,
  recordsUnscoped: undefined,
  describe: undefined,
  showResult: undefined,
  settling: undefined,
};

const NOBODY: readonly Scope[] = [];
const wrappedNames = new Map<string, number>();

/** The call that is being passed down a stack of wrappers. */
let passingDown: Observation | undefined;

/** Notes that events of these names can occur, until the result is called. */
export function registerNames(names: string[]): () => void {
  const add = (change: number): void => {
    for (const name of names) wrappedNames.set(name, (wrappedNames.get(name) ?? 0) + change);
  };
  add(1);
  return () => add(-1);
}

export function isWrapped(name: string): boolean {
  return (wrappedNames.get(name) ?? 0) > 0;
}

class ObservedCall extends Call implements Outcome {
  constructor(
    private readonly observation: Observation,
    scopes: readonly Scope[],
    api: Api,
    private readonly lease: Lease | undefined,
    private readonly self: unknown,
    private readonly given: unknown[],
  ) {
    super(observation, scopes, api);
  }

  onSuccess(result: unknown, api: Api): void {
    if (this.done) return;
    const { observation } = this;
    this.api = api;
    const lease = observation.acquired?.(result, this, this.self, this.given) ?? this.lease;
    observation.settling?.(this, lease, undefined);
    const shown = observation.showResult ? observation.showResult(result, lease) : result;
    // An error thrown into a callback would be uncaught, and one thrown after an acquisition would leak it.
    const refusable =
      observation.isUsers === true && api !== 'callback' && !observation.acquired && !observation.releases;
    const refusal = this.succeed(shown, refusable, lease?.scopes, observation.acquired && lease?.identity);
    if (refusal) throw refusal;
  }

  onFailure(error: unknown, api: Api): void {
    if (this.done) return;
    this.api = api;
    this.observation.settling?.(this, this.lease, { error });
    this.fail(error);
  }
}

function isAsync(method: Method): boolean {
  return types.isAsyncFunction(method) && !types.isGeneratorFunction(method);
}

function apiOf(observation: Observation, original: Method, args: unknown[], returnsPromises: boolean): Api {
  const last = args[args.length - 1];
  const hasCallback = typeof last === 'function' && !isClass(last);
  if (observation.api) return observation.api === 'callback' && !hasCallback ? 'sync' : observation.api;
  if (observation.isUsers && isAsync(original)) return 'promise';
  return hasCallback ? 'callback' : returnsPromises ? 'promise' : 'sync';
}

export function observe(described: Observation): Interceptor {
  const observation: Observation = { ...EVERY_FIELD, ...described };
  const { leaseOf, releases, describe, isUsers } = observation;
  /** Unknown until its first call. */
  let returnsPromises: boolean | undefined;
  return (original, self, args) => {
    if (observation.mayBeStacked && passingDown?.name === observation.name) return Reflect.apply(original, self, args);
    const lease = leaseOf?.(self, args);
    if (lease === null) return Reflect.apply(original, self, args);
    const scopes = lease ? lease.scopes : (currentScopes() ?? NOBODY);
    if (releases) lease?.release();
    if (scopes.length === 0 && !observation.recordsUnscoped?.()) return Reflect.apply(original, self, args);

    const api = apiOf(observation, original, args, returnsPromises === true);
    const call = new ObservedCall(observation, scopes, api, lease, self, args);
    call.mayNeverEnd = isUsers === true && api === 'callback' && !observation.api;
    const shown = api === 'callback' ? args.slice(0, -1) : args;
    const refusal = call.begin(describe ? describe(call, self, shown, lease) : shown, isUsers && !releases);
    if (refusal) {
      call.finish();
      return refuse(refusal, api, observation, args);
    }
    if (api === 'callback') args[args.length - 1] = followCallback(args[args.length - 1] as Method, call);
    const outer = passingDown;
    passingDown = observation;
    try {
      const result = follow(
        original,
        self,
        args,
        api,
        call,
        isUsers === true && returnsPromises !== false && !isAsync(original),
      );
      returnsPromises ||= typeof result === 'object' && types.isPromise(result);
      return result;
    } finally {
      passingDown = outer;
    }
  };
}

/** Fails the call in the way that its caller expects failures. A function that is only presumed a callback is not run. */
function refuse(error: ViolationError, api: Api, observation: Observation, args: unknown[]): unknown {
  if (api === 'promise') return Promise.reject(error);
  if (api !== 'callback' || observation.api !== 'callback') throw error;
  process.nextTick(args[args.length - 1] as Method, error);
  return undefined;
}
