import { A_DURATION, A_FUNCTION, checkOptions, either, isRecord, type OptionRule } from '#core';
import { INSTRUMENT_OPTIONS, type InstrumentOptions } from '../instrument.js';

// biome-ignore lint/suspicious/noExplicitAny: they are whatever the wrapped method takes and gives
type Any = any;

/** A call of a wrapped method. Only an acquisition has a result yet. */
export interface ResourceCall {
  result: Any;
  self: Any;
  args: Any[];
}

export interface ResourceMethods extends Pick<InstrumentOptions, 'api'> {
  /** An object, a prototype, a class or a module. */
  on: object;
  methods: readonly string[];
  /** Where the resource is: the result (of an acquisition only), the receiver, an argument by position from 0, or elsewhere. */
  resource: 'result' | 'this' | number | ((call: ResourceCall) => unknown);
}

export interface AcquiringMethods extends ResourceMethods {
  /** Whether the call has returned without acquiring anything. */
  failed?: (call: ResourceCall) => boolean;
  /** Milliseconds after which the resource is no longer held. */
  expires?: number | ((call: ResourceCall) => number | undefined);
}

/** A release that is no call of a method which could be wrapped beforehand. */
export interface OtherRelease {
  /** The result of the acquisition is a function that releases, or has one under this key. */
  call?: 'result' | (string & {}) | number;
  /** The resource emits this when it has been released. */
  event?: string | readonly string[];
  /** Says whether the resource has been released. It is asked before its holder is blamed. */
  when?: (resource: Any) => boolean;
}

type OneOrMore<T> = T | readonly T[];

export interface ResourceOptions extends Pick<InstrumentOptions, 'prefix'> {
  acquire: OneOrMore<AcquiringMethods>;
  use?: OneOrMore<ResourceMethods>;
  release: OneOrMore<ResourceMethods | OtherRelease>;
}

export interface CheckedOptions {
  acquire: AcquiringMethods[];
  use: ResourceMethods[];
  release: ResourceMethods[];
  others: OtherRelease[];
}

export const CALLER = 'instrumentResource';

const GROUPS: OptionRule = ['{ on, methods, resource } or a list of them', (value) => [value].flat().every(isRecord)];
const CHECKED_LATER: OptionRule = ['', () => true];
const METHODS = { on: CHECKED_LATER, methods: CHECKED_LATER, resource: CHECKED_LATER, api: INSTRUMENT_OPTIONS.api };
const ACQUIRING = { ...METHODS, failed: A_FUNCTION, expires: either(A_DURATION, A_FUNCTION) };
const OTHERS: Record<string, OptionRule> = {
  call: ["'result' or a key of the result", (value) => typeof value === 'string' || typeof value === 'number'],
  event: [
    'the name of an event or a list of them',
    (value) => [value].flat().every((name) => typeof name === 'string'),
  ],
  when: A_FUNCTION,
};

function checkMethods<Group extends ResourceMethods>(role: string, groups: OneOrMore<Group>): Group[] {
  const list = [groups].flat() as Group[];
  const isAcquiring = role === 'acquire';
  for (const group of list) {
    checkOptions(CALLER, group, isAcquiring ? ACQUIRING : METHODS);
    const { resource } = group;
    const isPosition = typeof resource === 'number' && Number.isInteger(resource) && resource >= 0;
    if (resource === 'this' || typeof resource === 'function' || (resource === 'result' ? isAcquiring : isPosition))
      continue;
    const choices = `${isAcquiring ? "'result', " : ''}'this', the position of an argument or a function`;
    throw new TypeError(`${CALLER}: '${role}.resource' must be ${choices}`);
  }
  return list;
}

export function checkResourceOptions(options: ResourceOptions): CheckedOptions {
  checkOptions(CALLER, options, { prefix: INSTRUMENT_OPTIONS.prefix, acquire: GROUPS, use: GROUPS, release: GROUPS });
  if (!options.acquire || !options.release) throw new TypeError(`${CALLER}: both 'acquire' and 'release' are needed`);
  const releases = [options.release].flat();
  const others = releases.filter((group) => Object.keys(OTHERS).some((key) => key in group)) as OtherRelease[];
  for (const other of others) checkOptions(CALLER, other, OTHERS);
  const methods = releases.filter((group) => !others.includes(group as OtherRelease)) as ResourceMethods[];
  return {
    acquire: checkMethods('acquire', options.acquire),
    use: checkMethods('use', options.use ?? []),
    release: checkMethods('release', methods),
    others,
  };
}
