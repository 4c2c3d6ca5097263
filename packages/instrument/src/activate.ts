import { type CompiledSpec, printable, type SpecInput, showValue, toSpecs } from '#core';
import { instrumentFs } from './apis/fs.js';
import { instrumentHttp } from './apis/http-response.js';
import { instrumentPg } from './apis/pg.js';
import { knownCallsIn } from './scope/known-calls.js';
import { Rules, type ScopeOptions } from './scope/rules.js';

const INSTRUMENTS = new Map<string, () => unknown>([
  ['fs', instrumentFs],
  ['http', instrumentHttp],
  ['pg', instrumentPg],
]);

const switchedOn = new Set<string>();

/** Switches an API's instrumentation on for the life of the process. */
export function switchOn(api: string, { filename }: CompiledSpec): void {
  const install = INSTRUMENTS.get(api);
  if (!install)
    throw new TypeError(
      `${printable(filename)}: '@instrument' takes ${[...INSTRUMENTS.keys()].join(', ')}, not ${showValue(api)}`,
    );
  if (!switchedOn.has(api)) install();
  switchedOn.add(api);
}

/** What a specification asks for with `@instrument`, and the APIs whose calls it names. */
export function apisNeededBy(spec: CompiledSpec): Set<string> {
  return new Set([...spec.program.annotations.instruments, ...knownCallsIn(spec).map(({ api }) => api.name)]);
}

/** Compiles what `caller` was given, and switches on the instrumentation that it asks for. */
export function activate(caller: string, input: SpecInput, options: ScopeOptions): Rules {
  const rules = new Rules(toSpecs(caller, input), options);
  for (const spec of rules.specs) for (const api of spec.program.annotations.instruments) switchOn(api, spec);
  rules.warnOfSpecs();
  return rules;
}
