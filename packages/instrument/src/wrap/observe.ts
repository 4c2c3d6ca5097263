import { types } from 'node:util';
import { currentScopes, isPending, type Lease, type Scope, type Stoppable } from '#scope';
import { type Api, Call, type Operation } from './call.js';
import { follow, followCallback, isBasePromise, type Outcome } from './outcome.js';
import { type Interceptor, isClass, type Method } from './patch.js';

/** How one method is turned into events. */
export interface Observation<L extends Lease = Lease> extends Operation {
  /** Without it, a call that ends in a function is a callback call. */
  api?: Api;
  /** Another library's function may stand between two of our wrappers, and only the outer one is to speak. */
  mayBeStacked?: boolean;
  /** Prepares the call's events, and gives the arguments as they should show them. */
  describe?(call: Call, self: unknown, args: unknown[], lease: L | undefined): unknown[];
  /** No report will need the line of this call, which saves taking its stack. */
  isBlameless?(call: Call, lease: L | undefined): boolean;
  /** The result as the event should show it. */
  showResult?(result: unknown, lease: L | undefined): unknown;
  /** Runs before the outcome is announced. */
  settling?(call: Call, lease: L | undefined, failure: { error: unknown } | undefined): void;
}

/** What a method does with a resource. `Resources` makes these. */
export interface Role<L extends Lease = Lease> {
  /** The lease whose holder hears of the call. Nothing means that the current scope hears of it; `null`, that nobody does. */
  leaseOf?(self: unknown, args: unknown[]): L | null | undefined;
  releases?: boolean;
  /** Records what the call has acquired for its scopes, if anything. */
  acquired?(result: unknown, call: Call, self: unknown, args: unknown[]): L | undefined;
  /** Whether a call outside every scope still has to reach `acquired`. */
  recordsUnscoped?(): boolean;
  /** What the caller gets in place of the result of an acquisition. */
  handOver?(result: unknown, lease: L): unknown;
}

/** Gives all observations one hidden class, which keeps the code that reads them fast. */
const EVERY_FIELD: Record<keyof Observation | keyof Role, undefined> = {
  name: undefined,
  isUsers: undefined,
  constants: undefined,
  showUnread: undefined,
  api: undefined,
  mayBeStacked: undefined,
  describe: undefined,
  isBlameless: undefined,
  showResult: undefined,
  settling: undefined,
  leaseOf: undefined,
  releases: undefined,
  acquired: undefined,
  recordsUnscoped: undefined,
  handOver: undefined,
};

const NOBODY: readonly Scope[] = [];

/** The call that is being passed down a stack of wrappers. */
let passingDown: Observation | undefined;

class ObservedCall extends Call implements Outcome {
  constructor(
    private readonly observation: Observation & Role,
    scopes: readonly Scope[],
    api: Api,
    private readonly lease: Lease | undefined,
    private readonly self: unknown,
    private readonly given: unknown[],
  ) {
    super(observation, scopes, api);
    this.otherParty = lease?.otherParty;
  }

  onSuccess(result: unknown, api: Api): unknown {
    if (this.done) return result;
    const { isUsers, acquired, releases, settling, showResult, handOver } = this.observation;
    this.api = api;
    const lease = acquired ? acquired(result, this, this.self, this.given) : this.lease;
    settling?.(this, lease, undefined);
    // An error thrown into a callback would be uncaught, and one thrown after an acquisition would leak it.
    const mayFail = isUsers === true && api !== 'callback' && !acquired && !releases;
    const refusal = this.succeed(
      showResult ? showResult(result, lease) : result,
      !mayFail ? 'no' : api === 'promise' ? 'after a wait' : 'at once',
      lease?.scopes,
      acquired && lease?.identity,
    );
    if (isPending(refusal)) return refusal.then((error) => (error ? Promise.reject(error) : result));
    if (refusal) throw refusal;
    return handOver && lease ? handOver(result, lease) : result;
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

export function observe<L extends Lease>(described: Observation<L>, role?: Role<L>): Interceptor {
  const observation: Observation & Role = { ...EVERY_FIELD, ...described, ...role };
  const { leaseOf, releases, describe, isBlameless, isUsers, handOver } = observation;
  /** Unknown until its first call. */
  let returnsPromises: boolean | undefined;
  /** Its promises have more to them than one that stood in for them would, such as `cancel`. */
  let hasSpecialPromises = false;

  function proceed(call: ObservedCall, original: Method, self: unknown, args: unknown[]): unknown {
    if (call.api === 'callback') args[args.length - 1] = followCallback(args[args.length - 1] as Method, call);
    const outer = passingDown;
    passingDown = observation;
    try {
      const mayShare = isUsers === true && !handOver && returnsPromises !== false && !isAsync(original);
      const result = follow(original, self, args, call.api, call, mayShare);
      const isPromise = typeof result === 'object' && types.isPromise(result);
      returnsPromises ||= isPromise;
      if (isPromise && isUsers) hasSpecialPromises ||= !isBasePromise(result) || Object.keys(result).length > 0;
      return result;
    } finally {
      passingDown = outer;
    }
  }

  function stoppableAs(api: Api): Stoppable {
    if (!isUsers || releases) return 'no';
    return api === 'promise' && !hasSpecialPromises ? 'after a wait' : 'at once';
  }

  return (original, self, args) => {
    if (observation.mayBeStacked && passingDown?.name === observation.name) return Reflect.apply(original, self, args);
    const lease = leaseOf?.(self, args);
    if (lease === null) return Reflect.apply(original, self, args);
    const scopes = lease ? lease.scopes : (currentScopes() ?? NOBODY);
    if (scopes.length === 0 && !observation.recordsUnscoped?.()) return Reflect.apply(original, self, args);

    const api = apiOf(observation, original, args, returnsPromises === true);
    const call = new ObservedCall(observation, scopes, api, lease, self, args);
    call.mayNeverEnd = isUsers === true && api === 'callback' && !observation.api;
    if (isBlameless?.(call, lease)) call.site = null;
    const shown = api === 'callback' ? args.slice(0, -1) : args;
    const refusal = call.begin(describe ? describe(call, self, shown, lease) : shown, stoppableAs(api));
    if (!refusal) return proceed(call, original, self, args);
    if (!isPending(refusal)) return refuse(refusal, call, observation, args);
    return refusal.then((error) =>
      error ? refuse(error, call, observation, args) : proceed(call, original, self, args),
    );
  };
}

/** Fails the call in the way that its caller expects failures. A function that is only presumed a callback is not run. */
function refuse(error: Error, call: Call, observation: Observation, args: unknown[]): unknown {
  call.finish();
  if (call.api === 'promise') return Promise.reject(error);
  if (call.api !== 'callback' || observation.api !== 'callback') throw error;
  process.nextTick(args[args.length - 1] as Method, error);
  return undefined;
}
