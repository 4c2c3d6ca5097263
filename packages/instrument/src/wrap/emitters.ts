import { EventEmitter } from 'node:events';
import { shared } from '#scope';
import { counted, type Interceptor, type Method, patch, type Undo, undoAll } from './patch.js';

/**
 * Runs in place of the `emit` of an emitter or a prototype, from now on. Unlike a listener, this cannot be removed by the
 * program, cause a warning about too many, or change what Node does when there is none.
 */
export function interceptEmit(holder: object, intercept: Interceptor): void {
  // An inherited method is looked up each time: Express swaps prototypes, and others may wrap EventEmitter later.
  const own: Method | undefined = Object.getOwnPropertyDescriptor(holder, 'emit')?.value;
  function emit(this: unknown, ...args: unknown[]): unknown {
    return intercept(own ?? Object.getPrototypeOf(holder).emit, this, args);
  }
  Reflect.defineProperty(holder, 'emit', { value: emit, configurable: true, writable: true });
}

type Listener = (emitter: EventEmitter) => void;

const made = shared('emitters being made', () => {
  const listeners = new Set<Listener>();
  const onInit: Interceptor = (original, self, args) => {
    const result = Reflect.apply(original, self, args);
    for (const listener of listeners) listener(self as EventEmitter);
    return result;
  };
  return { listeners, hook: counted(() => [patch(EventEmitter, 'init', onInit)]) };
});

/** Tells of each emitter as it is made. That finds a library's classes however it was loaded: late, twice or bundled. */
export function onEmitterMade(listener: Listener): Undo {
  made.listeners.add(listener);
  return undoAll([made.hook(), () => void made.listeners.delete(listener)]);
}

/** The same for only the first of each class, which is not yet fully built. */
export function onClassMet(listener: Listener): Undo {
  const met = new WeakSet<object>();
  return onEmitterMade((emitter) => {
    const prototype = Object.getPrototypeOf(emitter);
    if (!prototype || met.has(prototype)) return;
    met.add(prototype);
    listener(emitter);
  });
}
