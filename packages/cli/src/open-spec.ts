import { existsSync } from 'node:fs';
import { expandNames, LIBRARY, loadReadyMade, READY_MADE, RECOMMENDED } from '#checks';
import { type CompiledSpec, closestName, formatDiagnostic, loadSpecFile } from '#core';
import { explained, InputError } from './input-error.js';

/** A `.rml` file, or a ready-made specification by name. */
export function openSpec(name: string): CompiledSpec {
  if (/^\w+$/.test(name) && !existsSync(name)) {
    if (READY_MADE.has(name)) return loadReadyMade(name);
    if (name === 'recommended')
      throw new InputError(`'recommended' is a list, and this takes one at a time: ${RECOMMENDED.join(', ')}`);
    const names = [...READY_MADE.keys()];
    const meant = existsSync(`${name}.rml`) ? `${name}.rml` : closestName(name, names);
    const help = meant ? `Did you mean ${meant}?` : `The ready-made ones are ${names.join(', ')}.`;
    throw new InputError(`'${name}' is neither a file nor a ready-made specification. ${help}`);
  }
  try {
    return loadSpecFile(name, LIBRARY);
  } catch (error) {
    throw explained(error, `read ${name}`);
  }
}

/** Without any, those of `recommended`. */
export function chooseSpecs(names: readonly string[], skip: readonly string[]): string[] {
  try {
    return expandNames(names, skip);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

export function printWarnings({ program, warnings }: CompiledSpec): void {
  for (const warning of warnings) console.error(formatDiagnostic(program.source, warning, 'warning'));
}
