import { EventEmitter } from 'node:events';
import Module from 'node:module';
import path from 'node:path';
import {
  counted,
  type Interceptor,
  loadedModules,
  onClassMet,
  ownerOf,
  patch,
  patchOnce,
  peek,
  registerNames,
  type Undo,
  undoAll,
} from '#instrument';
import { after, outsideScopes, shared } from '#scope';
import { forOneQuery } from '../db/calls.js';
import * as calls from './calls.js';

const { clientQuery, NAMES, poolConnect } = shared('pg', () => calls);

/** The part of the `pg` module that is wrapped. */
export interface PgModule {
  Pool: { prototype: object };
  Client: { prototype: object };
}

function wrap(prototype: object, method: string, intercept: Interceptor): Undo {
  return undoAll([patchOnce(prototype, method, 'pg', intercept), registerNames(NAMES)]);
}

function wrapPool(prototype: object): Undo {
  return undoAll([wrap(prototype, 'connect', poolConnect), wrap(prototype, 'query', forOneQuery)]);
}

function wrapClient(prototype: object): Undo {
  return wrap(prototype, 'query', clientQuery);
}

const POOL_AWAITED_MS = 30_000;

function isPool(emitter: object): boolean {
  return '_pulseQueue' in emitter && '_acquireClient' in emitter;
}

/** Wraps the pools and clients of any copy of pg as the first of them is made. */
const wrapWhenMade = shared('pg when made', () =>
  counted(() => {
    const undos: Undo[] = [];
    const onMade = (made: object): void => {
      if (isPool(made)) undos.push(wrapPool(ownerOf(made, '_pulseQueue')));
      else if ('_pulseQueryQueue' in made && 'query' in made)
        undos.push(wrapClient(ownerOf(made, '_pulseQueryQueue')), awaitPool(onMade));
    };
    return [onClassMet(onMade), registerNames(NAMES), () => undoAll(undos)()];
  }),
);

/** A pool that was made before all this shows itself when it announces its first client. */
function awaitPool(onPool: (pool: object) => void): Undo {
  const undo = patch(EventEmitter.prototype, 'emit', (original, self, args) => {
    if (args[0] === 'connect' && isPool(Object(self))) {
      undo();
      onPool(self as object);
    }
    return Reflect.apply(original, self, args);
  });
  outsideScopes(() => after(undo, POOL_AWAITED_MS).unref());
  return undo;
}

function isPg(module: unknown): module is PgModule {
  const { Pool, Client } = (module ?? {}) as Partial<PgModule>;
  return [peek(Pool?.prototype, 'connect'), peek(Pool?.prototype, 'query'), peek(Client?.prototype, 'query')].every(
    (method) => typeof method === 'function',
  );
}

function wrapModule({ Pool, Client }: PgModule): Undo {
  return undoAll([wrapPool(Pool.prototype), wrapClient(Client.prototype)]);
}

function loadedCopies(): PgModule[] {
  return loadedModules(/\/pg\/lib\/index\.js$/).filter(isPg);
}

/** Those that are loaded now, and any that come later. It loads none itself. */
export function wrapEveryCopy(): Undo {
  return undoAll([...loadedCopies().map(wrapModule), wrapWhenMade()]);
}

function isInstalled(): boolean {
  return [process.argv[1], path.join(process.cwd(), 'index.js')].some((from) => {
    try {
      return Module.createRequire(from).resolve('pg');
    } catch {
      return false;
    }
  });
}

/** Makes pg's pools and their clients emit events. Without an argument, those of every copy. Returns the undo. */
export function instrumentPg(pg?: PgModule): Undo {
  if (pg !== undefined && !isPg(pg))
    throw new TypeError("instrumentPg: expected the 'pg' module, with its Pool and Client");
  if (!pg && loadedCopies().length === 0 && !isInstalled())
    throw new Error("instrumentPg: cannot find the package 'pg'. Install it, import it first, or pass the module.");
  return pg ? wrapModule(pg) : wrapEveryCopy();
}
