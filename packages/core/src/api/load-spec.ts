import { closeSync, lstatSync, openSync, readSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Importer } from '../check/files.js';
import { checkProgram } from '../check/program.js';
import { LIMITS } from '../limits/limits.js';
import { EncodingError, TextReader } from '../text/decode.js';
import { type Source, SpecError } from '../text/diagnostics.js';
import { showValue } from '../text/printable.js';
import { fromLibrary, importedSource, isName, type Library, sourceOf } from './importers.js';
import { CompiledSpec } from './spec.js';

/** Stops a little past the size limit, so that a huge or endless file is refused at once. */
function readText(filename: string): string {
  const fd = openSync(filename, 'r');
  const reader = new TextReader();
  const buffer = new Uint8Array(65_536);
  let text = '';
  try {
    for (let length = -1; length !== 0 && text.length <= LIMITS.specCharacters; ) {
      length = readSync(fd, buffer);
      text += reader.read(buffer.subarray(0, length), length === 0);
    }
    return text;
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    const { message, before, position } = new EncodingError(error.message, text + error.before);
    throw new SpecError([{ message, ...position }], { text: before, filename });
  } finally {
    closeSync(fd);
  }
}

const FILE_PROBLEMS: Record<string, string> = { ENOENT: 'there is no file', EISDIR: 'there is a directory at' };

/** Paths are taken from the folder of the file that has the import. One file gives one source, whatever leads to it. */
function importingFiles(root: Source, library: Library | undefined): Importer {
  const files = new Map<string, Source>();
  return (specifier, from) => {
    if (isName(specifier)) return fromLibrary(specifier, library);
    let filename = specifier;
    try {
      if (from === root) files.set(realpathSync(root.filename), root);
      const beside = lstatSync(from.filename).isSymbolicLink() ? realpathSync(from.filename) : from.filename;
      if (!isAbsolute(specifier)) filename = join(dirname(beside), specifier);
      const real = realpathSync(filename);
      if (!files.has(real)) files.set(real, importedSource(readText(filename), filename));
      return files.get(real) as Source;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      const problem = FILE_PROBLEMS[code] ? `${FILE_PROBLEMS[code]} ${filename}` : message;
      return { problem, hint: 'The path starts at the folder of the file that has the import.' };
    }
  };
}

export function loadSpecFile(path: string | URL, library?: Library): CompiledSpec {
  if (typeof path !== 'string' && !(path instanceof URL))
    throw new TypeError(`loadSpec: expected a path or a URL, not ${showValue(path, 40)}`);
  const filename = typeof path === 'string' ? path : fileURLToPath(path);
  const source = sourceOf(readText(filename), filename);
  return new CompiledSpec(checkProgram(source, importingFiles(source, library)));
}
