import { A_STRING, checkOptions, closestName, oneOf, showValue } from '#core';
import type { Api, Call } from './wrap/call.js';
import { isObject } from './wrap/capture.js';
import { type Observation, observe, registerNames } from './wrap/observe.js';
import { installOnce, obstacleTo, patch, type Undo, undoAll } from './wrap/patch.js';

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

/** The object that has the method: for a class, its prototype, unless the method is static. */
function holderOf(caller: string, target: object, method: string): object {
  const isStatic = Reflect.get(target, method) !== Reflect.get(Function.prototype, method) && method in target;
  const prototype = typeof target === 'function' && !isStatic ? target.prototype : undefined;
  const holder: object = isObject(prototype) ? prototype : target;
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

/** Checks that every method can be wrapped, and gives the function that wraps them all. */
export function planWrapping(
  caller: string,
  target: unknown,
  methods: unknown,
  { prefix, api }: InstrumentOptions,
  role?: Partial<Observation>,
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
    const name = prefix ? `${prefix}.${method}` : method;
    const observation = {
      name,
      isUsers: true,
      api: api ?? (LISTENER_METHODS.test(method) ? 'sync' : undefined),
      describe,
      ...role,
    };
    // Wrapping a method twice under one name would tell the monitors of each call twice.
    return installOnce(holder, `${caller} ${method} ${name}`, () => [
      patch(holder, method, observe(observation)),
      registerNames([name]),
    ]);
  };
  return () => undoAll(methods.map((method, i) => wrap(method, holders[i])));
}

/** Makes the methods of an object, a prototype, a class or a module emit `func_pre` and `func_post`. Returns the undo. */
export function instrument(target: object, methods: readonly string[], options: InstrumentOptions = {}): Undo {
  checkOptions('instrument', options, INSTRUMENT_OPTIONS);
  return planWrapping('instrument', target, methods, options)();
}
