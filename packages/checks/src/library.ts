import type { Library } from '#core';
import { SOURCES } from './sources.js';

function nameOf(file: string): string {
  return file.replace('.rml', '').replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}

/** The texts of the ready-made specifications, for `import 'fileDescriptors';`. None of their hooks is loaded for that. */
export const LIBRARY: Library = new Map(
  Object.entries(SOURCES).map(([filename, text]) => [nameOf(filename), { filename, text }]),
);
