import type { Check } from '../check.js';
import { instrumentPg, wrapPgWhenMade } from './hooks.js';

export const pg: Check = {
  name: 'pg',
  prefix: 'pg.',
  remedy: 'Call instrumentPg().',
  specs: {
    pgClients: new URL('pg-clients.rml', import.meta.url),
    pgTransactions: new URL('pg-transactions.rml', import.meta.url),
  },
  install() {
    // First, since a copy inside a bundle is found only this way.
    wrapPgWhenMade();
    instrumentPg();
  },
};
