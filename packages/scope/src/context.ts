import { AsyncLocalStorage } from 'node:async_hooks';
import type { Scope } from './scope.js';
import { shared } from './shared.js';

/** `null` is detached: outside every scope. `undefined` has not entered one, and falls to the process's own. */
export type Context = Scope | null | undefined;

const storage = shared('context', () => new AsyncLocalStorage<Context>());
const special = shared(
  'special scopes',
  (): Record<'ofProcess' | 'beingLeft', Scope | undefined> => ({ ofProcess: undefined, beingLeft: undefined }),
);

export function setProcessScope(scope: Scope): void {
  special.ofProcess = scope;
}

export function currentContext(): Context {
  return storage.getStore();
}

export function currentScope(): Scope | undefined {
  const context = storage.getStore();
  return context === undefined ? special.ofProcess : (context ?? undefined);
}

/** The current scope and those around it. */
export function currentScopes(): readonly Scope[] | undefined {
  return currentScope()?.lineage;
}

export function runIn<T>(context: Context, work: (...args: never[]) => T, self?: unknown, args: unknown[] = []): T {
  return storage.getStore() === context
    ? Reflect.apply(work, self, args)
    : storage.run(context, Reflect.apply, work, self, args);
}

/** For the rest of the async function that is running, where nothing can be put around that. */
export function enterContext(context: Context): void {
  storage.enterWith(context);
}

/** Runs `work`, and all that it starts, outside every scope. For resources that are meant to outlive the current one. */
export function detach<T>(work: () => T): T {
  if (typeof work !== 'function')
    throw new TypeError('detach: expected a function, as in detach(() => fs.createWriteStream(log))');
  const outer = special.beingLeft;
  special.beingLeft = currentScope();
  try {
    return runIn(null, work);
  } finally {
    special.beingLeft = outer;
  }
}

/** The scope that a call of `detach` further up the stack has left on purpose. */
export function scopeBeingLeft(): Scope | undefined {
  return special.beingLeft;
}

/** `detach` for the monitor's own work, and for a library's that serves many scopes. */
export function outsideScopes<T>(work: () => T): T {
  return runIn(null, work);
}
