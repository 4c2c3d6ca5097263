import { loadSpecFile } from './api/load-spec.js';
import { type CompileOptions, compileSpec, type Spec } from './api/spec.js';

export type { Monitor, MonitorOptions } from './api/monitor.js';
export type { CompileOptions, Spec, SpecInput } from './api/spec.js';
export type { Verdict } from './interpreter/status.js';
export { LimitError } from './limits/limits.js';
export { type Expectation, type Violation, ViolationError } from './report/violation.js';
export { type Snapshot, SnapshotError } from './snapshot/format.js';
export { type Diagnostic, SpecError } from './text/diagnostics.js';

/** Compiles RML source text. Throws a `SpecError` that lists every mistake. */
export function compile(source: string, options?: CompileOptions): Spec {
  return compileSpec(source, options);
}

/** Reads and compiles a file, in UTF-8 or UTF-16. */
export function loadSpec(path: string | URL): Spec {
  return loadSpecFile(path);
}
