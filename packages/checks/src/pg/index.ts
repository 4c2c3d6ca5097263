import type { Check } from '../check.js';
import { wrapEveryCopy } from './hooks.js';

export const pg: Check = {
  name: 'pg',
  prefix: 'pg.',
  remedy: 'Call instrumentPg().',
  specs: { pgClients: 'pg-clients.rml', pgTransactions: 'pg-transactions.rml' },
  install: wrapEveryCopy,
  hint({ event, expected }) {
    const began = expected[0]?.since?.event;
    return began?.transaction === 'begin' && began.via === 'pool.query' && event
      ? 'The transaction was begun through pool.query, which gives its client back after that one query. Take a client with pool.connect(), and run all of it on that.'
      : undefined;
  },
};
