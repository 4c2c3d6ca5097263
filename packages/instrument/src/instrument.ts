import { EventEmitter } from 'node:events';
import stream from 'node:stream';
import { A_STRING, checkOptions, closestName, isObject, oneOf, showValue } from '#core';
import { warnOnce } from '#scope';
import type { Api, Call } from './wrap/call.js';
import { registerNames } from './wrap/names.js';
import { type Observation, observe } from './wrap/observe.js';
import { type Interceptor, installOnce, obstacleTo, patch, type Undo, undoAll } from './wrap/patch.js';

export interface InstrumentOptions {
  /** Events are named `prefix.method`. Without it, they are named `method`. */
  prefix?: string;
  /** How outcomes arrive. By default, a function in last place is taken for a Node-style callback; 'sync' and 'promise' leave it alone. */
  api?: Api;
}

export const INSTRUMENT_OPTIONS = { prefix: A_STRING, api: oneOf('sync', 'callback', 'promise') };

// The function that these take is kept and compared, so it must not be replaced.
const LISTENER_METHODS = /^(on|once|off|(un)?subscribe|(add|remove|prepend(Once)?)(Event)?Listener)$/;

function methodNames(target: object): string[] {
  const inherited = Object.getPrototypeOf(target);
  return [
    ...Object.getOwnPropertyNames(target),
    ...(inherited && inherited !== Object.prototype ? methodNames(inherited) : []),
  ];
}

/** Every class that extends one of these inherits its statics, such as `on` and `destroy`, without meaning to. */
const BASES: object[] = [Function.prototype, EventEmitter, stream, stream.Readable, stream.Writable, stream.Duplex];

/** For a class: its prototype, unless the method is a static one of its own. */
function homeOf(caller: string, target: object, method: string): object {
  const prototype: unknown = typeof target === 'function' ? target.prototype : undefined;
  if (!isObject(prototype)) return target;
  if (!(method in target)) return prototype;
  if (!(method in prototype)) return Reflect.get(target, method) === Reflect.get(BASES[0], method) ? prototype : target;
  if (BASES.some((base) => base !== target && Reflect.get(base, method) === Reflect.get(target, method)))
    return prototype;
  warnOnce(
    `${caller}: ${showValue(method)} is both a static method and a method of instances. The static one is wrapped; for the other, pass the prototype.`,
  );
  return target;
}

function holderOf(caller: string, target: object, method: string): object {
  const holder = homeOf(caller, target, method);
  const obstacle = obstacleTo(holder, method);
  if (!obstacle) return holder;
  const meant = method in holder ? undefined : closestName(method, methodNames(holder));
  throw new TypeError(
    `${caller}: cannot wrap ${showValue(method)}: ${obstacle}${meant ? `. Did you mean '${meant}'?` : ''}`,
  );
}

function describe(call: Call, self: unknown, args: unknown[]): unknown[] {
  call.target = self;
  return args;
}

export function prefixed(prefix: string | undefined, name: string): string {
  return prefix ? `${prefix}.${name}` : name;
}

/** Checks that every method can be wrapped, and gives the function that wraps them all. */
export function planWrapping(
  caller: string,
  target: unknown,
  methods: unknown,
  { prefix, api }: InstrumentOptions,
  intercept: (observation: Observation) => Interceptor,
): () => Undo {
  if (!isObject(target))
    throw new TypeError(
      `${caller}: expected an object, a prototype, a class or a module, not ${showValue(target, 40)}`,
    );
  if (!Array.isArray(methods) || methods.length === 0 || !methods.every((method) => typeof method === 'string')) {
    throw new TypeError(
      `${caller}: expected a list of method names, such as ['enqueue', 'dequeue'], not ${showValue(methods, 40)}`,
    );
  }
  const holders = methods.map((method) => holderOf(caller, target, method));
  const wrap = (method: string, holder: object): Undo => {
    const name = prefixed(prefix, method);
    const observation = {
      name,
      isUsers: true,
      api: api ?? (LISTENER_METHODS.test(method) ? 'sync' : undefined),
      describe,
    };
    // Wrapping a method twice under one name would tell the monitors of each call twice.
    return installOnce(holder, `${caller} ${method} ${name}`, () => [
      patch(holder, method, intercept(observation)),
      registerNames([name]),
    ]);
  };
  return () => undoAll(methods.map((method, i) => wrap(method, holders[i])));
}

/** Makes the methods of an object, a prototype, a class or a module emit `func_pre` and `func_post`. Returns the undo. */
export function instrument(target: object, methods: readonly string[], options: InstrumentOptions = {}): Undo {
  checkOptions('instrument', options, INSTRUMENT_OPTIONS);
  return planWrapping('instrument', target, methods, options, observe)();
}
