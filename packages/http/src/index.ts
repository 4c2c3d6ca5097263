// What the adapters import as `#http`.
export { guardOf, type MiddlewareControls, withControls } from './controls.js';
export { assumeTests, Guard } from './guard.js';
export type { Cursor, News, Reminder, Reminders, Store, StoredState } from './keyed/store.js';
export type { Logger, MiddlewareOptions } from './options.js';
export type { Stats } from './report/stats.js';
export { Exchange, exposeOnRequest, type Participant } from './request/exchange.js';
export { type Framework, pathOf, queryOf, type Route } from './request/framework.js';
export { answerPlainly, isOfTheBody } from './request/gate/output.js';
export type { RequestMonitor } from './request/request-monitor.js';
