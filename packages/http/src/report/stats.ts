export interface Counts {
  /** Requests that were monitored. */
  requests: number;
  /** Requests left out by `skip`, by `sample`, or for having no key. */
  skipped: number;
  violations: number;
  /** Requests that were still busy, and still owed something, when their time ran out. */
  inconclusive: number;
  /** Monitors that gave up at `maxObligations` or another limit. */
  limitsReached: number;
  /** Errors in a hook, in `onViolation` or in a monitor. */
  faults: number;
  /** Keys forgotten after `idleTimeout`. */
  expired: number;
  /** Keys forgotten to stay within `maxKeys`. */
  evicted: number;
  /** Expired or evicted keys whose protocol was half finished. */
  forgottenUnfinished: number;
  /** Requests whose events could not be stored. */
  storeFailures: number;
}

export interface Stats extends Counts {
  /** Requests that have no verdict yet. */
  active: number;
  /** Keyed monitors in memory. */
  keys: number;
  /** Events passed to a monitor. */
  events: number;
  /** Event types, declared by a shape, that no event has fitted. */
  neverMatched: string[];
}

export function noCounts(): Counts {
  return {
    requests: 0,
    skipped: 0,
    violations: 0,
    inconclusive: 0,
    limitsReached: 0,
    faults: 0,
    expired: 0,
    evicted: 0,
    forgottenUnfinished: 0,
    storeFailures: 0,
  };
}
