import { type Interceptor, installOnce, loadedModules, onClassMet, ownerOf, patch, registerNames } from '#instrument';
import { shared } from '#scope';
import { forOneQuery } from '../db/calls.js';
import { destroy, getConnection, query, release, releaseConnection, reset } from './calls.js';

const CLASS_FILES = /\/mysql2?\/lib\/(pool|pool_?connection|connection)\.js$/i;

const OF_POOLS = { getConnection, releaseConnection, query: forOneQuery, execute: forOneQuery };
const OF_CONNECTIONS = { query, execute: query, changeUser: reset, reset };
const OF_POOLED_CONNECTIONS = { release, destroy };

function wrap(instance: object, methods: Record<string, Interceptor>): void {
  for (const [method, intercept] of Object.entries(methods)) {
    const owner = method in instance && ownerOf(instance, method);
    if (owner) installOnce(owner, `mysql ${method}`, () => [patch(owner, method, intercept)]);
  }
}

/** The classes of the promise API are left alone, since they call these. */
function wrapIfOfMysql(instance: object): void {
  if ('getConnection' in instance && '_removeConnection' in instance) wrap(instance, OF_POOLS);
  else if ('changeUser' in instance && ('addCommand' in instance || '_implyConnect' in instance)) {
    wrap(instance, OF_CONNECTIONS);
    if ('_removeFromPool' in instance) wrap(instance, OF_POOLED_CONNECTIONS);
  }
}

export function loadedClasses(): object[] {
  return loadedModules(CLASS_FILES).flatMap((exported) => Object(exported).prototype ?? []);
}

/** These prototypes, and those of any copy as the first of its pools or connections is made. */
export function wrapEveryCopy(loaded: object[]): void {
  for (const prototype of loaded) wrapIfOfMysql(prototype);
  shared('mysql when made', () => [
    onClassMet(wrapIfOfMysql),
    registerNames(['mysql.connect', 'mysql.query', 'mysql.release']),
  ]);
}
