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
}

export function withoutMarks<T extends Recorded>(event: T): object {
  const { rmlProcess, rmlScope, rmlTest, rmlRequest, ...own } = event;
  return own;
}
