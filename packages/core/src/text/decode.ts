import { LINE_BREAK } from './diagnostics.js';

/** Bytes that are not text in their encoding. `before` is the text up to them that has not been handed out yet. */
export class EncodingError extends Error {
  override name = 'EncodingError';

  constructor(
    message: string,
    readonly before: string,
  ) {
    super(message);
  }

  /** Counted from the start of `before`. */
  get position(): { line: number; column: number } {
    const lines = this.before.split(LINE_BREAK);
    return { line: lines.length, column: lines[lines.length - 1].length + 1 };
  }
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** How many bytes the first chunk needs for its encoding to be told. */
const ENCODING_MARK_BYTES = 4;

/** By the byte-order mark, or else by the zero bytes of the first character, which is ASCII in both of our formats. */
function encodingOf([a, b, c, d]: Uint8Array): Encoding {
  if ((a === 0 && b === 0) || (b === 0 && c === 0 && d === 0) || (a === 0xff && b === 0xfe && c === 0 && d === 0)) {
    throw new EncodingError('the file is in UTF-32, or is not text. Save it as UTF-8.', '');
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

/** How many bytes at the end belong to a character that the next chunk will complete. */
function unfinishedBytes(bytes: Uint8Array, encoding: Encoding): number {
  const { length } = bytes;
  if (encoding !== 'utf-8') {
    const odd = length % 2;
    const highByte = bytes[length - odd - (encoding === 'utf-16le' ? 1 : 2)];
    return odd + (highByte >= 0xd8 && highByte <= 0xdb ? 2 : 0);
  }
  for (let back = 1; back <= 3 && bytes[length - back] >= 0x80; back++) {
    const byte = bytes[length - back];
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Turns a file into text, chunk by chunk. It never guesses a code page, and never replaces a byte in silence. */
export class TextReader {
  private encoding: Encoding | undefined;
  private carried: Uint8Array = new Uint8Array(0);

  read(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (this.carried.length > 0) {
      bytes = new Uint8Array(this.carried.length + chunk.length);
      bytes.set(this.carried);
      bytes.set(chunk, this.carried.length);
    }
    const isFirst = this.encoding === undefined;
    if (isFirst && !isLast && bytes.length < ENCODING_MARK_BYTES) {
      this.carried = Uint8Array.from(bytes);
      return '';
    }
    this.encoding ??= encodingOf(bytes);
    const whole = bytes.length - (isLast ? 0 : unfinishedBytes(bytes, this.encoding));
    this.carried = Uint8Array.from(bytes.subarray(whole));
    return decode(bytes.subarray(0, whole), this.encoding, isFirst);
  }
}

function decode(bytes: Uint8Array, encoding: Encoding, isFirst: boolean): string {
  const attempt = (length: number, stream: boolean): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: !isFirst }).decode(bytes.subarray(0, length), {
        stream,
      });
    } catch {
      return undefined;
    }
  };
  const text = attempt(bytes.length, false);
  if (text !== undefined) return text;
  let [good, bad] = [0, bytes.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (attempt(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  const cause =
    good === bytes.length
      ? 'the file is cut short in the middle of a character, or is in a legacy code page'
      : `the text is not valid ${encoding.toUpperCase()}; it may be in a legacy code page such as Windows-1252`;
  throw new EncodingError(`${cause}. Save it as UTF-8.`, attempt(good, true) ?? '');
}
