// What the other packages import as `#core`. Only index.ts is public.

export { Coverage } from './coverage.js';
export { EncodingError, TextReader } from './decode.js';
export { diagnosticAt, formatDiagnostic, LINE_BREAK, type Span } from './diagnostics.js';
export type { Origin } from './engine/binding.js';
export { type Clause, slotOf } from './events/clause.js';
export { evaluate } from './events/evaluate.js';
export { solveClause } from './events/match.js';
export { type EventShape, fitsShape, literalsAt } from './events/shapes.js';
export { findUnsolvable } from './events/solvable.js';
export { type Event, type Fields, isRecord, ownField, sameValue, setField } from './events/values.js';
export { heapCapacity } from './heap.js';
export * from './index.js';
export { Interpreter, join, leaveLet, type Step } from './interpreter/interpreter.js';
export { agreed, inputsOf, matchAtom, NO_EFFECTS } from './interpreter/match-atom.js';
export { ALL, type Atom, EMPTY, type Residual, Unbound, unfold } from './interpreter/residual.js';
export { LIMITS } from './limits.js';
export { loadSpecFile } from './load-spec.js';
export type { EngineMonitor } from './monitor.js';
export * from './options.js';
export { printable, shorten, showValue } from './printable.js';
export type { Program } from './program.js';
export { type CompiledSpec, compileSpec, toSpecs } from './spec.js';
export { worstVerdict } from './status.js';
export { closestName } from './suggest.js';
export {
  allTerms,
  type Call,
  capturedIn,
  type Equation,
  type Expression,
  type Shape,
  subterms,
  type Term,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
  variablesIn,
} from './syntax/ast.js';
export { describeEvent, messageLine, noteSite, reported, retold, siteOf } from './violation.js';
