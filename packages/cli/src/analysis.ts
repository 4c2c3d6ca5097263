// `rml-monitor/analysis`: the functions behind `rml lint` and `rml examples`.
import {
  acceptedTracesOf,
  type Examples,
  examplesOf,
  type InstantiatedTrace,
  type LintReport,
  lintSpec,
} from '#analysis';
import { INSTRUMENTS, LIBRARY } from '#checks';
import { type CompiledSpec, checkOptions, type OptionRule, type Spec, toSpecs } from '#core';

export type { Examples, Finding, InstantiatedTrace, LintReport } from '#analysis';

const EXAMPLE_COUNT: OptionRule = [
  'a whole number from 1 to 100',
  (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 100,
];

function compiled(caller: string, spec: Spec | string): CompiledSpec {
  if (Array.isArray(spec)) throw new TypeError(`${caller}: expected one specification, not a list`);
  return toSpecs(caller, spec, LIBRARY)[0];
}

/** Searches short traces for mistakes in a specification. */
export function lint(spec: Spec | string): LintReport {
  return lintSpec(compiled('lint', spec), INSTRUMENTS);
}

/** Short traces that the specification accepts and rejects; five of each unless told. */
export function examples(spec: Spec | string, options: { count?: number } = {}): Examples {
  checkOptions('examples', options, { count: EXAMPLE_COUNT });
  return examplesOf(compiled('examples', spec), options.count ?? 5);
}

/** Every accepted trace of up to `maxLength` of the given events, by the set semantics, shortest first. */
export function acceptedTraces(spec: Spec | string, events: readonly object[], maxLength: number): InstantiatedTrace[] {
  return acceptedTracesOf(compiled('acceptedTraces', spec).program, events, maxLength);
}
