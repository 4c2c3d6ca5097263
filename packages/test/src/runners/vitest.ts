import vm from 'node:vm';
import { installOnce, patch } from '#instrument';
import { enterContext, runIn, type Scope, shared } from '#scope';
import { type BeginTest, failIfViolated, type TestRun } from './test-run.js';

interface Task {
  type: string;
  name: string;
  suite?: Task;
  filepath?: string;
}

/** `rml run` and the set-up file may both follow a test. */
const scopes = shared('scopes of Vitest', () => new WeakMap<Task, Scope>());

function nameOf({ name, suite }: Task): string {
  return suite && !suite.filepath ? `${nameOf(suite)} > ${name}` : name;
}

/** Tells of each assignment to the property. `onSet` may give another value for it. */
function onAssigned<T>(holder: object, key: string, onSet: (value: T) => T): void {
  const before = Object.getOwnPropertyDescriptor(holder, key);
  let current = Reflect.get(holder, key) as T;
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable: before?.enumerable ?? key === 'result',
    get: () => current,
    set(value: T) {
      before?.set?.call(holder, value);
      current = onSet(value);
    },
  });
}

/**
 * No hook of Vitest's runs around a test. But it gives a test its first result from the async function that goes on to run
 * it, so a context that is entered there holds for the test and its hooks.
 */
function followTest(test: Task, begin: BeginTest): void {
  let run: TestRun | undefined;
  const finish = (): Promise<void> => failIfViolated(run);
  onAssigned(test, 'result', (result) => {
    if (run) return result;
    // A test that runs at the same time may have left its context here.
    run = runIn(scopes.get(test), () => begin(nameOf(test)));
    scopes.set(test, run.scope);
    enterContext(run.scope);
    // These run last to first, after `afterEach`, and are cleared for each retry.
    onAssigned(test, 'onFinished', (hooks: unknown[] | undefined) => [...new Set([finish, ...(hooks ?? [])])]);
    Reflect.set(test, 'onFinished', Reflect.get(test, 'onFinished'));
    return result;
  });
}

export function followVitest(begin: BeginTest, purpose: string): void {
  const hook = (): void => {
    const worker: object | undefined = Reflect.get(globalThis, '__vitest_worker__');
    const onCurrent = (task: Task | undefined): Task | undefined => {
      if (task?.type === 'test') followTest(task, begin);
      return task;
    };
    if (worker) installOnce(worker, purpose, () => [onAssigned(worker, 'current', onCurrent)].flatMap(() => []));
  };
  hook();
  // Each test file is run this way, by a worker that has its state for the file by then.
  patch(vm, 'runInThisContext', (original, self, args) => {
    hook();
    return Reflect.apply(original, self, args);
  });
}
