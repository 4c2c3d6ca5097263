import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { explained, InputError } from '../input-error.js';
import { openSpec, printWarnings } from '../open-spec.js';
import { checkNotOverwriting } from '../output-file.js';
import {
  IGNORE_VARIABLE,
  NOTES_VARIABLE,
  type Note,
  REDACT_VARIABLE,
  SALT_VARIABLE,
  SPEC_VARIABLE,
  TRACE_VARIABLE,
} from './environment.js';
import { RunJudge } from './run-judge.js';

export interface RunOptions {
  spec: string[];
  record?: string;
  ignore?: string[];
  redact?: string[];
}

const FORWARDED: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];
const READ_EVERY_MS = 100;

/** A terminal sends Ctrl-C to its whole foreground group. A second one would cut a graceful shutdown short. */
function terminalHasSent(signal: NodeJS.Signals): boolean {
  if ((signal !== 'SIGINT' && signal !== 'SIGQUIT') || !process.stdin.isTTY) return false;
  try {
    const [, , group, , , foreground] = fs.readFileSync('/proc/self/stat', 'utf8').split(') ').slice(-1)[0].split(' ');
    return group === foreground;
  } catch {
    return true;
  }
}

function environmentFor(
  { spec, ignore = [], redact = [] }: RunOptions,
  trace: string,
  notes: string,
): NodeJS.ProcessEnv {
  const register = new URL('../register.js', import.meta.url).href;
  return {
    ...process.env,
    NODE_OPTIONS: `--import=${JSON.stringify(register)} ${process.env.NODE_OPTIONS ?? ''}`.trim(),
    // The program may change its directory before it starts another.
    [SPEC_VARIABLE]: spec.map((name) => (fs.existsSync(name) ? path.resolve(name) : name)).join(path.delimiter),
    [IGNORE_VARIABLE]: ignore.flatMap((file) => [file, path.resolve(file)]).join(path.delimiter),
    [REDACT_VARIABLE]: redact.join(path.delimiter),
    [TRACE_VARIABLE]: trace,
    [NOTES_VARIABLE]: notes,
    [SALT_VARIABLE]: randomUUID(),
  };
}

async function runCommand([command, ...args]: string[], env: NodeJS.ProcessEnv): Promise<number | NodeJS.Signals> {
  const child = spawn(command, args, { stdio: 'inherit', env });
  const forward = (signal: NodeJS.Signals): void => {
    if (!terminalHasSent(signal)) child.kill(signal);
  };
  for (const signal of FORWARDED) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, 'exit');
    return signal ?? code;
  } catch (error) {
    throw explained(error, `run ${command}`);
  } finally {
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}

function readNotes(file: string): Note[] {
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  return lines.slice(0, -1).map((line) => JSON.parse(line));
}

/** The processes only record. Judging their trace here gives the verdict that `rml check` gives for it later. */
export async function run(command: string[], options: RunOptions): Promise<number> {
  const specs = options.spec.map(openSpec);
  const unsplittable = [...options.spec, ...(options.ignore ?? [])].find((name) =>
    path.resolve(name).includes(path.delimiter),
  );
  if (unsplittable)
    throw new InputError(`the path of ${unsplittable} has a '${path.delimiter}' in it, which cannot be passed on`);
  for (const spec of specs) printWarnings(spec);
  if (options.record) checkNotOverwriting(options.record, [...options.spec, ...command]);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rml-run-'));
  const trace = path.resolve(options.record ?? path.join(folder, 'trace.jsonl'));
  const notes = path.join(folder, 'notes.jsonl');
  let outcome: number | NodeJS.Signals;
  let verdictCode: number;
  let reading: NodeJS.Timeout | undefined;
  try {
    const judge = new RunJudge(specs, trace);
    fs.writeFileSync(notes, '');
    reading = setInterval(() => judge.catchUp(), READ_EVERY_MS);
    outcome = await runCommand(command, environmentFor(options, trace, notes));
    verdictCode = judge.finish(readNotes(notes));
  } finally {
    clearInterval(reading);
    fs.rmSync(folder, { recursive: true, force: true });
  }

  if (typeof outcome === 'number') return outcome || verdictCode;
  if (verdictCode !== 0) return verdictCode;
  process.kill(process.pid, outcome);
  // For a signal that Node ignores.
  return 128 + os.constants.signals[outcome];
}
