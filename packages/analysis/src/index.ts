import { checkOptions, isRecord, type OptionRule, type Program, type Spec, toSpecs } from '#core';
import { type Examples, examplesOf } from './examples.js';
import type { LintReport } from './lint/finding.js';
import { lintProgram } from './lint/lint.js';
import { Denotation } from './sets/denotation.js';

export type { Examples } from './examples.js';
export type { Finding, LintReport } from './lint/finding.js';

/** An accepted trace, with the values that it gives to the undeclared variables. */
export interface InstantiatedTrace {
  events: object[];
  bindings: Record<string, unknown>;
}

const MOST_EVENTS = 1_000;
const LONGEST = 200;
const EXAMPLE_COUNT: OptionRule = [
  'a whole number from 1 to 100',
  (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 100,
];

function programOf(caller: string, spec: Spec | string): Program {
  if (Array.isArray(spec)) throw new TypeError(`${caller}: expected one specification, not a list`);
  return toSpecs(caller, spec)[0].program;
}

export function lintWith(instruments: string[], spec: Spec | string): LintReport {
  return lintProgram(programOf('lint', spec), instruments);
}

/** Short traces that the specification accepts and rejects; five of each unless told. */
export function examples(spec: Spec | string, options: { count?: number } = {}): Examples {
  checkOptions('examples', options, { count: EXAMPLE_COUNT });
  return examplesOf(programOf('examples', spec), options.count ?? 5);
}

/** Every accepted trace of up to `maxLength` of the given events, by the set semantics, shortest first. */
export function acceptedTraces(spec: Spec | string, events: readonly object[], maxLength: number): InstantiatedTrace[] {
  if (!Array.isArray(events) || events.length > MOST_EVENTS || !events.every(isRecord)) {
    throw new TypeError(`acceptedTraces: expected a list of at most ${MOST_EVENTS} events`);
  }
  if (!Number.isInteger(maxLength) || maxLength < 0 || maxLength > LONGEST)
    throw new TypeError(`acceptedTraces: the length must be a whole number from 0 to ${LONGEST}`);
  return [...new Denotation(programOf('acceptedTraces', spec), events).traces(maxLength)]
    .filter(([, { accepted }]) => accepted)
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .map(([trace, { substitution }]) => ({
      events: [...trace].map((char) => events[char.charCodeAt(0)]),
      bindings: Object.fromEntries(substitution),
    }));
}
