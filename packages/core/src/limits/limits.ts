import { brand } from '../api/brand.js';

/** Every bound on input, in one place. docs/limits.md lists them for users. */
export const LIMITS = {
  specCharacters: 2_000_000,
  /** Names, literals and symbols. */
  specTokens: 250_000,
  importedFiles: 200,
  /** In one list of parameters or one `let`. An equation may take as many again from its callers. */
  variables: 250,
  /** Brackets, blocks and postfix operators inside one declaration. */
  specNesting: 250,
  /** Operators and equations crossed before an event is consumed. */
  unfoldingDepth: 2_000,
  /** Terms that one event may have to visit in a freshly started equation. */
  unfoldingSize: 2_000_000,
  /** Event types defined one through another, and operators in one chain of arithmetic. */
  chainLength: 1_000,
  /** Alternatives and conditions, after derived event types have been written out. */
  clauses: 500_000,
  /** Work spent on the unknowns of one condition, for one event. */
  solverSteps: 200_000,
  eventNesting: 1_000,
  eventCharacters: 8_000_000,
  /** One event sent to `rml serve`. */
  messageBytes: 1024 * 1024,
  /** Recursion that grows on both sides of an operator at once. */
  branchingDepth: 300,
} as const;

/** A monitor reached a stated limit. It says nothing about the trace: neither a violation nor a pass. */
export class LimitError extends Error {
  override name = 'LimitError';
}
brand(LimitError, 'LimitError');
