// What the command line imports as `#analysis`.
export { describeTrace } from './describe-trace.js';
export * from './index.js';
