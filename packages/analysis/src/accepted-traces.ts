import { isRecord, type Program } from '#core';
import { Denotation } from './sets/denotation.js';

/** An accepted trace, with the values that it gives to the undeclared variables. */
export interface InstantiatedTrace {
  events: object[];
  bindings: Record<string, unknown>;
}

const MOST_EVENTS = 1_000;
const LONGEST = 200;

export function acceptedTracesOf(program: Program, events: readonly object[], maxLength: number): InstantiatedTrace[] {
  if (!Array.isArray(events) || events.length > MOST_EVENTS || !events.every(isRecord)) {
    throw new TypeError(`acceptedTraces: expected a list of at most ${MOST_EVENTS} events`);
  }
  if (!Number.isInteger(maxLength) || maxLength < 0 || maxLength > LONGEST)
    throw new TypeError(`acceptedTraces: the length must be a whole number from 0 to ${LONGEST}`);
  return [...new Denotation(program, events).traces(maxLength)]
    .filter(([, { accepted }]) => accepted)
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .map(([trace, { substitution }]) => ({
      events: [...trace].map((char) => events[char.charCodeAt(0)]),
      bindings: Object.fromEntries(substitution),
    }));
}
