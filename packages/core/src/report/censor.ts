import type { Program } from '../check/program.js';
import { type Event, type Fields, ownField, setField } from '../events/values.js';
import { type SecretPlace, traceSecrets } from './secret-flow.js';
import { type ReportedEvent, reported } from './violation.js';

/** Stands in a report for a value that must not be printed. */
export const SECRET = '[secret]';

/** Decides what the violations of a monitor show. The monitor itself works on the true values. */
export interface Censor {
  event(event: Event): ReportedEvent;
  /** A value that has been bound to, or computed from, these variables. */
  value(value: unknown, variables: string[]): unknown;
}

function hideAt(event: Event, places: SecretPlace[]): void {
  const inside = (holder: unknown, key: string): unknown =>
    typeof holder === 'object' && holder !== null ? ownField(holder, key) : undefined;
  for (const { path } of places) {
    const holder = path.slice(0, -1).reduce(inside, event);
    const key = path[path.length - 1];
    if (inside(holder, key) !== undefined) setField(holder as Fields, key, SECRET);
  }
}

export function censorOf(places: SecretPlace[], secretVariables: Set<string>): Censor {
  return {
    event(event) {
      const copy = reported(event);
      hideAt(copy, places);
      return copy;
    },
    value: (value, variables) => (variables.some((name) => secretVariables.has(name)) ? SECRET : value),
  };
}

/** Hides what the specification marks with `@secret`, and nothing else. */
export function markedCensor(program: Program): Censor {
  if (program.annotations.secrets.length === 0) return { event: reported, value: (value) => value };
  const { places, variables } = traceSecrets([program], () => false);
  return censorOf(places, variables[0]);
}
