import { existsSync } from 'node:fs';
import { type CompiledSpec, closestName, formatDiagnostic, loadSpecFile } from '#core';
import { explained, InputError } from './input-error.js';

/** A `.rml` file, or a ready-made specification by name. */
export async function openSpec(name: string): Promise<CompiledSpec> {
  if (/^\w+$/.test(name) && !existsSync(name)) {
    const readyMade = new Map(Object.entries(await import('#specs')));
    const spec = readyMade.get(name);
    if (spec) return spec as CompiledSpec;
    const meant = closestName(name, readyMade.keys());
    const help = meant ? `Did you mean ${meant}?` : `The ready-made ones are ${[...readyMade.keys()].join(', ')}.`;
    throw new InputError(`'${name}' is neither a file nor a ready-made specification. ${help}`);
  }
  try {
    return loadSpecFile(name);
  } catch (error) {
    throw explained(error, `read ${name}`);
  }
}

export function printWarnings({ program, warnings }: CompiledSpec): void {
  for (const warning of warnings) console.error(formatDiagnostic(program.source, warning, 'warning'));
}
