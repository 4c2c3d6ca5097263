import { loadSpecFile } from './load-spec.js';
import { type CompileOptions, compileSpec, type Spec } from './spec.js';

export { type Diagnostic, SpecError } from './diagnostics.js';
export { LimitError } from './limits.js';
export type { Monitor, MonitorOptions } from './monitor.js';
export { type Snapshot, SnapshotError } from './snapshot/format.js';
export type { CompileOptions, Spec, SpecInput } from './spec.js';
export type { Verdict } from './status.js';
export { type Expectation, type Violation, ViolationError } from './violation.js';

/** Compiles RML source text. Throws a `SpecError` that lists every mistake. */
export function compile(source: string, options?: CompileOptions): Spec {
  return compileSpec(source, options);
}

/** Reads and compiles a file, in UTF-8 or UTF-16. */
export function loadSpec(path: string | URL): Spec {
  return loadSpecFile(path);
}
