import Module from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { patch } from '#instrument';
import { runIn } from '#scope';
import type { BeginTest } from './test-run.js';

const WORKER = /[\\/]ava[\\/]lib[\\/]worker[\\/]base\.js$/;

export function followAva(begin: BeginTest): void {
  // A thread is told of its file only after its preloads.
  if (isMainThread) hookWorker(begin);
  else process.nextTick(hookWorker, begin);
}

function hookWorker(begin: BeginTest): void {
  const [, worker = ''] = process.argv;
  if (!WORKER.test(worker)) return;
  const load = Module.createRequire(worker);
  const hook = (): unknown =>
    patch(load('../runner.js').default.prototype, 'runTest', (original, runner, args) => {
      const run = begin((args[0] as { title: string }).title);
      const result = runIn(run.scope, original, runner, args) as Promise<unknown>;
      result.then(run.end, run.end);
      return result;
    });
  // The runner cannot be loaded before its worker has its options, which it has when it stores this.
  const { refs } = load(['./state.cjs', './state.js'].find((file) => canResolve(load, file)) as string);
  Object.defineProperty(refs, 'runnerChain', {
    configurable: true,
    set(value) {
      Object.defineProperty(refs, 'runnerChain', { value, writable: true, enumerable: true });
      try {
        hook();
      } catch {
        // Another release of ava. Its tests go without names.
      }
    },
  });
}

function canResolve(load: NodeJS.Require, file: string): boolean {
  try {
    return Boolean(load.resolve(file));
  } catch {
    return false;
  }
}
