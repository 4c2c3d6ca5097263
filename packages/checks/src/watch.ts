import { checkOptions, type SpecInput } from '#core';
import { type Rules, resultOf, runWatched, SCOPE_OPTIONS, type ScopeOptions, warnOnce } from '#scope';
import { activate } from './activate.js';

/** Checks the arguments of `watch` or of a function like it, and switches on what the specification needs. */
export function prepareWatch(caller: string, spec: SpecInput, work: unknown, options: ScopeOptions): Rules {
  if (typeof work !== 'function') throw new TypeError(`${caller}: the second argument must be the function to run`);
  checkOptions(caller, options, SCOPE_OPTIONS);
  return activate(caller, spec, options, false);
}

/** Runs `work` under monitors of its own. Gives its result, or rejects with a `ViolationError`. */
export async function watch<T>(spec: SpecInput, work: () => T, options: ScopeOptions = {}): Promise<Awaited<T>> {
  const rules = prepareWatch('watch', spec, work, options);
  const watched = await runWatched(rules, options.stacks, 'The watched code', work);
  for (const sentence of watched.unseen) warnOnce(sentence);
  return resultOf(watched);
}
