import { type CompiledSpec, compileSpec } from '#core';
import { CHECKS } from './list.js';
import { SOURCES } from './sources.js';

const FILES = new Map(CHECKS.flatMap(({ specs }) => Object.entries(specs)));

export const READY_MADE = [...FILES.keys()];

export function loadReadyMade(name: string): CompiledSpec {
  const filename = FILES.get(name) as string;
  return compileSpec(SOURCES[filename], { filename });
}
