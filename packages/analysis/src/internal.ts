// What the command line imports as `#analysis`.
export { acceptedTracesOf, type InstantiatedTrace } from './accepted-traces.js';
export { describeTrace } from './describe-trace.js';
export { type Examples, examplesOf } from './examples.js';
export type { Finding, LintReport } from './lint/finding.js';
export { lintSpec } from './lint/lint.js';
