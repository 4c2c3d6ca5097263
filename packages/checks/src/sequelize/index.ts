import { installOnce, onModuleLoaded, patch, registerNames } from '#instrument';
import type { Check } from '../check.js';
import { lending, releasingForOrm } from '../db/calls.js';

const MANAGER_FILE = /\/sequelize\/lib\/dialects\/abstract\/connection-manager\.js$/;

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

function wrap(manager: object): void {
  const { prototype } = Object(manager);
  for (const [method, intercept] of Object.entries(METHODS))
    if (typeof prototype?.[method] === 'function')
      installOnce(prototype, `sequelize ${method}`, () => [patch(prototype, method, intercept)]);
}

/** Nothing of Sequelize's is an emitter, so it is found by its file. */
export const sequelize: Check = {
  name: 'sequelize',
  partOf: 'db',
  install() {
    registerNames(['sequelize.connect', 'sequelize.query', 'sequelize.release']);
    onModuleLoaded(MANAGER_FILE, 'sequelize connections', wrap);
  },
};
