import { hashValue, mixHash } from '../events/values.js';
import type { Route } from './atom.js';
import type { Env } from './binding.js';
import type { Classifier } from './classifier.js';

/** A way to look an event up: a shape, and which of its captures form the key. */
interface Probe {
  seed: number;
  /** One bit for each capture in the key. */
  captures: number;
}

const KEYED_CAPTURES = 30;
// Keys stay small integers, and leave a bit free for the index to use.
const KEY_BITS = 0x1fffffff;

/**
 * Turns what a waiting term could look at, and what an event offers, into keys that meet.
 * Keys are hashes: a collision costs one needless visit, never a verdict.
 */
export class Probes {
  /** The first `count` are the keys of the current event. */
  readonly keys: number[] = [];
  count = 0;
  private readonly byShape: Probe[][];
  private stale = true;

  constructor(private readonly classifier: Classifier) {
    this.byShape = classifier.captured.map(() => []);
  }

  /** The key of the events that could take the route, by all of its arguments that are bound. */
  keyOf({ shape, checks }: Route, env: Env): number {
    let captures = 0;
    let hash = 0;
    for (let i = 0; i < checks.length; i++) {
      const { capture, input, constant } = checks[i];
      const value = input === null ? constant : input.read(env);
      if (value === undefined || capture >= KEYED_CAPTURES) continue;
      captures |= 1 << capture;
      hash = mixHash(hash, hashValue(value));
    }
    return mixHash(hash, this.probeFor(shape, captures).seed) & KEY_BITS;
  }

  nextEvent(): void {
    this.stale = true;
  }

  /** Works out `keys`, unless that is done for this event. */
  prepare(): void {
    if (!this.stale) return;
    this.stale = false;
    this.count = 0;
    const { fitting, count, captured } = this.classifier;
    for (let i = 0; i < count; i++) {
      const probes = this.byShape[fitting[i]];
      const values = captured[fitting[i]];
      for (let j = 0; j < probes.length; j++) {
        let hash = 0;
        for (let bits = probes[j].captures, capture = 0; bits !== 0; bits >>= 1, capture++) {
          if (bits & 1) hash = mixHash(hash, hashValue(values[capture]));
        }
        this.keys[this.count++] = mixHash(hash, probes[j].seed) & KEY_BITS;
      }
    }
  }

  private probeFor(shape: number, captures: number): Probe {
    const probes = this.byShape[shape];
    for (let i = 0; i < probes.length; i++) if (probes[i].captures === captures) return probes[i];
    probes.push({ seed: mixHash(mixHash(1, shape + 2), captures), captures });
    return probes[probes.length - 1];
  }
}
