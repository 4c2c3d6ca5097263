// What the other packages import as `#core`.

export { Coverage } from './api/coverage.js';
export type { Library } from './api/importers.js';
export { loadSpecFile } from './api/load-spec.js';
export type { EngineMonitor, MonitorSettings } from './api/monitor.js';
export * from './api/options.js';
export { CompiledSpec, compileSpec, toSpecs } from './api/spec.js';
export type { Program } from './check/program.js';
export type { Origin } from './engine/binding.js';
export { type Clause, slotOf } from './events/clause.js';
export { evaluate } from './events/evaluate.js';
export { solveClause } from './events/match.js';
export { type EventShape, fitsShape, literalsAt } from './events/shapes.js';
export { findUnsolvable } from './events/solvable.js';
export {
  copyValue,
  type Event,
  type Fields,
  isObject,
  isRecord,
  mapFields,
  numberIn,
  ownField,
  sameValue,
  setField,
  TIME_FIELD,
} from './events/values.js';
export * from './index.js';
export { Interpreter, leaveLet, type Step } from './interpreter/interpreter.js';
export { agreed, inputsOf, matchAtom, NO_EFFECTS } from './interpreter/match-atom.js';
export {
  ALL,
  type Atom,
  deadlineIn,
  EMPTY,
  join,
  laterRounds,
  type Residual,
  Unbound,
  unfold,
} from './interpreter/residual.js';
export { worstVerdict } from './interpreter/status.js';
export { advanced, withClocksStarted } from './interpreter/time.js';
export { heapCapacity } from './limits/heap.js';
export { LIMITS } from './limits/limits.js';
export { type Censor, censorOf, SECRET } from './report/censor.js';
export type { Debt } from './report/explain.js';
export { type SecretFlow, type SecretPlace, traceSecrets } from './report/secret-flow.js';
export { fieldsOfSite, SITE, type Site, type Sited, siteOf } from './report/site.js';
export { culpritOf, describeEvent, messageLine, type ReportedEvent, retold } from './report/violation.js';
export {
  allTerms,
  type Call,
  capturedIn,
  type Equation,
  type Expression,
  operationsIn,
  type Shape,
  subterms,
  type Term,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
  variablesIn,
} from './syntax/ast.js';
export { EncodingError, TextReader } from './text/decode.js';
export { byPosition, diagnosticAt, formatDiagnostic, LINE_BREAK, type Span, textAt } from './text/diagnostics.js';
export { printable, shorten, showValue } from './text/printable.js';
export { closestName } from './text/suggest.js';
