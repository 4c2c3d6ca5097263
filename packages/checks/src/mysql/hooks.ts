import { type Interceptor, onClassMet, patchOnce } from '#instrument';
import { shared } from '#scope';
import { forOneQuery } from '../db/calls.js';
import { destroy, getConnection, prepare, query, release, releaseConnection, reset } from './calls.js';

/** The package may be installed under an alias. */
export const CLASS_FILES = /\/[^/]*mysql[^/]*\/lib\/(pool|pool_?connection|connection)\.js$/i;

const OF_POOLS = { getConnection, releaseConnection, query: forOneQuery, execute: forOneQuery };
const OF_CONNECTIONS = { query, execute: query, prepare, changeUser: reset, reset };
const OF_POOLED_CONNECTIONS = { release, destroy };

function wrap(instance: object, methods: Record<string, Interceptor>): void {
  for (const [method, intercept] of Object.entries(methods)) patchOnce(instance, method, 'mysql', intercept);
}

/** The classes of the promise API are left alone, since they call these. */
function wrapIfOfMysql(instance: object): void {
  if ('getConnection' in instance && '_removeConnection' in instance) wrap(instance, OF_POOLS);
  else if ('changeUser' in instance && ('addCommand' in instance || '_implyConnect' in instance)) {
    wrap(instance, OF_CONNECTIONS);
    if ('_removeFromPool' in instance) wrap(instance, OF_POOLED_CONNECTIONS);
  }
}

function onMet(instance: object): void {
  wrapIfOfMysql(instance);
  // In a bundle, a pool that was made before all this shows itself only through its connections, once they are built.
  if ('_removeFromPool' in instance) process.nextTick(() => wrapIfOfMysql(Object(Object(instance)._pool)));
}

/** These prototypes, and those of any copy as the first of its pools or connections is made. */
export function wrapEveryCopy(loaded: object[]): void {
  for (const prototype of loaded) wrapIfOfMysql(prototype);
  shared('mysql when made', () => onClassMet(onMet));
}
