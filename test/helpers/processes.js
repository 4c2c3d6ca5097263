import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const RML = `${ROOT}dist/cli/src/main.js`;
/** By its true path: pnpm's commands do not work through a link to their folder. */
export const bin = (name) => `${ROOT}test/node_modules/.bin/${name}`;

// A child is a user's program, not part of this test run.
const { NODE_ENV, TSX_TSCONFIG_PATH, ...inherited } = process.env;
const cleanEnv = Object.fromEntries(
  Object.entries(inherited).filter(([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD)/.test(name)),
);

/** Starts a process. `finished` gives its exit and all its output; `line` waits for a line of standard output. */
export function start(command, args, { input, env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...cleanEnv, NO_COLOR: '1', ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const finished = once(child, 'close').then(([code, signal]) => ({
    code,
    signal,
    ...output,
    all: output.stdout + output.stderr,
  }));
  const line = (pattern) =>
    new Promise((resolve, reject) => {
      createInterface(child.stdout).on('line', (text) => pattern.test(text) && resolve(pattern.exec(text)));
      finished.then(({ all }) => reject(new Error(`${command} ended without printing ${pattern}:\n${all}`)));
    });
  const stop = (signal = 'SIGKILL') => {
    child.kill(signal);
    return finished;
  };
  return { child, output, finished, line, stop };
}

export const run = (command, args, options) => start(command, args, options).finished;
export const node = (args, options) => run(process.execPath, args, options);
export const rml = (args, options) => node([RML, ...args], options);

export function findProgram(name) {
  try {
    return execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
  } catch {
    return undefined;
  }
}
