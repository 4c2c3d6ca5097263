// `rml-monitor/analysis`: the functions behind `rml lint` and `rml examples`.
import { type LintReport, lintWith } from '#analysis';
import { INSTRUMENTS } from '#checks';
import type { Spec } from '#core';

export {
  acceptedTraces,
  type Examples,
  examples,
  type Finding,
  type InstantiatedTrace,
  type LintReport,
} from '#analysis';

/** Searches short traces for mistakes in a specification. */
export function lint(spec: Spec | string): LintReport {
  return lintWith(INSTRUMENTS, spec);
}
