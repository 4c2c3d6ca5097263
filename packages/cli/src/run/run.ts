import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { quietAmong } from '#checks';
import { type CompiledSpec, printable } from '#core';
import { IGNORE_VARIABLE, REDACT_VARIABLE, SKIP_VARIABLE, SPEC_VARIABLE } from '#test';
import { explained, InputError } from '../input-error.js';
import { chooseSpecs, openSpec, printWarnings } from '../open-spec.js';
import { checkNotOverwriting } from '../output-file.js';
import { counted } from '../words.js';
import { Baseline } from './baseline.js';
import { type Briefing, isBlind, type Note, RUN_VARIABLE, type RunScope, SCOPE_MET } from './environment.js';
import { RunJudge } from './run-judge.js';
import { Summary } from './summary.js';

export interface RunOptions {
  spec?: string[];
  skip?: string[];
  accept?: string[];
  scope: RunScope;
  record?: string;
  ignore?: string[];
  redact?: string[];
  json?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

const FORWARDED: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];
const READ_EVERY_MS = 100;
/** A command that ends by then has its findings only in the summary. */
const SHOWN_EARLY_AFTER_MS = 1_000;

const SCOPE_NOT_MET = {
  request: 'no request reached a server of this run, so --scope request had nothing to judge',
  test: 'no test of node:test, Mocha, Jest, Vitest or ava was seen, so --scope test had nothing to judge',
};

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
  spec: string[],
  { ignore = [], redact = [] }: RunOptions,
  briefing: Briefing,
): NodeJS.ProcessEnv {
  // `--import` would send the program's own entry through the ES module loader, past require hooks such as ts-node's.
  const register = fileURLToPath(new URL('../../../cjs/cli/src/register.js', import.meta.url));
  return {
    ...process.env,
    NODE_OPTIONS: `--require=${JSON.stringify(register)} ${process.env.NODE_OPTIONS ?? ''}`.trim(),
    // The program may change its directory before it starts another.
    [SPEC_VARIABLE]: spec.map((name) => (fs.existsSync(name) ? path.resolve(name) : name)).join(path.delimiter),
    [SKIP_VARIABLE]: '',
    [IGNORE_VARIABLE]: ignore.flatMap((file) => [file, path.resolve(file)]).join(path.delimiter),
    [REDACT_VARIABLE]: redact.join(path.delimiter),
    [RUN_VARIABLE]: JSON.stringify(briefing),
  };
}

async function runCommand(
  [command, ...args]: string[],
  env: NodeJS.ProcessEnv,
  keepsStdout: boolean,
): Promise<number | NodeJS.Signals> {
  const child = spawn(command, args, { stdio: [0, keepsStdout ? 2 : 1, 2], env });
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

function readNotes(file: string, scope: RunScope): Note[] {
  const lines = fs.readFileSync(file, 'utf8').split('\n').slice(0, -1);
  const notes = lines.filter((line) => line !== JSON.stringify(SCOPE_MET)).map((line): Note => JSON.parse(line));
  const isScopeMet = scope === 'process' || notes.length < lines.length;
  return isScopeMet ? notes : [...notes, { message: SCOPE_NOT_MET[scope], blind: true }];
}

function checkArguments(
  command: string[],
  { spec = [], ignore = [], record, baseline, updateBaseline }: RunOptions,
): void {
  const unsplittable = [...spec, ...ignore].find((name) => path.resolve(name).includes(path.delimiter));
  if (unsplittable)
    throw new InputError(`the path of ${unsplittable} has a '${path.delimiter}' in it, which cannot be passed on`);
  if (updateBaseline && !baseline) throw new InputError('--update-baseline needs --baseline, to name the file');
  if (record) checkNotOverwriting(record, [...spec, ...command, ...(baseline ? [baseline] : [])]);
}

function unseenNotes(specs: CompiledSpec[], judge: RunJudge): string[] {
  const isQuiet = quietAmong(specs);
  const unseen = specs.filter((_, i) => !judge.hasSeen(i));
  const named = unseen.filter((spec) => !isQuiet(spec));
  if (named.length > 0) return named.map(({ filename }) => `${filename} saw no event, so it checked nothing`);
  return unseen.length === specs.length ? ['no check saw an event, so nothing was checked'] : [];
}

/** Prints the outcome, and gives the exit code that it calls for. */
function conclude(
  specs: CompiledSpec[],
  judge: RunJudge,
  notes: Note[],
  known: Baseline,
  summary: Summary,
  options: RunOptions,
): number {
  const { all } = judge.findings;
  const baseline = options.updateBaseline ? Baseline.write(options.baseline as string, all) : known;
  const findings = baseline.newAmong(all);
  const missing = baseline.missingFrom(all);
  const messages = [
    ...unseenNotes(specs, judge),
    ...new Set(notes.map(({ message }) => message)),
    ...(judge.failure ? [judge.failure] : []),
    ...(missing > 0
      ? [`${counted(missing, 'finding')} of the baseline did not occur. --update-baseline drops what has been mended`]
      : []),
  ];
  const isComplete = !judge.failure && !notes.some((note) => isBlind(note, (i) => judge.hasSeen(i)));
  const accepted = all.length - findings.length;
  if (options.json) console.log(printable(JSON.stringify({ findings, accepted, notes: messages, isComplete })));
  else summary.close(findings, accepted, messages);
  return findings.length > 0 ? 1 : isComplete ? 0 : 2;
}

/** The processes only record. Judging their trace here gives the verdict that `rml check` gives for it later. */
export async function run(command: string[], options: RunOptions): Promise<number> {
  const { scope, json = false, baseline, updateBaseline } = options;
  const names = chooseSpecs(options.spec ?? [], options.skip ?? []);
  const specs = names.map(openSpec);
  checkArguments(command, options);
  for (const spec of specs) printWarnings(spec);
  // Only a baseline is ever written over.
  const known = baseline && (!updateBaseline || fs.existsSync(baseline)) ? Baseline.read(baseline) : Baseline.NONE;

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rml-run-'));
  const [trace, notes] = [
    path.resolve(options.record ?? path.join(folder, 'trace.jsonl')),
    path.join(folder, 'notes.jsonl'),
  ];
  const summary = new Summary(scope === 'request' ? 0 : SHOWN_EARLY_AFTER_MS);
  let outcome: number | NodeJS.Signals;
  let verdictCode: number;
  let reading: NodeJS.Timeout | undefined;
  try {
    const judge = new RunJudge(specs, trace, options.accept ?? []);
    fs.writeFileSync(notes, '');
    reading = setInterval(() => {
      judge.catchUp();
      if (!json && !updateBaseline) summary.showEarly(judge.findings.all, known);
    }, READ_EVERY_MS);
    const environment = environmentFor(names, options, {
      trace,
      notes,
      isKept: options.record !== undefined,
      salt: randomUUID(),
      scope,
      folder: process.cwd(),
    });
    outcome = await runCommand(command, environment, json);
    judge.finish();
    verdictCode = conclude(specs, judge, readNotes(notes, scope), known, summary, options);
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
