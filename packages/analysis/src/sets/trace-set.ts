import { LimitError, sameValue } from '#core';

/** A finite trace: one character for each event, whose code is the event's position in the universe. */
export type Trace = string;

/** Values by variable. */
export type Substitution = ReadonlyMap<string, unknown>;

export interface Instance {
  /** What consuming the trace has bound. */
  substitution: Substitution;
  /** Otherwise the trace can only be consumed, as a prefix that may or may not lead anywhere. */
  accepted: boolean;
}

/**
 * Instantiated traces up to some length, closed under prefixes. The paper keeps the accepted ones only, but left
 * preference depends on all that an operand can consume.
 */
export type TraceSet = ReadonlyMap<Trace, Instance>;

/** What is bound outside an operand, each variable with the number of events that the operand had consumed by then. */
export type Outer = ReadonlyMap<string, { value: unknown; after: number }>;

/** The meaning of a term: its traces up to a length, under the bindings made outside it. */
export type Meaning = (outer: Outer, length: number) => TraceSet;

export const NOTHING_BOUND: Substitution = new Map();

export function onlyEmpty(accepted: boolean): Map<Trace, Instance> {
  return new Map([['', { substitution: NOTHING_BOUND, accepted }]]);
}

const MOST_TRACES = 200_000;

/** Adds to a set that is being built. Sets grow exponentially with the length, so this is where they are stopped. */
export function addTrace(set: Map<Trace, Instance>, trace: Trace, instance: Instance): void {
  if (set.set(trace, instance).size > MOST_TRACES) throw tooManyTraces();
}

export function tooManyTraces(): LimitError {
  return new LimitError(
    `too many traces: the limit is ${MOST_TRACES} for a term. Use fewer events or a shorter length.`,
  );
}

export function acceptsEmpty(set: TraceSet): boolean {
  return (set.get('') as Instance).accepted;
}

/** The union of two substitutions, if they agree. */
export function merged(first: Substitution, second: Substitution): Substitution | undefined {
  if (first.size === 0 || second.size === 0) return first.size === 0 ? second : first;
  const agree = [...second].every(([variable, value]) => !first.has(variable) || sameValue(first.get(variable), value));
  return agree ? new Map([...first, ...second]) : undefined;
}

/** What is bound once `position` events have been consumed. */
export function knownAt(outer: Outer, position: number): Substitution {
  return new Map(
    [...outer].filter(([, { after }]) => after <= position).map(([variable, { value }]) => [variable, value]),
  );
}

/** Adds the variables that `outer` does not have yet, as bound `after` so many events. */
export function learning(outer: Outer, substitution: Substitution, after: number): Outer {
  const news = [...substitution].filter(([variable]) => !outer.has(variable));
  return news.length === 0
    ? outer
    : new Map([...outer, ...news.map(([variable, value]) => [variable, { value, after }] as const)]);
}
