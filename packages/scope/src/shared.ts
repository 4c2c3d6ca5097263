import { AsyncLocalStorage } from 'node:async_hooks';

// The number changes whenever what is kept here can no longer be used by an earlier release.
const REGISTRY = Symbol.for('rml-monitor.shared.1');

// On a class of Node's, because Jest gives each test file a `globalThis` and a `process` of its own.
if (!Object.hasOwn(AsyncLocalStorage, REGISTRY))
  Object.defineProperty(AsyncLocalStorage, REGISTRY, { value: new Map() });
const registry: Map<string, unknown> = Reflect.get(AsyncLocalStorage, REGISTRY);

/**
 * Something of which a process has one, however many copies of this package it loads: by `import` and `require`, from two
 * folders, or once for each test file. So such a thing may be of another copy's class, and of another realm.
 */
export function shared<T>(name: string, make: () => T): T {
  if (!registry.has(name)) registry.set(name, make());
  return registry.get(name) as T;
}
