// `node --import rml-monitor/register` monitors the whole process against the specifications in RML_SPEC.
import { isMainThread } from 'node:worker_threads';
import { apisNeededBy, Rules, setProcessScope, switchOn } from '#instrument';
import { InputError, messageFor } from './input-error.js';
import { openSpec } from './open-spec.js';
import { IGNORE_VARIABLE, listIn, SPEC_VARIABLE, TRACE_VARIABLE } from './run/environment.js';
import { RecordingScope, SelfCheckingScope } from './run/process-scope.js';

// They only start the program, and keep their own log files open to the end.
const PACKAGE_MANAGER = /(^|[\\/])(npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(-cli|-[\d.]+)?(\.[cm]?js)?$/;
const RECONCILE_EVERY_MS = 500;

function monitorProcess(names: string[]): void {
  const specs = names.map(openSpec);
  const ignore = listIn(IGNORE_VARIABLE);
  const rules = new Rules(specs, { ignore: ignore.length > 0 ? ignore : undefined, maxObligations: 1_000_000 });
  const trace = process.env[TRACE_VARIABLE];
  const scope = trace ? new RecordingScope(rules, trace) : new SelfCheckingScope(rules);

  for (const spec of specs) {
    for (const api of apisNeededBy(spec)) {
      try {
        switchOn(api, spec);
      } catch (error) {
        // Not every process of a run has pg. If none has, `rml run` says that the specification saw no event.
        if (!trace || error instanceof TypeError) throw new InputError((error as Error).message);
      }
    }
  }
  setProcessScope(scope);
  // A process that is killed gets no last look at what was released unseen.
  setInterval(() => scope.reconcile(), RECONCILE_EVERY_MS).unref();
  afterExitListeners(() => {
    scope.reconcile();
    if (scope instanceof SelfCheckingScope && !scope.conclude()) process.exitCode ||= 1;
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
  else if (!(isMainThread && PACKAGE_MANAGER.test(process.argv[1] ?? ''))) monitorProcess(names);
} catch (error) {
  console.error(messageFor(error) ?? error);
  process.exit(2);
}
