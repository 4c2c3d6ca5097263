import Module from 'node:module';
import vm from 'node:vm';
import { isObject } from '#core';
import { warnOnce } from '#scope';
import { installOnce, type Method, patch } from './patch.js';

/** The exports of every CommonJS module that has been loaded from a file whose path matches. */
export function loadedModules(file: RegExp): object[] {
  // Any path will do. Bundlers rewrite a call of the named import.
  const { cache } = Module.createRequire(process.execPath);
  return Object.keys(cache)
    .filter((path) => file.test(path.replaceAll('\\', '/')))
    .map((path) => cache[path]?.exports)
    .filter(isObject);
}

/** The prototypes of the classes among them. */
export function loadedClasses(file: RegExp): object[] {
  return loadedModules(file).flatMap((exported) => Object(exported).prototype ?? []);
}

/** Tells of the modules that are loaded, and of every such module that is loaded later. It may tell of one twice. */
export function onModuleLoaded(file: RegExp, purpose: string, hook: (exported: object) => void): void {
  const listener = (exported: object): void => {
    try {
      hook(exported);
    } catch (error) {
      // The program's `require` must not fail for this.
      warnOnce(`${purpose} cannot be checked: ${error}`);
    }
  };
  const isWanted = (path: unknown): boolean => file.test(String(path).replaceAll('\\', '/'));
  for (const exported of loadedModules(file)) listener(exported);
  installOnce(vm, `loading for ${purpose}`, () => [
    patch(Module.prototype, 'load', (original, module, args) => {
      const result = Reflect.apply(original, module, args);
      if (isWanted(args[0])) listener((module as Module).exports);
      return result;
    }),
    // Jest has a loader of its own, whose modules get themselves as their first argument.
    patch(vm, 'compileFunction', (original, self, args) => {
      const body = Reflect.apply(original, self, args) as Method;
      if (!isWanted(Object(args[2]).filename)) return body;
      return function (this: unknown, ...given: unknown[]): unknown {
        const result = Reflect.apply(body, this, given);
        if (isObject(Object(given[0]).exports)) listener(Object(given[0]).exports);
        return result;
      };
    }),
  ]);
}
