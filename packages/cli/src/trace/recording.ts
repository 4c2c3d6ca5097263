import { type Fields, mapFields } from '#core';
import { type Rules, steadyTime } from '#scope';

/** `rml run` marks each event with its process, since each has monitors of its own. */
export const PROCESS_FIELD = 'rmlProcess';

/** What a recording adds to an event. */
export interface Recorded {
  rmlProcess?: string;
  /** The number of the test or request that it is judged with, if that has monitors of its own. */
  rmlScope?: number;
  rmlTest?: string;
  /** Such as `GET /report`. */
  rmlRequest?: string;
  /** This is no event: it says that the scope is over, for the specification with this fingerprint. */
  rmlEnd?: string;
  /** In milliseconds since 1970. */
  rmlTime?: number;
  /** When the process began, or the test or request that has monitors of its own. Only where there are deadlines. */
  rmlStart?: number;
}

const MARKS = new Set(['rmlProcess', 'rmlScope', 'rmlTest', 'rmlRequest', 'rmlTime', 'rmlStart']);

export function isMark(field: string): boolean {
  return MARKS.has(field);
}

export function withoutMarks(event: object): object {
  return mapFields(event as Fields, (value, field) => (isMark(field) ? undefined : value));
}

export function recordedTime(): number {
  return Math.round(steadyTime() * 1_000) / 1_000;
}

/** For the lines of something that begins now. */
export function startMark({ timed }: Rules): Recorded {
  return timed.length > 0 ? { rmlStart: recordedTime() } : {};
}
