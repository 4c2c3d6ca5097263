import { AssertionError } from 'node:assert';
import { prepareWatch } from '#checks';
import { type SpecInput, type Violation, ViolationError } from '#core';
import { assumeTests, guardOf, type MiddlewareControls } from '#http';
import { Rules, resultOf, runWatched, type ScopeOptions } from '#scope';

assumeTests();

const SUBJECT = 'The test';

/** Puts a remark under the test's name where the runner allows it: ava has `t.log`, node:test `t.diagnostic`. */
function remark(sentence: string, context?: unknown): void {
  const { log, diagnostic } = Object(context);
  const write = [log, diagnostic].find((candidate) => typeof candidate === 'function');
  if (write) write.call(context, `rml-monitor: ${sentence}`);
  else console.warn(`rml-monitor: ${sentence}`);
}

/** Wraps a test function so that a violation fails it. Each run has monitors of its own, so tests may be concurrent. */
export function monitored<This, Args extends unknown[]>(
  spec: SpecInput,
  test: (this: This, ...args: Args) => unknown,
  options: ScopeOptions = {},
): (this: This, ...args: Args) => Promise<void> {
  const { specs, setting } = prepareWatch('monitored', spec, test, options);
  // It declares no parameters, or Jest and Mocha would wait for a `done` callback.
  return async function monitoredTest(...args) {
    const watched = await runWatched(new Rules(specs, options, setting), options.stacks, SUBJECT, () =>
      test.apply(this, args),
    );
    for (const sentence of watched.unseen) remark(sentence, args[0]);
    resultOf(watched);
  };
}

/** Runs `work`, and gives the violation that it causes. Rejects if it causes none. */
export async function expectViolation(
  spec: SpecInput,
  work: () => unknown,
  options: ScopeOptions = {},
): Promise<Violation> {
  const rules = prepareWatch('expectViolation', spec, work, options);
  const { violation, outcome, unseen } = await runWatched(rules, options.stacks, SUBJECT, work);
  if (violation) return violation;
  if ('error' in outcome) throw outcome.error;
  const names = rules.specs.map(({ filename }) => filename).join(' or ');
  throw new AssertionError({ message: [`expected a violation of ${names}, and there was none.`, ...unseen].join(' ') });
}

/** Waits for the middleware's verdicts, and rejects if there has been a violation since it was last asked. */
export async function assertNoViolations(middleware: MiddlewareControls): Promise<void> {
  const guard = guardOf(middleware);
  if (!guard) throw new TypeError('assertNoViolations: expected the result of rmlMiddleware(spec)');
  await guard.settled();
  const violations = guard.findings.unread.splice(0);
  const gaps = [...guard.findings.unreadGaps.splice(0), ...guard.silence.blindSpots()];
  if (violations.length > 0) {
    const error = new ViolationError(violations[0]);
    error.message = violations.map(({ message }) => message).join('\n\n');
    throw error;
  }
  if (gaps.length > 0) throw new AssertionError({ message: `not everything was checked: ${gaps[0]}` });
  for (const sentence of guard.rules.unseen()) remark(sentence);
}
