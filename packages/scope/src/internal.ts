// What the other packages import as `#scope`.
export * from './context.js';
export type { Waiter, Work } from './ending.js';
export * from './marks.js';
export * from './monitors.js';
export { Lease, Ledger } from './ownership/ledger.js';
export * from './refusal.js';
export * from './reporter.js';
export { compileAccept } from './rules/accept.js';
export { declareConstantField } from './rules/interest.js';
export * from './rules/options.js';
export * from './rules/rules.js';
export * from './scope.js';
export type { Pseudonyms } from './secrets/pseudonyms.js';
export { mapLeaves, UNREAD } from './secrets/read-parts.js';
export * from './shared.js';
export * from './timekeeper.js';
export * from './timers.js';
export * from './watch.js';
