import { type Violation, ViolationError } from '#core';
import { currentScopes, outsideScopes, runIn } from './context.js';
import type { Waiter } from './ending.js';
import { type Finding, type Reporter, type Warning, warnOnce } from './reporter.js';
import type { Rules } from './rules/rules.js';
import { Scope } from './scope.js';
import { ownMonitors } from './timekeeper.js';
import { keepingAlive, nextTurn } from './timers.js';

/** Keeps what a scope finds for whoever awaits it, and prints what comes later. */
class Collector implements Reporter {
  readonly violations: Violation[] = [];
  readonly faults: unknown[] = [];
  isDelivered = false;

  constructor(readonly subject: string) {}

  violation({ violation }: Finding): void {
    if (this.isDelivered) outsideScopes(() => console.error('%s', violation.message));
    else this.violations.push(violation);
  }

  warn({ kind, message }: Warning): void {
    warnOnce(message, kind);
  }

  fault(error: unknown): void {
    if (this.isDelivered) warnOnce(`a monitor failed after its scope had ended: ${error}`);
    else this.faults.push(error);
  }
}

async function verdictOf(scope: Scope, collector: Collector): Promise<void> {
  // What the work started without waiting, such as a stream, makes its first call before the next turn.
  await nextTurn();
  await keepingAlive(
    new Promise<void>((resolve) => {
      const waiter: Waiter = {
        onWaiting: (isWaiting) => isWaiting || resolve(),
        // The function has returned, so work that still goes on is no excuse.
        giveUp() {
          if (collector.isDelivered) return;
          scope.reconcile();
          scope.blame(scope.owing());
        },
      };
      scope.reconcile();
      scope.end('over', waiter);
    }),
  );
  collector.isDelivered = true;
}

export interface Watched<T> {
  outcome: { result: T } | { error: unknown };
  violation: Violation | undefined;
  /** A sentence for each specification that saw no event. */
  unseen: string[];
}

/** A scope inside the current one. `verdict` ends it, and rejects only if there could be none. */
export function beginWatch(
  rules: Rules,
  stacks: boolean,
  subject: string,
): { scope: Scope; verdict(): Promise<Violation | undefined> } {
  const collector = new Collector(subject);
  const scope = new Scope(rules, ownMonitors(rules), collector, currentScopes(), stacks);
  const wasBlind = rules.blindSpots().length > 0;
  const verdict = async (): Promise<Violation | undefined> => {
    await verdictOf(scope, collector);
    // The work may have switched the instrumentation on itself, or off.
    for (const blindSpot of wasBlind ? rules.blindSpots() : []) warnOnce(blindSpot);
    const [violation] = collector.violations;
    if (!violation && collector.faults.length > 0) throw collector.faults[0];
    return violation;
  };
  return { scope, verdict };
}

/** Runs `work` in a scope of its own, up to the verdict. */
export async function runWatched<T>(
  rules: Rules,
  stacks: boolean | undefined,
  subject: string,
  work: () => T,
): Promise<Watched<Awaited<T>>> {
  const { scope, verdict } = beginWatch(rules, stacks ?? true, subject);
  let outcome: Watched<Awaited<T>>['outcome'];
  try {
    outcome = { result: await runIn(scope, work) };
  } catch (error) {
    outcome = { error };
  }
  return { outcome, violation: await verdict(), unseen: rules.unseen() };
}

/** An error explains the leak that it causes, whereas a rejected call explains the error that follows it. */
export function resultOf<T>({ outcome, violation }: Watched<T>): T {
  if ('error' in outcome)
    throw violation?.kind === 'unexpected' ? new ViolationError(violation, { cause: outcome.error }) : outcome.error;
  if (violation) throw new ViolationError(violation);
  return outcome.result;
}
