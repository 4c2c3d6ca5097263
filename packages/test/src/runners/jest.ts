import vm from 'node:vm';
import { disguise, installOnce, loadedModules, type Method, patch, stackRealm } from '#instrument';
import { runIn } from '#scope';
import type { BeginTest, TestRun } from './test-run.js';

/** What is used of jest-circus's tree of tests. */
export interface Block {
  name: string;
  parent?: Block;
  children?: Block[];
  hooks: { fn: Method }[];
  fn: Method;
  concurrent?: boolean;
}

export interface State {
  rootDescribeBlock: Block;
}

function nameOf({ name, parent }: Block): string {
  return parent?.parent ? `${nameOf(parent)} > ${name}` : name;
}

/** `onRun` gets what the test's function gives, and says what Jest is to get. */
export function wrapTests(
  block: Block,
  begin: BeginTest,
  onRun: (test: Block, run: TestRun, start: () => unknown) => unknown,
): void {
  for (const child of block.children ?? []) wrapTests(child, begin, onRun);
  const { fn } = block;
  if (block.children || typeof fn !== 'function') return;
  block.fn = function (this: unknown, ...args: unknown[]): unknown {
    const run = begin(nameOf(block));
    return onRun(block, run, () => runIn(run.scope, fn, this, args));
  };
  disguise(block.fn, fn);
}

/** From outside the sandbox, where Jest tells its environment of all that happens. */
export function followJest(begin: BeginTest): void {
  const runs = new Map<unknown, TestRun>();
  const onEvent = (global: typeof globalThis, { name, test }: { name: string; test?: Block }, state: State): void => {
    if (name === 'setup' || name === 'teardown') stackRealm.current = name === 'setup' ? global : globalThis;
    else if (name === 'run_start')
      wrapTests(state.rootDescribeBlock, begin, (one, run, start) => runs.set(one, run) && start());
    else if (name === 'test_done') {
      runs.get(test)?.end();
      runs.delete(test);
    }
  };
  const hook = (prototype: { handleTestEvent?: Method }): [] => {
    const own = prototype.handleTestEvent;
    prototype.handleTestEvent = function (this: { global: typeof globalThis }, event, state) {
      onEvent(this.global, event, state);
      return own?.call(this, event, state);
    };
    return [];
  };
  // Each environment makes its context as it is made itself.
  patch(vm, 'createContext', (original, self, args) => {
    for (const exported of loadedModules(/\/jest-environment-(node|jsdom)\/build\/index\.js$/)) {
      const { prototype } = Object(exported).default ?? exported;
      if (prototype) installOnce(prototype, 'jest', () => hook(prototype));
    }
    return Reflect.apply(original, self, args);
  });
}
