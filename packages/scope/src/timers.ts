import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

// Taken now, so that a test's fake timers cannot keep a verdict from coming.
// With inferred types, the declaration would have a default import, and need `esModuleInterop` of its users.
export const afterIo: typeof setImmediate = timers.setImmediate;
export const after: typeof setTimeout = timers.setTimeout;
export const cancel: typeof clearTimeout = timers.clearTimeout;

export const LONGEST_DELAY_MS = 2 ** 31 - 1;

const FEWEST_STEPS = 8;
const LONGEST_STEP_MS = 250;

/**
 * Gives the program this long to do something. It can do nothing while the event loop is blocked, so the wait goes in
 * steps, and a block of any length uses up only one. `then` is told how much longer than `time` it all took.
 */
export function afterAllowing(time: number, then: (overrun: number) => void): NodeJS.Timeout {
  const step = Math.min(Math.ceil(time / FEWEST_STEPS), LONGEST_STEP_MS);
  const dueAt = performance.now() + time;
  let left = time;
  const timer = after(() => {
    left -= step;
    if (left > 0) timer.refresh();
    else then(performance.now() - dueAt);
  }, step);
  return timer;
}

/** Milliseconds since 1970, on a clock that nothing sets back. */
export function steadyTime(): number {
  return performance.timeOrigin + performance.now();
}

/** The timers that wait for a verdict let the process exit. Whoever awaits one holds it open with this. */
export async function keepingAlive<T>(promise: Promise<T>): Promise<T> {
  const timer = after(() => {}, LONGEST_DELAY_MS);
  try {
    return await promise;
  } finally {
    cancel(timer);
  }
}

const { nextTick } = process;
/** A callback from a library may take a few ticks to reach the code that awaits it. */
const TICKS_IN_A_TASK = 4;
const tasks = { count: 0, isEnding: false };

function endTaskAfter(ticks: number): void {
  if (ticks > 0) Promise.resolve().then(() => nextTick(endTaskAfter, ticks - 1));
  else Object.assign(tasks, { count: tasks.count + 1, isEnding: false });
}

/** A number that is the same for code which follows from one callback of the event loop with no wait between. */
export function currentTask(): number {
  if (!tasks.isEnding) endTaskAfter(TICKS_IN_A_TASK);
  tasks.isEnding = true;
  return tasks.count;
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => afterIo(resolve));
}
