import { AsyncResource } from 'node:async_hooks';
import { type Method, patch } from '#instrument';
import { runIn } from '#scope';
import type { BeginTest } from './test-run.js';

interface Test {
  name: string;
  parent?: Test | null;
  postRun: Method;
}

function nameOf({ name, parent }: Test): string {
  return parent?.parent ? `${nameOf(parent)} > ${name}` : name;
}

/** Each test of node:test is an `AsyncResource`, which runs its function on a `TestContext`. */
export function followNodeTest(begin: BeginTest): void {
  patch(AsyncResource.prototype, 'runInAsyncScope', (original, self, args) => {
    const [work, context] = args as [Method, object | undefined];
    if ((self as object).constructor.name === 'Test' && context?.constructor?.name === 'TestContext') {
      const run = begin(nameOf(self as Test));
      args[0] = (...given: unknown[]) => runIn(run.scope, work, context, given);
      const undo = patch(self as Test, 'postRun', (postRun, test, given) => {
        undo();
        run.end();
        return Reflect.apply(postRun, test, given);
      });
    }
    return Reflect.apply(original, self, args);
  });
}
