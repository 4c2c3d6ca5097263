import type { Spec } from '#core';
import { loadReadyMade, RECOMMENDED } from './ready-made.js';

/** Every file that is opened is closed once, and not used after its close. */
export const fileDescriptors: Spec = loadReadyMade('fileDescriptors');

/** Every request is answered exactly once, and nothing is written after the end. */
export const httpResponse: Spec = loadReadyMade('httpResponse');

/** Every client from a pg pool is released once, and not used afterwards. */
export const pgClients: Spec = loadReadyMade('pgClients');

/** Every transaction on a pooled pg client is finished before its release. */
export const pgTransactions: Spec = loadReadyMade('pgTransactions');

/** Every pooled connection of pg, mysql2, mysql, knex or Sequelize is released once, and not used afterwards. */
export const dbConnections: Spec = loadReadyMade('dbConnections');

/** Every transaction on such a connection is finished before its release. */
export const dbTransactions: Spec = loadReadyMade('dbTransactions');

/** No transaction waits for a query on the pool that it came from. */
export const poolInTransaction: Spec = loadReadyMade('poolInTransaction');

/** The body of every response to an outgoing request is read or cancelled. */
export const responseBodies: Spec = loadReadyMade('responseBodies');

/** Middleware calls `next` at most once, and under Koa waits for it. */
export const nextOnce: Spec = loadReadyMade('nextOnce');

/** Requests do not keep leaving intervals, listeners, clients or child processes behind. */
export const leftRunning: Spec = loadReadyMade('leftRunning');

/** No request makes the same query ten times. It is not in `recommended`. */
export const repeatedQueries: Spec = loadReadyMade('repeatedQueries');

/** No outgoing request is made while a transaction is open. It is not in `recommended`. */
export const httpInTransaction: Spec = loadReadyMade('httpInTransaction');

/** Middleware that has answered does not call `next`. It is not in `recommended`. */
export const nextAfterAnswer: Spec = loadReadyMade('nextAfterAnswer');

/** Every temporary or uploaded file is removed or moved. It is not in `recommended`. */
export const temporaryFiles: Spec = loadReadyMade('temporaryFiles');

/** The checks that are quiet on correct code. Those whose library is not in use do nothing. */
export const recommended: readonly Spec[] = Object.freeze(RECOMMENDED.map(loadReadyMade));
