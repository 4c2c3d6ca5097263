import type { Check } from '../check.js';
import { wrapEveryCopy } from './hooks.js';

export const pg: Check = {
  name: 'pg',
  partOf: 'db',
  calls: { prefix: 'pg.', remedy: 'Call instrumentPg().' },
  specs: { pgClients: { file: 'pg-clients.rml' }, pgTransactions: { file: 'pg-transactions.rml' } },
  install: wrapEveryCopy,
};
