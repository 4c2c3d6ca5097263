import type { Clause } from '../../events/clause.js';
import { matchClauses } from '../../events/match.js';
import { hashValue, mixHash } from '../../events/values.js';
import type { Env } from '../binding.js';
import type { Classifier } from '../classifier.js';
import type { Computed } from '../clause-keys.js';
import type { Route } from '../routes.js';

/** A way to look an event up: a shape, and which of its values form the key. */
interface Probe {
  /** Added to the hash, not mixed in, so that the keys of one obligation share a cache line of the index. */
  offset: number;
  /** One bit for each value in the key: the captures, then what is computed from them. */
  values: number;
}

const KEYED_VALUES = 30;

/** Whether a frame is tried on an event's way in, or on its way out. The two have keys of their own. */
export const enum Direction {
  In = 0,
  Out = 1,
}

/** A small integer, and never negative. Its lowest bit is left for the direction. */
function keyFor(hash: number): number {
  return (hash << 1) & 0x3fffffff;
}

/**
 * Turns what a waiting term could look at, and what an event offers, into keys that meet.
 * Keys are hashes: a collision costs one needless visit, never a verdict.
 */
export class Probes {
  /** After `prepare`, the first `count` are the keys of the current event. */
  readonly keys: number[] = [];
  count = 0;
  private readonly byShape: Probe[][];
  private readonly computedByShape: Computed[][];
  private readonly captureCounts: number[];
  private readonly misses: { offset: number; clauses: Clause[] }[] = [];
  private probeCount = 0;
  private isPrepared = false;

  constructor(private readonly classifier: Classifier) {
    this.byShape = classifier.captured.map(() => []);
    this.captureCounts = classifier.captured.map(({ length }) => length);
    this.computedByShape = classifier.captured.map(() => []);
  }

  /** The key of the events that could take the route, by all of its arguments that are bound. */
  keyOf({ shape, checks, misses }: Route, env: Env): number {
    if (misses !== null) return keyFor(this.offsetOfMiss(misses));
    let values = 0;
    let hash = 0;
    for (let i = 0; i < checks.length; i++) {
      const { capture, computed, input, constant } = checks[i];
      const value = input === null ? constant : input.read(env);
      const position = computed === null ? capture : this.positionOf(computed, shape);
      if (value === undefined || position >= KEYED_VALUES || values & (1 << position)) continue;
      values |= 1 << position;
      // A sum, since checks come in any order.
      hash = (hash + mixHash(position, hashValue(value))) | 0;
    }
    return keyFor(hash + this.probeFor(shape, values).offset);
  }

  nextEvent(): void {
    this.isPrepared = false;
  }

  prepare(): void {
    if (this.isPrepared) return;
    this.count = 0;
    const { fitting, count, captured, read } = this.classifier;
    for (let i = 0; i < count; i++) {
      const shape = fitting[i];
      const probes = this.byShape[shape];
      const captures = captured[shape];
      for (let j = 0; j < probes.length; j++) {
        let hash = 0;
        for (let bits = probes[j].values, position = 0; bits !== 0; bits >>= 1, position++) {
          if ((bits & 1) === 0) continue;
          const value =
            position < captures.length
              ? captures[position]
              : this.computedByShape[shape][position - captures.length].from(captures);
          hash = (hash + mixHash(position, hashValue(value))) | 0;
        }
        this.keys[this.count++] = keyFor(hash + probes[j].offset);
      }
    }
    for (let i = 0; i < this.misses.length; i++)
      if (!matchClauses(this.misses[i].clauses, [], read)) this.keys[this.count++] = keyFor(this.misses[i].offset);
    this.isPrepared = true;
  }

  private probeFor(shape: number, values: number): Probe {
    const probes = this.byShape[shape];
    for (let i = 0; i < probes.length; i++) if (probes[i].values === values) return probes[i];
    probes.push({ offset: ++this.probeCount, values });
    return probes[probes.length - 1];
  }

  private positionOf(computed: Computed, shape: number): number {
    const known = this.computedByShape[shape];
    const found = known.findIndex(({ name }) => name === computed.name);
    return this.captureCounts[shape] + (found >= 0 ? found : known.push(computed) - 1);
  }

  private offsetOfMiss(clauses: Clause[]): number {
    const known = this.misses.find((miss) => miss.clauses === clauses);
    if (!known) this.misses.push({ offset: ++this.probeCount, clauses });
    return known?.offset ?? this.probeCount;
  }
}
