import type { CompiledSpec } from '#core';
import { isReadyMade, type ReadyMade } from './check.js';
import { CHECKS } from './list.js';
import { unpack } from './packed.js';
import { PROGRAMS } from './programs.js';

/** By the names that they are exported under. */
export const READY_MADE = new Map(CHECKS.flatMap(({ specs = {} }) => Object.entries(specs)));

export const RECOMMENDED = [...READY_MADE].flatMap(([name, { isOptional }]) => (isOptional ? [] : [name]));

const compiled = new Map<string, CompiledSpec>();

export function loadReadyMade(name: string): CompiledSpec {
  const { file } = READY_MADE.get(name) as ReadyMade;
  if (!compiled.has(file)) compiled.set(file, unpack(PROGRAMS[file]));
  return compiled.get(file) as CompiledSpec;
}

function entryOf(spec: CompiledSpec): ReadyMade | undefined {
  return isReadyMade(spec) ? [...READY_MADE.values()].find(({ file }) => file === spec.filename) : undefined;
}

/**
 * Tells which of these need not say that they have had nothing to see. Whoever has most of `recommended` has not chosen
 * them one by one, and no project uses every library.
 */
export function quietAmong(specs: readonly CompiledSpec[]): (spec: CompiledSpec) => boolean {
  const recommended = specs.filter((spec) => entryOf(spec) && !entryOf(spec)?.isOptional);
  const quiet = new Set([
    ...(recommended.length > RECOMMENDED.length / 2 ? recommended : []),
    ...specs.filter((spec) => entryOf(spec)?.isSilent),
  ]);
  return (spec) => quiet.has(spec);
}

/** The names of specifications as a user has listed them, with `recommended` written out and without those to `skip`. */
export function expandNames(names: readonly string[], skip: readonly string[]): string[] {
  const listed = (names.length > 0 ? names : ['recommended']).flatMap((name) =>
    name === 'recommended' ? RECOMMENDED : name,
  );
  const unknown = skip.find((name) => !listed.includes(name));
  if (unknown) throw new RangeError(`cannot skip '${unknown}', which is not among ${listed.join(', ')}`);
  return [...new Set(listed)].filter((name) => !skip.includes(name));
}
