export { instrumentFs } from './apis/fs.js';
export { instrumentPg } from './apis/pg.js';
export { emit } from './emit.js';
export { type InstrumentOptions, instrument } from './instrument.js';
export { instrumentResource, type ResourceMethods, type ResourceOptions } from './resource.js';
export { detach } from './scope/context.js';
export type { ScopeOptions } from './scope/rules.js';
export { watch } from './watch.js';
