// `rml-monitor/jest`, for `setupFilesAfterEnv`: a violation fails the test that it is in.
import { type State, wrapTests } from './runners/jest.js';
import { failIfViolated, type TestRun } from './runners/test-run.js';
import { judgingEachTest } from './whole-suite.js';

type Hook = (work: () => unknown, timeout?: number) => void;

const VERDICT_TIMEOUT_MS = 60_000;

const { beforeAll, afterEach } = globalThis as Partial<Record<'beforeAll' | 'afterEach', Hook>>;
const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
if (!beforeAll || !afterEach || !key)
  throw new Error(
    "rml-monitor/jest belongs in Jest's `setupFilesAfterEnv`, and needs its default runner and its globals",
  );

const begin = judgingEachTest();
let running: TestRun | undefined;

function judge(): Promise<void> {
  const run = running;
  running = undefined;
  return failIfViolated(run);
}

afterEach(judge, VERDICT_TIMEOUT_MS);
beforeAll(() => {
  const root = (Reflect.get(globalThis, key) as State).rootDescribeBlock;
  // The verdict comes after the test file's own clean-up.
  root.hooks.sort((a, b) => Number(a.fn === judge) - Number(b.fn === judge));
  wrapTests(root, begin, ({ concurrent }, run, start) => {
    if (!concurrent) running = run;
    // Hooks do not know which of several concurrent tests they are for.
    return concurrent
      ? new Promise((resolve) => resolve(start())).then(
          () => failIfViolated(run),
          (error) => Promise.resolve(run.end()).then(() => Promise.reject(error)),
        )
      : start();
  });
});
