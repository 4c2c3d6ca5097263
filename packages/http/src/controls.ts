import { shared } from '#scope';
import type { Guard } from './guard.js';
import type { Stats } from './report/stats.js';

/** What a middleware offers besides handling requests. */
export interface MiddlewareControls {
  /** Resolves when every request seen so far has its verdict. */
  settled(): Promise<void>;
  stats(): Stats;
}

type AnyGuard = Pick<Guard<never>, 'rules' | 'findings' | 'silence' | 'settled' | 'stats'>;

const guards = shared('guards', () => new WeakMap<object, AnyGuard>());

export function withControls<Middleware extends object>(
  middleware: Middleware,
  guard: AnyGuard,
): Middleware & MiddlewareControls {
  guards.set(middleware, guard);
  return Object.assign(middleware, { settled: () => guard.settled(), stats: () => guard.stats() });
}

export function guardOf(middleware: object): AnyGuard | undefined {
  return guards.get(middleware);
}
