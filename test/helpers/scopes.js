import fs from 'node:fs';
import path from 'node:path';
import { watch } from 'rml-monitor/instrument';

export const QUICK = { grace: 50 };

/** The violation that `work` causes, if any. An error of its own is thrown on. */
export async function violationOf(spec, work, options) {
  try {
    await watch(spec, work, { ...QUICK, ...options });
    return undefined;
  } catch (error) {
    if (error.violation) return error.violation;
    throw error;
  }
}

/** The last four events of `work`, as a violation reports them. `shape` says which are of interest. */
export async function eventsOf(work, shape = '{event: _}', options = {}) {
  const { recent } = await violationOf(`seen matches ${shape}; Main = seen* none;`, work, {
    stacks: false,
    grace: 0,
    ...options,
  });
  return recent;
}

/** The number of the line in a test file that carries the comment `// HERE:name`. */
export function lineOf(source, name) {
  return source.split('\n').findIndex((line) => line.endsWith(`// HERE:${name}`)) + 1;
}

/** Like a pooled connection, it calls back in the context of whoever used it first. */
export function pooled(t) {
  const jobs = [];
  let timer;
  t.teardown(() => clearInterval(timer));
  return (job) => {
    jobs.push(job);
    timer ??= setInterval(() => jobs.shift()?.(), 2);
  };
}

/** For a test file: the pattern of a report's line for the comment `// HERE:name` in it. */
export function placesIn(file) {
  const source = fs.readFileSync(file, 'utf8');
  return (name) => new RegExp(`at .*${path.basename(file)}:${lineOf(source, name)}\\b`);
}

/** Keeps the event loop from running, as a long computation would. */
export function blockFor(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
