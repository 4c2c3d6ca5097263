import type { Check } from '../check.js';
import { lending, releasingForOrm } from '../db/calls.js';
import { patchManagers } from '../sequelize-managers.js';

/** With replication, reads have a pool of their own, for which a transaction on the primary can safely wait. */
function poolOf(manager: unknown, [options]: unknown[]): object {
  const { type, useMaster } = Object(options);
  return (type === 'SELECT' && !useMaster && Object(manager).pool?.read) || Object(manager);
}

const METHODS = {
  getConnection: lending('sequelize', { poolOf }),
  releaseConnection: releasingForOrm('sequelize', () => false),
  destroyConnection: releasingForOrm('sequelize', () => true),
};

export const sequelize: Check = {
  name: 'sequelize',
  partOf: 'db',
  install: () => patchManagers('sequelize connections', METHODS),
};
