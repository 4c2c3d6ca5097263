import type { Check } from './check.js';
import { databases } from './db/index.js';
import { files } from './fs/index.js';
import { knex } from './knex/index.js';
import { leftRunning } from './left-running/index.js';
import { mysql } from './mysql/index.js';
import { next } from './next/index.js';
import { outgoing } from './outgoing/index.js';
import { pg } from './pg/index.js';
import { responses } from './responses/index.js';
import { sequelize } from './sequelize/index.js';
import { temporary } from './temporary/index.js';

/** Where two specifications reject one event, the report is the earlier one's. */
export const CHECKS: readonly Check[] = [
  files,
  responses,
  pg,
  databases,
  mysql,
  knex,
  sequelize,
  outgoing,
  next,
  leftRunning,
  temporary,
];
