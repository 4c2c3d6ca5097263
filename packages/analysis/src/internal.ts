// What the command line imports as `#analysis`. Only index.ts is public.
export { describeTrace } from './describe-trace.js';
export * from './index.js';
