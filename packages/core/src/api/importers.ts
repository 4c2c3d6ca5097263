import type { Importer } from '../check/files.js';
import type { Source } from '../text/diagnostics.js';
import { closestName } from '../text/suggest.js';

/** The specifications that are imported by a name rather than a path. */
export type Library = ReadonlyMap<string, Source>;

export function sourceOf(text: string, filename: string): Source {
  return { text: text.replace(/^\ufeff/, ''), filename };
}

export function importedSource(text: string, filename: string): Source {
  return { ...sourceOf(text, filename), isImported: true };
}

export function isName(specifier: string): boolean {
  return /^\w+$/.test(specifier);
}

export function fromLibrary(name: string, library: Library = new Map()): ReturnType<Importer> {
  const found = library.get(name);
  if (found) return importedSource(found.text, found.filename);
  const meant = closestName(name, library.keys());
  const hint = meant ? `Did you mean '${meant}'?` : `For a file, write its path: './${name}.rml'`;
  return { problem: 'no ready-made specification has that name', hint };
}

/** For text that has no folder. */
export function importingGiven(texts: Record<string, string>, library?: Library): Importer {
  return (specifier) => {
    if (Object.hasOwn(texts, specifier)) return importedSource(texts[specifier], specifier);
    if (isName(specifier)) return fromLibrary(specifier, library);
    const hint = `Use loadSpec(path), or pass its text: compile(source, { imports: { '${specifier}': text } })`;
    return { problem: 'this specification does not come from a file', hint };
  };
}
