import { type Method, onEmitterMade, patch } from '#instrument';
import { afterIo, currentContext, runIn } from '#scope';
import type { BeginTest, TestRun } from './test-run.js';

type Callback = (...outcome: unknown[]) => void;

interface Runner {
  test: { fullTitle(): string; state?: string; pending?: boolean };
  runTest: Method;
  hookUp(name: string, done: Callback): void;
}

/** Mocha reports a test as passed before its `afterEach` hooks. For a verdict that counts them, they have to come first. */
function judging(runner: Runner, run: TestRun, done: Callback): void {
  runner.test.state = 'passed';
  runner.hookUp('afterEach', async (...outcome) => {
    const error = await run.end();
    // For when Mocha gets to them itself.
    runner.hookUp = (_name, next) => {
      Reflect.deleteProperty(runner, 'hookUp');
      next(...outcome);
    };
    afterIo(() => done(error));
  });
}

function endingAfterHooks(runner: Runner, run: TestRun): void {
  runner.hookUp = (name, next) => {
    Reflect.deleteProperty(runner, 'hookUp');
    runner.hookUp(name, (...outcome) => {
      run.end();
      next(...outcome);
    });
  };
}

/** With `isJudging`, a violation fails its test. */
export function followMocha(begin: BeginTest, isJudging: boolean): void {
  const undo = onEmitterMade((made) => {
    if (!('runTest' in made && 'hookUp' in made)) return;
    undo();
    patch(Object.getPrototypeOf(made), 'runTest', (original, self, [done]) => {
      const runner = self as Runner;
      const outside = currentContext();
      const run = begin(runner.test.fullTitle());
      const onDone = (error: unknown): void => {
        if (isJudging && !error && !runner.test.pending) judging(runner, run, done as Callback);
        else {
          endingAfterHooks(runner, run);
          (done as Callback)(error);
        }
      };
      return runIn(run.scope, original, runner, [(error: unknown) => runIn(outside, onDone, undefined, [error])]);
    });
  });
}
