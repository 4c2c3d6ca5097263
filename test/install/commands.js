// Runs commands as a user would. helpers/processes.js loads ava, and so cannot be used outside it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

const TIMEOUT_MS = 300_000;

// These would let a program find packages, or have flags, that its set-up does not give it.
const { NODE_OPTIONS, NODE_PATH, NODE_ENV, ...inherited } = process.env;

/** Gives the exit code, and both outputs as one text. */
export async function attempt(cwd, [command, ...args], env = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...inherited, NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT_MS,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const [code, signal] = await once(child, 'close');
  return { code: code ?? signal, output };
}

/** Gives the output of a command that has to succeed. */
export async function run(cwd, words, env) {
  const { code, output } = await attempt(cwd, words, env);
  assert.ok(code === 0, `${words.join(' ')} ended with ${code}:\n${output}`);
  return output;
}
