// The language and its monitors by themselves. checks/src/index.ts adds the ready-made specifications to import.
export { loadSpecFile as loadSpec } from './api/load-spec.js';
export type { Monitor, MonitorOptions } from './api/monitor.js';
export type { CompileOptions, Spec, SpecInput } from './api/spec.js';
export { compileSpec as compile } from './api/spec.js';
export type { Verdict } from './interpreter/status.js';
export { LimitError } from './limits/limits.js';
export { type Expectation, type Violation, ViolationError } from './report/violation.js';
export { type Snapshot, SnapshotError } from './snapshot/format.js';
export { type Diagnostic, SpecError } from './text/diagnostics.js';
