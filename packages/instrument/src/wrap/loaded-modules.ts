import Module from 'node:module';
import { isObject } from './capture.js';

/** The exports of every CommonJS module that has been loaded from a file whose path matches. */
export function loadedModules(file: RegExp): object[] {
  // Any path will do. Bundlers rewrite a call of the named import.
  const { cache } = Module.createRequire(process.execPath);
  return Object.keys(cache)
    .filter((path) => file.test(path.replaceAll('\\', '/')))
    .map((path) => cache[path]?.exports)
    .filter(isObject);
}
