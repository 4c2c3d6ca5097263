import path from 'node:path';
import { type CompiledSpec, loadSpecFile } from '#core';
import { readyMadeSpecs } from './check.js';
import { CHECKS } from './list.js';

const FILES = new Map(CHECKS.flatMap(({ specs }) => Object.entries(specs)));

export const READY_MADE = [...FILES.keys()];

export function loadReadyMade(name: string): CompiledSpec {
  const file = FILES.get(name) as URL;
  const spec = loadSpecFile(file, path.posix.basename(file.pathname));
  readyMadeSpecs.add(spec);
  return spec;
}
