import { EventEmitter } from 'node:events';
import { type Interceptor, type Method, patch, type Undo } from './patch.js';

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

/** Tells of each emitter as it is made. That finds a library's classes however it was loaded: late, twice or bundled. */
export function onEmitterMade(listener: (emitter: EventEmitter) => void): Undo {
  return patch(EventEmitter, 'init', (original, self, args) => {
    const result = Reflect.apply(original, self, args);
    listener(self as EventEmitter);
    return result;
  });
}
