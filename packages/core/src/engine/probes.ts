import { hashValue, mixHash } from '../events/values.js';
import type { Route } from './atom.js';
import type { Env } from './binding.js';
import type { Classifier } from './classifier.js';

/** A way to look an event up: a shape, and which of its captures form the key. */
interface Probe {
  /** Added to the hash, not mixed in, so that the keys of one obligation share a cache line of the index. */
  offset: number;
  /** One bit for each capture in the key. */
  captures: number;
  /** The directions in which some frame has been filed under it. */
  directions: number;
}

const KEYED_CAPTURES = 30;

/** Whether a frame is tried on an event's way in, or on its way out. The two have keys of their own. */
export const enum Direction {
  In = 1,
  Out = 2,
}

/** A small integer. The lowest bit is the direction, so the two can never be mixed up. */
export function keyFor(hash: number, direction: Direction): number {
  return ((hash << 1) | (direction - 1)) & 0x3fffffff;
}

/**
 * Turns what a waiting term could look at, and what an event offers, into keys that meet.
 * Keys are hashes: a collision costs one needless visit, never a verdict.
 */
export class Probes {
  /** The first `count` are the keys of the current event, in the direction that was prepared last. */
  readonly keys: number[] = [];
  count = 0;
  private readonly byShape: Probe[][];
  private probeCount = 0;
  private prepared: Direction | 0 = 0;

  constructor(private readonly classifier: Classifier) {
    this.byShape = classifier.captured.map(() => []);
  }

  /** The key of the events that could take the route, by all of its arguments that are bound. */
  keyOf({ shape, checks }: Route, env: Env, direction: Direction): number {
    let captures = 0;
    let hash = 0;
    for (let i = 0; i < checks.length; i++) {
      const { capture, input, constant } = checks[i];
      const value = input === null ? constant : input.read(env);
      if (value === undefined || capture >= KEYED_CAPTURES) continue;
      captures |= 1 << capture;
      hash = mixHash(hash, hashValue(value));
    }
    const probe = this.probeFor(shape, captures);
    probe.directions |= direction;
    return keyFor(hash + probe.offset, direction);
  }

  nextEvent(): void {
    this.prepared = 0;
  }

  prepare(direction: Direction): void {
    if (this.prepared === direction) return;
    this.prepared = direction;
    this.count = 0;
    const { fitting, count, captured } = this.classifier;
    for (let i = 0; i < count; i++) {
      const probes = this.byShape[fitting[i]];
      const values = captured[fitting[i]];
      for (let j = 0; j < probes.length; j++) {
        const probe = probes[j];
        if ((probe.directions & direction) === 0) continue;
        let hash = 0;
        for (let bits = probe.captures, capture = 0; bits !== 0; bits >>= 1, capture++) {
          if (bits & 1) hash = mixHash(hash, hashValue(values[capture]));
        }
        this.keys[this.count++] = keyFor(hash + probe.offset, direction);
      }
    }
  }

  private probeFor(shape: number, captures: number): Probe {
    const probes = this.byShape[shape];
    for (let i = 0; i < probes.length; i++) if (probes[i].captures === captures) return probes[i];
    probes.push({ offset: ++this.probeCount, captures, directions: 0 });
    return probes[probes.length - 1];
  }
}
