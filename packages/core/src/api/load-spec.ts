import { closeSync, openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { LIMITS } from '../limits/limits.js';
import { EncodingError, TextReader } from '../text/decode.js';
import { SpecError } from '../text/diagnostics.js';
import { showValue } from '../text/printable.js';
import { type CompiledSpec, compileSpec } from './spec.js';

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

export function loadSpecFile(path: string | URL, shownAs?: string): CompiledSpec {
  if (typeof path !== 'string' && !(path instanceof URL))
    throw new TypeError(`loadSpec: expected a path or a URL, not ${showValue(path, 40)}`);
  const filename = typeof path === 'string' ? path : fileURLToPath(path);
  return compileSpec(readText(filename), { filename: shownAs ?? filename });
}
