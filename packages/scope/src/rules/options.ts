import { A_BOOLEAN, A_COUNT, A_DURATION, A_FUNCTION, either, oneOf } from '#core';
import type { Redact } from '../secrets/keys.js';
import { type Ignore, type TextTests, textTests } from './ignore.js';

/** What `watch`, the test helpers and the middleware have in common. */
export interface ScopeOptions {
  /** Pass the monitors every event, not only those that fit a shape in their specification. */
  strict?: boolean;
  /** Record the line of each call, so that a violation can name it. On in `watch` and in tests. */
  stacks?: boolean;
  ignore?: Ignore;
  /** Lines whose violations are not reported, such as 'routes/report.js:14'. It switches stacks on. */
  accept?: TextTests;
  /** Milliseconds of quiet, after the work is over, before something still owed is a violation. Default 1000. */
  grace?: number;
  /** The same while the work may still be going on, as after an abort. Default 5000. */
  deadline?: number;
  /** Open obligations per monitor, beyond which it gives up. Default 100,000. */
  maxObligations?: number;
  /** Further keys whose values are secret. `false` shows everything that `@secret` does not mark. */
  redact?: Redact;
  /** For tests of `within` and `for`: gives the time in milliseconds. Deadlines then go by the global `setTimeout`. */
  clock?: () => number;
}

export const SCOPE_OPTIONS = {
  strict: A_BOOLEAN,
  stacks: A_BOOLEAN,
  ignore: textTests('a path'),
  grace: A_DURATION,
  deadline: A_DURATION,
  maxObligations: A_COUNT,
  redact: either(oneOf(false), textTests('a key')),
  accept: textTests('a file and line'),
  clock: A_FUNCTION,
};
