// What the other packages import as `#core`. Only index.ts is public.
export { EncodingError, TextReader } from './decode.js';
export { diagnosticAt, formatDiagnostic, type Span } from './diagnostics.js';
export { type EventShape, fitsShape, literalsAt } from './events/shapes.js';
export { type Event, type Fields, isRecord, setField } from './events/values.js';
export * from './index.js';
export { Interpreter } from './interpreter/interpreter.js';
export { jsonSafe } from './json-safe.js';
export { LIMITS } from './limits.js';
export { loadSpecFile } from './load-spec.js';
export type { EngineMonitor } from './monitor.js';
export * from './options.js';
export { printable, shorten, showValue } from './printable.js';
export type { Program } from './program.js';
export { type CompiledSpec, compileSpec, toSpecs } from './spec.js';
export { closestName } from './suggest.js';
export { describeEvent, messageLine, type ReportedEvent, retold, siteOf } from './violation.js';
