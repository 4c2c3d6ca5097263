// `node --require rml-monitor/register` monitors the whole process against the specifications in RML_SPEC.
import { isMainThread } from 'node:worker_threads';
import { instrumentsOf, settingFor, switchOn } from '#checks';
import { Rules, setProcessScope, shared } from '#scope';
import { listIn, optionsInEnvironment, SKIP_VARIABLE, SPEC_VARIABLE } from '#test';
import { InputError, messageFor } from './input-error.js';
import { chooseSpecs, openSpec } from './open-spec.js';
import { RUN_VARIABLE } from './run/environment.js';
import { recordingProcess, selfCheckingProcess } from './run/process-scope.js';

// They only start the program, and keep their own log files open to the end.
const PACKAGE_MANAGER = /(^|[\\/])(npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(-cli|-[\d.]+)?(\.[cm]?js)?$/;
const LOOK_EVERY_MS = 500;

function monitorProcess(names: string[]): void {
  const specs = chooseSpecs(names, listIn(SKIP_VARIABLE)).map(openSpec);
  const rules = new Rules(
    specs,
    { ...optionsInEnvironment(), maxObligations: 1_000_000 },
    settingFor(specs, 'variables', true),
  );
  for (const spec of specs) {
    try {
      for (const name of instrumentsOf(spec)) switchOn(name, spec);
    } catch (error) {
      throw new InputError((error as Error).message);
    }
  }
  const briefing = process.env[RUN_VARIABLE];
  const { scope, look, conclude } = briefing
    ? recordingProcess(rules, JSON.parse(briefing))
    : selfCheckingProcess(rules);
  setProcessScope(scope);
  setInterval(look, LOOK_EVERY_MS).unref();
  afterExitListeners(() => {
    look();
    conclude();
  });
}

/** The program's own 'exit' listeners may close files, and come later than any that could be added here. */
function afterExitListeners(work: () => void): void {
  const { emit } = process;
  process.emit = function (this: unknown, ...args: unknown[]) {
    try {
      return Reflect.apply(emit, this, args);
    } finally {
      if (args[0] === 'exit') work();
    }
  } as typeof process.emit;
}

const names = listIn(SPEC_VARIABLE);
try {
  if (names.length === 0)
    console.error(
      `rml: nothing is monitored. Set ${SPEC_VARIABLE} to a ready-made specification or a .rml file, or use rml run.`,
    );
  else if (!(PACKAGE_MANAGER.test(process.argv[1] ?? '') && isMainThread))
    shared('monitored process', () => monitorProcess(names));
} catch (error) {
  console.error(messageFor(error) ?? error);
  process.exit(2);
}
