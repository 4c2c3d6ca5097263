import type { Diagnostic } from '#core';

export type Rule =
  | 'lost-trace'
  | 'never-taken'
  | 'dead-end'
  | 'undeclared-variable'
  | 'unused'
  | 'never-ends'
  | 'not-checked'
  | 'cannot-fail'
  | 'accepts-nothing';

export interface Finding extends Diagnostic {
  rule: Rule;
  /** A note is no mistake in itself. */
  severity: 'error' | 'note';
  /** A shortest trace that shows it. */
  witness?: object[];
}

export interface LintReport {
  /** In the order of the source. */
  findings: Finding[];
  /** Every trace of sample events up to this length was tried. */
  length: number;
  /** No longer trace leads anywhere new. */
  exhaustive: boolean;
}
