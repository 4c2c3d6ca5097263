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
  /** A bit for each direction in which some frame has been filed under it. */
  directions: number;
}

/** The first `count` are the keys of the current event. */
class Keys {
  readonly keys: number[] = [];
  count = 0;
  isCurrent = false;
}

const KEYED_VALUES = 30;

/** Whether a frame is tried on an event's way in, or on its way out. The two have keys of their own. */
export const enum Direction {
  In = 0,
  Out = 1,
}

/** Ids often count upward. Sixteen in a row get neighbouring slots, which saves cache misses in a large index. */
function hashAt(position: number, value: unknown): number {
  if (typeof value !== 'number' || (value | 0) !== value) return mixHash(position, hashValue(value));
  return mixHash(position, hashValue(value >> 4)) + (value & 15) * (2 + (position << 20));
}

/** A small integer, and never negative. Its highest bit is the direction, so the two can never be mixed up. */
function keyFor(hash: number, direction: Direction): number {
  return (hash & 0x1fffffff) | (direction << 29);
}

/**
 * Turns what a waiting term could look at, and what an event offers, into keys that meet.
 * Keys are hashes: a collision costs one needless visit, never a verdict.
 */
export class Probes {
  private readonly inward = new Keys();
  private readonly outward = new Keys();
  private readonly byShape: Probe[][];
  private readonly computedByShape: Computed[][];
  private readonly captureCounts: number[];
  private readonly misses: { offset: number; clauses: Clause[] }[] = [];
  private probeCount = 0;

  constructor(private readonly classifier: Classifier) {
    this.byShape = classifier.captured.map(() => []);
    this.captureCounts = classifier.captured.map(({ length }) => length);
    this.computedByShape = classifier.captured.map(() => []);
  }

  /** The key of the events that could take the route, by all of its arguments that are bound. */
  keyOf({ shape, checks, misses }: Route, env: Env, direction: Direction): number {
    if (misses !== null) return keyFor(this.offsetOfMiss(misses), direction);
    let values = 0;
    let hash = 0;
    for (let i = 0; i < checks.length; i++) {
      const { capture, computed, input, constant } = checks[i];
      const value = input === null ? constant : input.read(env);
      const position = computed === null ? capture : this.positionOf(computed, shape);
      if (value === undefined || position >= KEYED_VALUES || values & (1 << position)) continue;
      values |= 1 << position;
      // A sum, since checks come in any order.
      hash = (hash + hashAt(position, value)) | 0;
    }
    const probe = this.probeFor(shape, values);
    probe.directions |= 1 << direction;
    return keyFor(hash + probe.offset, direction);
  }

  nextEvent(): void {
    this.inward.isCurrent = this.outward.isCurrent = false;
  }

  prepared(direction: Direction): Keys {
    const keys = direction === Direction.In ? this.inward : this.outward;
    if (!keys.isCurrent) this.prepare(keys, direction);
    return keys;
  }

  private prepare(into: Keys, direction: Direction): void {
    into.count = 0;
    const { fitting, count, captured, read } = this.classifier;
    for (let i = 0; i < count; i++) {
      const shape = fitting[i];
      const probes = this.byShape[shape];
      const captures = captured[shape];
      for (let j = 0; j < probes.length; j++) {
        if ((probes[j].directions & (1 << direction)) === 0) continue;
        let hash = 0;
        for (let bits = probes[j].values, position = 0; bits !== 0; bits >>= 1, position++) {
          if ((bits & 1) === 0) continue;
          const value =
            position < captures.length
              ? captures[position]
              : this.computedByShape[shape][position - captures.length].from(captures);
          hash = (hash + hashAt(position, value)) | 0;
        }
        into.keys[into.count++] = keyFor(hash + probes[j].offset, direction);
      }
    }
    for (let i = 0; i < this.misses.length; i++)
      if (!matchClauses(this.misses[i].clauses, [], read))
        into.keys[into.count++] = keyFor(this.misses[i].offset, direction);
    into.isCurrent = true;
  }

  private probeFor(shape: number, values: number): Probe {
    const probes = this.byShape[shape];
    for (let i = 0; i < probes.length; i++) if (probes[i].values === values) return probes[i];
    probes.push({ offset: this.nextOffset(), values, directions: 0 });
    return probes[probes.length - 1];
  }

  private positionOf(computed: Computed, shape: number): number {
    const known = this.computedByShape[shape];
    const found = known.findIndex(({ name }) => name === computed.name);
    return this.captureCounts[shape] + (found >= 0 ? found : known.push(computed) - 1);
  }

  private offsetOfMiss(clauses: Clause[]): number {
    const known = this.misses.find((miss) => miss.clauses === clauses);
    if (!known) this.misses.push({ offset: this.nextOffset(), clauses });
    return (known ?? this.misses[this.misses.length - 1]).offset;
  }

  /** Its low bits choose a slot nearby, and its high bits keep it apart from a neighbouring id's. */
  private nextOffset(): number {
    return (++this.probeCount * 0x1000001) & 0x1fffffff;
  }
}
