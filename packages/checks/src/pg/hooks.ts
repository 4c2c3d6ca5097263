import { createRequire } from 'node:module';
import path from 'node:path';
import {
  counted,
  type Interceptor,
  installOnce,
  loadedModules,
  onEmitterMade,
  patch,
  peek,
  registerNames,
  type Undo,
  undoAll,
} from '#instrument';
import { clientQuery, NAMES, poolConnect, poolQuery } from './calls.js';

/** The part of the `pg` module that is wrapped. */
export interface PgModule {
  Pool: { prototype: object };
  Client: { prototype: object };
}

function ownerOf(object: object, method: string): object {
  return Object.hasOwn(object, method) ? object : ownerOf(Object.getPrototypeOf(object), method);
}

function wrap(prototype: object, method: string, intercept: Interceptor): Undo {
  const owner = ownerOf(prototype, method);
  return installOnce(owner, `pg ${method}`, () => [patch(owner, method, intercept), registerNames(NAMES)]);
}

function wrapPool(prototype: object): Undo {
  return undoAll([wrap(prototype, 'connect', poolConnect), wrap(prototype, 'query', poolQuery)]);
}

function wrapClient(prototype: object): Undo {
  return wrap(prototype, 'query', clientQuery);
}

/** Wraps the pools and clients of any copy of pg as the first of them is made. */
export const wrapPgWhenMade: () => Undo = counted(() => {
  const seen = new WeakSet<object>();
  const undos: Undo[] = [];
  const onMade = (made: object): void => {
    const prototype = Object.getPrototypeOf(made);
    if (!prototype || seen.has(prototype)) return;
    seen.add(prototype);
    if ('_pulseQueue' in made && '_acquireClient' in made) undos.push(wrapPool(ownerOf(made, '_pulseQueue')));
    else if ('_pulseQueryQueue' in made && 'query' in made) undos.push(wrapClient(ownerOf(made, '_pulseQueryQueue')));
  };
  return [onEmitterMade(onMade), () => undoAll(undos)()];
});

function isPg(module: unknown): module is PgModule {
  const { Pool, Client } = (module ?? {}) as Partial<PgModule>;
  return [peek(Pool?.prototype, 'connect'), peek(Pool?.prototype, 'query'), peek(Client?.prototype, 'query')].every(
    (method) => typeof method === 'function',
  );
}

/** Every copy that is loaded, and the one that the program would get if it asked now. */
function findPg(): PgModule[] {
  const found = loadedModules(/\/pg\/lib\/index\.js$/);
  for (const from of [process.argv[1], path.join(process.cwd(), 'index.js'), import.meta.url]) {
    try {
      found.push(createRequire(from)('pg'));
    } catch {
      // Not installed there. The caller complains if it is nowhere.
    }
  }
  return [...new Set(found)].filter(isPg);
}

/** Makes pg's pools and their clients emit events. Without an argument it finds `pg` itself. Returns the undo. */
export function instrumentPg(pg?: PgModule): Undo {
  if (pg !== undefined && !isPg(pg))
    throw new TypeError("instrumentPg: expected the 'pg' module, with its Pool and Client");
  const modules = pg ? [pg] : findPg();
  if (modules.length === 0)
    throw new Error("cannot find the package 'pg'. Install it, or import it before the specification is used.");
  return undoAll([
    ...modules.flatMap(({ Pool, Client }) => [wrapPool(Pool.prototype), wrapClient(Client.prototype)]),
    ...(pg ? [] : [wrapPgWhenMade()]),
  ]);
}
