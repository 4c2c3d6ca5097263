// `rml-monitor`: the core, with the ready-made specifications there to be imported.
import { type CompileOptions, compileSpec, loadSpecFile, type Spec } from '#core';
import { LIBRARY } from './library.js';

export {
  type CompileOptions,
  type Diagnostic,
  type Expectation,
  LimitError,
  type Monitor,
  type MonitorOptions,
  type Snapshot,
  SnapshotError,
  type Spec,
  SpecError,
  type SpecInput,
  type Verdict,
  type Violation,
  ViolationError,
} from '#core';

/** Compiles RML source text. Throws a `SpecError` that lists every mistake. */
export function compile(source: string, options?: CompileOptions): Spec {
  return compileSpec(source, options, LIBRARY);
}

/** Reads and compiles a file, in UTF-8 or UTF-16. */
export function loadSpec(path: string | URL): Spec {
  return loadSpecFile(path, LIBRARY);
}
