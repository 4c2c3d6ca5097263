import { createReadStream, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { EncodingError, TextReader } from '#core';
import { explained, InputError } from '../input-error.js';
import { type EventSplitter, TraceError } from './event-splitter.js';

const CHUNK_BYTES = 64 * 1024;

export function traceName(path: string): string {
  return path === '-' ? 'stdin' : path;
}

/** The bytes of the trace, unpacked if they are gzipped. */
async function* contentOf(raw: AsyncIterableIterator<Buffer>): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const { done, value } = await raw.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): AsyncGenerator<Buffer> {
    yield head;
    yield* raw;
  }
  if (head[0] !== 0x1f || head[1] !== 0x8b) return yield* all();
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  Readable.from(all())
    .on('error', (error) => gunzip.destroy(error))
    .pipe(gunzip);
  yield* gunzip;
}

/**
 * Streams the events of a file, or of standard input for `-`, until the splitter has had enough. `onProgress` is told of
 * the share that has been read, where that is known.
 */
export async function readTrace(
  path: string,
  splitter: EventSplitter,
  onProgress: (share: number | undefined) => void,
): Promise<void> {
  const reader = new TextReader();
  const push = (bytes: Buffer, isLast: boolean): boolean => {
    try {
      return splitter.push(reader.read(bytes, isLast));
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      if (!splitter.push(error.before)) return false;
      throw new TraceError(error.message, splitter.line);
    }
  };

  const file = path === '-' ? undefined : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const source = file ?? process.stdin;
  try {
    const size = file ? (statSync(path, { throwIfNoEntry: false })?.size ?? 0) : 0;
    for await (const bytes of contentOf(source[Symbol.asyncIterator]())) {
      if (!push(bytes, false)) return;
      onProgress(file && size > 0 ? file.bytesRead / size : undefined);
    }
    if (push(Buffer.alloc(0), true)) splitter.finish();
  } catch (error) {
    const name = traceName(path);
    if (error instanceof TraceError) throw new InputError(`${name}:${error.line}: ${error.message}`);
    if (/^Z_/.test(Object(error).code))
      throw new InputError(`${name}:${splitter.line}: the gzip data is damaged or cut short`);
    throw explained(error, `read ${name}`);
  } finally {
    source.on('error', () => {}).destroy();
  }
}
