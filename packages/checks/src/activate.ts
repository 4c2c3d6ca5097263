import {
  type CompiledSpec,
  formatDiagnostic,
  literalsAt,
  messageLine,
  printable,
  type SpecInput,
  showValue,
  toSpecs,
  type Violation,
} from '#core';
import { isWrapped } from '#instrument';
import { Rules, type ScopeOptions, type Setting, shared, warnOnce } from '#scope';
import { type Check, isReadyMade, type RequestFollower, type Settings } from './check.js';
import { LIBRARY } from './library.js';
import { CHECKS } from './list.js';
import { quietAmong, READY_MADE } from './ready-made.js';

export const INSTRUMENTS = CHECKS.map(({ name }) => name);

/** Of the checks that are switched on. */
export const followers = shared('followers', (): Partial<RequestFollower>[] => []);
const switchedOn = new Set<Check>();

/** Switches a check's instrumentation on for the life of the process. */
export function switchOn(name: string, { filename }: CompiledSpec): void {
  if (!INSTRUMENTS.includes(name))
    throw new TypeError(
      `${printable(filename)}: '@instrument' takes ${INSTRUMENTS.join(', ')}, not ${showValue(name)}`,
    );
  for (const check of CHECKS) {
    if (switchedOn.has(check) || (check.name !== name && check.partOf !== name)) continue;
    check.install?.();
    switchedOn.add(check);
    if (check.follower && !followers.includes(check.follower)) followers.push(check.follower);
  }
}

/** The calls that a specification names, of the subjects that have a check. */
function knownCallsIn({ program }: CompiledSpec): { name: string; check: Check }[] {
  const names = new Set(program.shapes.flatMap(({ shape }) => literalsAt(shape, 'name')).map(String));
  return [...names].flatMap((name) =>
    CHECKS.filter(({ calls }) => calls && name.startsWith(calls.prefix)).map((check) => ({ name, check })),
  );
}

/** What a specification asks for with `@instrument`, and the checks whose calls it names. */
export function instrumentsOf(spec: CompiledSpec): Set<string> {
  return new Set([...spec.program.annotations.instruments, ...knownCallsIn(spec).map(({ check }) => check.name)]);
}

function blindSpotOf(spec: CompiledSpec): string | undefined {
  const missing = knownCallsIn(spec).filter(({ name }) => !isWrapped(name));
  if (missing.length === 0) return undefined;
  const names = missing.slice(0, 5).map(({ name }) => name);
  return printable(
    `${spec.filename} names ${names.join(', ')}, which is not instrumented, so its monitors cannot see it. ${missing[0].check.calls?.remedy}`,
  );
}

export function hintsFor(violation: Violation, settings: Settings): string[] {
  const hints = [...READY_MADE.values()].flatMap(({ hint }) => hint?.(violation, settings) ?? []);
  return [...new Set(hints)].map((hint) => messageLine('hint', hint));
}

export function settingFor(specs: CompiledSpec[], settings: Settings, keepsReports: boolean): Setting {
  return {
    keepsReports,
    isReadyMade,
    isQuiet: quietAmong(specs),
    hintsFor: (violation) => hintsFor(violation, settings),
    blindSpotOf,
    whyUnseen: (spec) => CHECKS.flatMap(({ name, whyUnseen }) => (instrumentsOf(spec).has(name) && whyUnseen) || []),
  };
}

/** Compiles what `caller` was given, and switches on the instrumentation that it asks for. */
export function activate(
  caller: string,
  input: SpecInput,
  options: ScopeOptions,
  keepsReports: boolean,
  settings: Settings = 'options',
): Rules {
  const specs = toSpecs(caller, input, LIBRARY);
  for (const spec of specs) {
    for (const name of spec.program.annotations.instruments) switchOn(name, spec);
    for (const warning of spec.warnings) warnOnce(formatDiagnostic(spec.program.source, warning, 'warning'));
  }
  return new Rules(specs, options, settingFor(specs, settings, keepsReports));
}
