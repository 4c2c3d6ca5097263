// The suite's helpers import ava, which exits when it is loaded outside its runner. Those used here never call it.
import { register } from 'node:module';

const moduleOf = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const noAva = JSON.stringify({ url: moduleOf('export default undefined'), shortCircuit: true });
register(moduleOf(`export const resolve = (name, context, next) => name === 'ava' ? ${noAva} : next(name, context)`));

export const { start } = await import('../helpers/processes.js');
export const { freePort } = await import('../helpers/servers.js');
export const { startMariadb, startPostgres, startRedis, until } = await import('../helpers/services.js');
