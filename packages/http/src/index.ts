// What the adapters import as `#http`.
export { runIn, targetOf } from '#instrument';
export { guardOf, type MiddlewareControls, withControls } from './controls.js';
export { monitorOf } from './exchange.js';
export type { Framework } from './framework.js';
export { assumeTests, Guard } from './guard.js';
export type { Logger, MiddlewareOptions } from './options.js';
export type { RequestMonitor } from './request-monitor.js';
export type { RequestScope } from './request-scope.js';
export type { Stats } from './stats.js';
export type { Store } from './store.js';
