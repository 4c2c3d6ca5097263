import { isObject } from '#core';
import { isHeard, isWrapped, stackOfCall } from '#instrument';
import { currentScopes, type Scope, warnBlind } from '#scope';
import { driverOf } from './driver.js';

const OTHER_POOLS = /^(sequelize|@sequelize|slonik|@slonik)[\\/]/;
const WITH_DB_CHECKS = 'Use dbConnections and dbTransactions, or `recommended`.';

/** Connections that were not seen to be lent, and whether some library's pool has lent them all the same. */
const unpooled = new WeakMap<object, boolean>();

/** For a query on a connection that an ORM has lent. Specifications of the driver's own pool do not hear of it. */
export function warnOfOtherPool(scopes: readonly Scope[], driver: string, library: string): void {
  const deaf = scopes.filter((scope) => !isHeard([scope], `${library}.release`));
  if (deaf.length > 0)
    warnBlind(deaf, [`${driver}.release`], `${driver} clients that ${library} pools. ${WITH_DB_CHECKS}`, true);
}

function isLentByLibrary(connection: object, scope: Scope): boolean {
  if (!unpooled.has(connection)) {
    const site = stackOfCall(scope);
    // knex has connections of its own outside its pool, such as one to cancel a query.
    const isUnhookedKnex = !isWrapped('knex.connect') && site.passesThrough(/^knex[\\/]/);
    unpooled.set(connection, isUnhookedKnex || site.passesThrough(OTHER_POOLS));
  }
  return '__knexUid' in connection || unpooled.get(connection) === true;
}

/** For a query on a connection that no pool has been seen to lend. */
export function warnOfUnpooled(connection: unknown): false {
  const scopes = currentScopes();
  if (!scopes || !isObject(connection)) return false;
  const driver = driverOf(connection)?.name ?? 'pg';
  const isLent = isLentByLibrary(connection, scopes[0]);
  const remedy = isWrapped('knex.connect')
    ? 'Keep Sequelize out of a bundle, and describe any other pool with instrumentResource.'
    : `For knex and Sequelize: ${WITH_DB_CHECKS}`;
  const why = isLent
    ? `${driver} clients that another library pools. ${remedy}`
    : `a ${driver} client that was not taken from a ${driver}.Pool while this was watching. Take it from one, or use it inside detach().`;
  warnBlind(scopes, [`${driver}.query`], why, isLent);
  return false;
}
