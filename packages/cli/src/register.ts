// `node --import rml-monitor/register` monitors the whole process against the specifications in RML_SPEC.
import diagnostics from 'node:diagnostics_channel';
import { isMainThread } from 'node:worker_threads';
import { followers, instrumentsOf, settingFor, switchOn } from '#checks';
import { hookLoadedRouters } from '#express';
import { Rules, setProcessScope } from '#scope';
import { InputError, messageFor } from './input-error.js';
import { openSpec } from './open-spec.js';
import { IGNORE_VARIABLE, listIn, REDACT_VARIABLE, SPEC_VARIABLE, TRACE_VARIABLE } from './run/environment.js';
import { recordingProcess, selfCheckingProcess } from './run/process-scope.js';

// They only start the program, and keep their own log files open to the end.
const PACKAGE_MANAGER = /(^|[\\/])(npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(-cli|-[\d.]+)?(\.[cm]?js)?$/;
const REQUEST_START = 'http.server.request.start';
const RECONCILE_EVERY_MS = 500;

function monitorProcess(names: string[]): void {
  const specs = names.map(openSpec);
  const ignore = listIn(IGNORE_VARIABLE);
  const options = {
    ignore: ignore.length > 0 ? ignore : undefined,
    redact: listIn(REDACT_VARIABLE),
    maxObligations: 1_000_000,
  };
  const rules = new Rules(specs, options, settingFor('flags', true));
  const trace = process.env[TRACE_VARIABLE];
  const { scope, conclude } = trace ? recordingProcess(rules, trace) : selfCheckingProcess(rules);

  for (const spec of specs) {
    for (const api of instrumentsOf(spec)) {
      try {
        switchOn(api, spec);
      } catch (error) {
        // Not every process of a run has pg. If none has, `rml run` says that the specification saw no event.
        if (!trace || error instanceof TypeError) throw new InputError((error as Error).message);
      }
    }
  }
  setProcessScope(scope);
  followExpress();
  // A process that is killed gets no last look at what was released unseen.
  setInterval(() => scope.reconcile(), RECONCILE_EVERY_MS).unref();
  afterExitListeners(() => {
    scope.reconcile();
    conclude();
  });
}

/** The check of responses has to know which middleware a request has reached. By the first one, Express is loaded. */
function followExpress(): void {
  const onFirstRequest = (): void => {
    queueMicrotask(() => diagnostics.unsubscribe(REQUEST_START, onFirstRequest));
    hookLoadedRouters();
  };
  if (followers.length > 0) diagnostics.subscribe(REQUEST_START, onFirstRequest);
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
