// What the command line imports as `#test`.
import { followAva } from './runners/ava.js';
import { followJest } from './runners/jest.js';
import { followMocha } from './runners/mocha.js';
import { followNodeTest } from './runners/node-test.js';
import { type BeginTest, tracking } from './runners/test-run.js';
import { followVitest } from './runners/vitest.js';

export {
  IGNORE_VARIABLE,
  listIn,
  optionsInEnvironment,
  REDACT_VARIABLE,
  SKIP_VARIABLE,
  SPEC_VARIABLE,
} from './whole-suite.js';

/** Runs each test of whichever runner this process turns out to be in a scope that `beginTest` gives. */
export function followTests(beginTest: BeginTest): void {
  const begin = tracking(beginTest);
  followNodeTest(begin);
  followMocha(begin, false);
  followJest(begin);
  followAva(begin);
  if (process.env.VITEST) followVitest(begin, 'following');
}
