// The leak that is planted in every set-up, and what has to be said of it.
import assert from 'node:assert/strict';
import { attempt, run } from './commands.js';

/** Valid in JavaScript and TypeScript. The file is left open if LEAK is set. */
export const USE_FILE = `
  const fd = fs.openSync('package.json', 'r');
  if (!process.env.LEAK) fs.closeSync(fd);`;

/** Lines that a compiler drops, so that a line of its output cannot pass for the line of the source. */
export const ERASED = `interface Erased {
  first: string;
  second: string;
  third: string;
}
export type { Erased };`;

export const WATCHED_TYPESCRIPT = `import * as fs from 'node:fs';
import { watch } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
${ERASED}
watch(fileDescriptors, (): void => {${USE_FILE}
}, { grace: 20 }).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});`;

/** The number of the first line that has `text` in it. */
export function lineOf(source, text) {
  const index = source.split('\n').findIndex((line) => line.includes(text));
  assert.ok(index >= 0, `no line has ${text}`);
  return index + 1;
}

export const placeOfLeak = (file, source) => `${file}:${lineOf(source, 'openSync(')}`;

/** The place has to be the one that the report gives for the call, and not merely somewhere in a stack. */
export function assertBlames(report, call, place) {
  const [, at = ''] = new RegExp(`since +${call}.*\\n +at (.*)`).exec(report) ?? [];
  assert.ok(`/${at.replace(/^.* \((.*)\)$/, '$1')}`.endsWith(`/${place}`), `${call} is not at ${place}:\n${report}`);
}

/** The command passes on the correct code with no complaint, and fails on the leak, naming its place. */
export async function assertFindsLeak(cwd, words, place) {
  assert.doesNotMatch(await run(cwd, words), /still open|rml-monitor:|Warning|saw no/);
  const { code, output } = await attempt(cwd, words, { LEAK: '1' });
  assert.ok(code === 1, `${words.join(' ')} ended with ${code} on a leak:\n${output}`);
  assert.match(output, /expected +close\(\d+\)/);
  assertBlames(output, 'fs.open', place);
}
