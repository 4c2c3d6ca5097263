import { checkOptions, type SpecInput, type Violation, ViolationError } from '#core';
import { activate } from './activate.js';
import { currentScopes, detach, runIn } from './scope/context.js';
import { keepingAlive, nextTurn } from './scope/ending.js';
import { MonitoredScope } from './scope/monitored-scope.js';
import type { Rules } from './scope/rules.js';
import { SCOPE_OPTIONS, type ScopeOptions, warnOnce } from './scope/rules.js';

class WatchScope extends MonitoredScope {
  readonly violations: Violation[] = [];
  readonly faults: unknown[] = [];
  private waiting = true;
  private delivered = false;
  private wake: (() => void) | undefined;

  constructor(
    rules: Rules,
    wantsStacks: boolean,
    protected readonly subject: string,
  ) {
    super(rules, currentScopes(), wantsStacks);
  }

  async finish(): Promise<void> {
    // What the work started without waiting, such as a stream, makes its first call before the next turn.
    await nextTurn();
    this.end();
    if (this.waiting) {
      await keepingAlive(
        new Promise<void>((resolve) => {
          this.wake = resolve;
        }),
      );
    }
    this.delivered = true;
  }

  onWaiting(isWaiting: boolean): void {
    this.waiting = isWaiting;
    if (!isWaiting) this.wake?.();
  }

  protected report(violation: Violation): void {
    if (this.delivered) detach(() => console.error('%s', violation.message));
    else this.violations.push(violation);
  }

  /** The function has returned, so work that still goes on is no excuse. */
  giveUp(): void {
    if (this.delivered) return;
    this.reconcile();
    this.blame();
  }

  monitorFailed(error: unknown): void {
    this.fault(error);
  }

  fault(error: unknown): void {
    if (this.delivered) warnOnce(`a monitor failed after its scope had ended: ${error}`);
    else this.faults.push(error);
  }
}

export interface Watched<T> {
  outcome: { result: T } | { error: unknown };
  violation: Violation | undefined;
  /** A sentence for each specification that saw no event. */
  unseen: string[];
}

/** Runs `work` in a scope of its own, up to the verdict. Throws only if there could be no verdict. */
export async function runWatched<T>(
  rules: Rules,
  options: ScopeOptions,
  subject: string,
  work: () => T,
): Promise<Watched<Awaited<T>>> {
  const scope = new WatchScope(rules, options.stacks ?? true, subject);
  const wasBlind = rules.blindSpots().length > 0;
  let outcome: Watched<Awaited<T>>['outcome'];
  try {
    outcome = { result: await runIn(scope, work) };
  } catch (error) {
    outcome = { error };
  }
  await scope.finish();
  // The work may have switched the instrumentation on itself.
  const blindSpots = wasBlind ? rules.blindSpots() : [];
  for (const blindSpot of blindSpots) warnOnce(blindSpot);
  const [violation] = scope.violations;
  if (!violation && scope.faults.length > 0) throw scope.faults[0];
  return { outcome, violation, unseen: blindSpots.length > 0 ? [] : rules.unseen() };
}

/** An error explains the leak that it causes, whereas a rejected call explains the error that follows it. */
export function resultOf<T>({ outcome, violation }: Watched<T>): T {
  if ('error' in outcome)
    throw violation?.kind === 'unexpected' ? new ViolationError(violation, { cause: outcome.error }) : outcome.error;
  if (violation) throw new ViolationError(violation);
  return outcome.result;
}

/** Checks the arguments of `watch` or of a function like it, and switches on what the specification needs. */
export function prepareWatch(caller: string, spec: SpecInput, work: unknown, options: ScopeOptions): Rules {
  if (typeof work !== 'function') throw new TypeError(`${caller}: the second argument must be the function to run`);
  checkOptions(caller, options, SCOPE_OPTIONS);
  return activate(caller, spec, options);
}

/** Runs `work` under monitors of its own. Gives its result, or rejects with a `ViolationError`. */
export async function watch<T>(spec: SpecInput, work: () => T, options: ScopeOptions = {}): Promise<Awaited<T>> {
  const watched = await runWatched(prepareWatch('watch', spec, work, options), options, 'The watched code', work);
  for (const sentence of watched.unseen) warnOnce(sentence);
  return resultOf(watched);
}
