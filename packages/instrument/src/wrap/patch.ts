import { syncBuiltinESMExports } from 'node:module';
import { promisify, types } from 'node:util';
import { shared } from '#scope';

// biome-ignore lint/suspicious/noExplicitAny: any method can be wrapped
export type Method = (...args: any[]) => unknown;
export type Undo = () => void;

/** Runs in place of a method. `original.apply(self, args)` does what the caller asked for, with or without `new`. */
export type Interceptor = (original: Method, self: unknown, args: unknown[]) => unknown;

interface Layer {
  active: boolean;
  /** The target's own property before this layer, if it had one. */
  previous: PropertyDescriptor | undefined;
}

// OpenTelemetry takes a function with these marks for its own, and removes it.
const SHIMMER_MARKS = ['__wrapped', '__original', '__unwrap'];
const NOT_COPIED: PropertyKey[] = [...SHIMMER_MARKS, 'arguments', 'caller'];

const layers = shared('layers', () => new WeakMap<object, Layer>());

/** The wrapper that the program has called last. A stack starts below it, since in a bundle no file name tells ours apart. */
export const entered = shared('entered', (): { wrapper: Method } => ({ wrapper: () => {} }));

export function isClass(value: unknown): boolean {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** The value of the property itself, which a `get` trap may not be giving. */
function peekThrough(target: object | null, key: PropertyKey): unknown {
  return (
    target && (Object.getOwnPropertyDescriptor(target, key)?.value ?? peekThrough(Object.getPrototypeOf(target), key))
  );
}

/** The object or prototype that has the property itself. */
export function ownerOf(object: object, key: PropertyKey): object {
  return Object.hasOwn(object, key) ? object : ownerOf(Object.getPrototypeOf(object), key);
}

/** Why the method cannot be wrapped, if it cannot. */
export function obstacleTo(target: object, key: PropertyKey): string | undefined {
  if (types.isModuleNamespaceObject(target))
    return 'the exports of an ES module are read-only; wrap its default export, an object or a class';
  if (typeof Reflect.get(target, key) !== 'function')
    return key in target ? 'it is not a function' : 'there is no such method';
  if (types.isProxy(target) && Reflect.get(target, key) !== peekThrough(target, key))
    return 'a Proxy makes it up; wrap the object behind the Proxy';
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (own ? own.configurable : Object.isExtensible(target)) return undefined;
  return Object.isExtensible(target) ? 'the property is not configurable' : 'the object is frozen or sealed';
}

/** Static members of a class may use `#private` statics, which only the class itself has. */
function onClass(member: Method | undefined, wrapper: Method, original: Method): Method | undefined {
  if (typeof member !== 'function' || isClass(member)) return member;
  return new Proxy(member, {
    apply: (target, self, args) => Reflect.apply(target, self === wrapper ? original : self, args),
  });
}

/** Gives the wrapper the name, length, prototype, statics and symbols of the original. */
export function disguise(wrapper: Method, original: Method): void {
  for (const key of Reflect.ownKeys(original)) {
    if (NOT_COPIED.includes(key) || (Object.hasOwn(wrapper, key) && key === promisify.custom)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    if (isClass(original)) {
      for (const part of ['value', 'get', 'set'] as const)
        if (descriptor[part]) descriptor[part] = onClass(descriptor[part], wrapper, original);
    }
    Object.defineProperty(
      wrapper,
      key,
      key === 'prototype' ? { value: descriptor.value, writable: descriptor.writable } : descriptor,
    );
  }
  Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original));
}

function constructing(original: Method, newTarget: Method): Method {
  return (...args) => Reflect.construct(original, args, newTarget);
}

function makeWrapper(original: Method, intercept: Interceptor, isActive: () => boolean): Method {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const run = new.target ? constructing(original, new.target === wrapper ? original : new.target) : original;
    if (!isActive()) return Reflect.apply(run, this, args);
    entered.wrapper = wrapper;
    return intercept(run, this, args);
  }
  // A custom promisified form would otherwise go round the wrapper.
  const custom = Object.getOwnPropertyDescriptor(original, promisify.custom);
  const promisified = custom && Reflect.get(original, promisify.custom);
  if (typeof promisified === 'function' && Reflect.get(promisified, promisify.custom) !== original) {
    const value = makeWrapper(promisified, intercept, isActive);
    Object.defineProperty(wrapper, promisify.custom, { value, configurable: true });
  } else if (promisified === original)
    Object.defineProperty(wrapper, promisify.custom, { value: wrapper, configurable: true });
  disguise(wrapper, original);
  return wrapper;
}

/**
 * Wraps a method, and returns the undo. Wrappers may be undone in any order: one that is no longer on top passes calls
 * through, and leaves when it gets there. With `isActive`, copies that others took of the wrapper follow that switch.
 */
export function patch(target: object, key: PropertyKey, intercept: Interceptor, isActive?: () => boolean): Undo {
  const layer: Layer = { active: true, previous: Object.getOwnPropertyDescriptor(target, key) };
  const wrapper = makeWrapper(Reflect.get(target, key), intercept, isActive ?? (() => layer.active));
  // An inherited method must not show up among the object's keys.
  const enumerable = layer.previous?.enumerable ?? false;
  Object.defineProperty(target, key, { value: wrapper, writable: true, configurable: true, enumerable });
  layers.set(wrapper, layer);

  return () => {
    layer.active = false;
    for (;;) {
      const top = layers.get(Object.getOwnPropertyDescriptor(target, key)?.value);
      if (!top || top.active) return;
      if (!(top.previous ? Reflect.defineProperty(target, key, top.previous) : Reflect.deleteProperty(target, key)))
        return;
    }
  };
}

/** Makes `install` safe to call twice: it is undone when every caller has undone it. Named ESM imports follow. */
export function counted(install: () => Undo[]): () => Undo {
  let users = 0;
  let uninstall: Undo;
  return () => {
    if (users === 0) {
      uninstall = undoAll(install());
      syncBuiltinESMExports();
    }
    users++;
    let undone = false;
    return () => {
      if (undone) return;
      undone = true;
      if (--users > 0) return;
      uninstall();
      syncBuiltinESMExports();
    };
  };
}

export function undoAll(undos: Undo[]): Undo {
  return () => {
    for (const undo of undos.toReversed()) undo();
  };
}

const countedPerTarget = shared('installed', () => new WeakMap<object, Map<string, () => Undo>>());

/** `counted`, once for each target and purpose. */
export function installOnce(target: object, purpose: string, install: () => Undo[]): Undo {
  const installers = countedPerTarget.get(target) ?? new Map<string, () => Undo>();
  const installer = installers.get(purpose) ?? counted(install);
  countedPerTarget.set(target, installers.set(purpose, installer));
  return installer();
}

/** Wraps a method where it is defined, once for each purpose, if there is such a method. */
export function patchOnce(object: object, method: string, purpose: string, intercept: Interceptor): Undo {
  if (!(method in object)) return () => {};
  const owner = ownerOf(object, method);
  return installOnce(owner, `${purpose} ${method}`, () => [patch(owner, method, intercept)]);
}
