import type { Violation } from '#core';
import type { Check } from '../check.js';

const RELEASING = 'Release it in a `finally`, so that an error or an early return does not skip that.';
const ORM_TRANSACTIONS =
  'A transaction has to be committed or rolled back on every path. One that is given an async function does that itself.';
const THROUGH_THE_POOL =
  'The transaction was begun through pool.query, which gives its client back after that one query. Take a client with pool.connect(), and run all of it on that.';

function connectionHint({ spec, event, expected }: Violation): string | undefined {
  if (!/^(db-connections|pg-clients)\.rml$/.test(spec)) return undefined;
  if (event)
    return 'Another request may have it by then. Release it in one place, after its last query has been awaited.';
  return /^(knex|sequelize)/.test(String(expected[0]?.since?.event.name)) ? ORM_TRANSACTIONS : RELEASING;
}

function transactionHint({ spec, event, expected }: Violation): string | undefined {
  const began = expected[0]?.since?.event;
  if (event && began?.transaction === 'begin' && began.via === 'pool.query') return THROUGH_THE_POOL;
  return /^(db|pg)-transactions\.rml$/.test(spec)
    ? 'The next borrower would inherit the transaction. Commit or roll back on every path, before the release.'
    : undefined;
}

/** What all libraries have in common. Each of them is a check that is part of this one. */
export const databases: Check = {
  name: 'db',
  specs: {
    dbConnections: { file: 'db-connections.rml', hint: connectionHint },
    dbTransactions: { file: 'db-transactions.rml', hint: transactionHint },
    poolInTransaction: {
      file: 'pool-in-transaction.rml',
      isSilent: true,
      hint: ({ event }) =>
        event?.db === 'wait'
          ? "That query is no part of the transaction, and deadlocks once the pool is full. Run it on the transaction's own connection, or before or after it."
          : undefined,
    },
    repeatedQueries: {
      file: 'repeated-queries.rml',
      isOptional: true,
      hint: ({ spec }) =>
        spec === 'repeated-queries.rml'
          ? 'Load or write the rows together, with a join, IN or a bulk insert.'
          : undefined,
    },
    httpInTransaction: {
      file: 'http-in-transaction.rml',
      isOptional: true,
      hint: ({ spec }) =>
        spec === 'http-in-transaction.rml'
          ? 'Make the request before the transaction, or after its commit.'
          : undefined,
    },
  },
  install() {},
};
