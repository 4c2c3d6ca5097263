import type { Readable } from 'node:stream';
import { patch } from '#instrument';
import type { OwedBody } from './body.js';

const LONGEST_CHAIN = 10;

/** The streams through which the body gets to somebody who takes it, if it does. A pipe into a dead end does not count. */
function chainToReader(stream: Readable, room: number): Readable[] | undefined {
  const pipes: Readable[] = Object(stream)._readableState?.pipes ?? [];
  if (pipes.length === 0 || room === 0)
    return stream.readableFlowing || stream.listenerCount('readable') > 0 ? [stream] : undefined;
  for (const next of pipes) {
    // What is written to a socket or a request has gone, whether or not anything is read from it.
    const rest = '_transform' in next ? chainToReader(next, room - 1) : [];
    if (rest) return [stream, ...rest];
  }
  return undefined;
}

const watched = new WeakSet<Readable>();

/** Whether a Node stream has been dealt with, or is being read. */
export function isStreamSettled(stream: Readable, body: OwedBody): boolean {
  if (stream.readableEnded || stream.destroyed) return true;
  const chain = chainToReader(stream, LONGEST_CHAIN);
  // `pipe` lets go of its source, and no more, when the destination closes.
  for (const link of chain?.filter((one) => !watched.has(one)) ?? []) {
    watched.add(link);
    patch(link, 'unpipe', (original, self, args) => {
      if (!stream.readableEnded && !stream.destroyed) body.owe();
      return Reflect.apply(original, self, args);
    });
  }
  return chain !== undefined;
}
