import { LIMITS, LimitError } from '../limits/limits.js';

/** An event is a JSON object. */
export type Event = object;

/** Where recordings and examples keep the time of an event, in milliseconds. Alone on a line, it only moves the time. */
export const TIME_FIELD = 'rmlTime';

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** As in JSON, a field that is inherited or `undefined` is not there. */
export function ownField(record: object, key: string): unknown {
  return Object.hasOwn(record, key) ? (record as Fields)[key] : undefined;
}

/** Sets a field even when it is called `__proto__`. */
export function setField(record: Fields, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}

function presentKeys(record: Fields): string[] {
  return Object.keys(record).filter((key) => record[key] !== undefined);
}

/** What JSON would make of a Date or a URL, so that two of them compare by content. */
function jsonForm(value: unknown, depth: number): unknown {
  if (depth > LIMITS.eventNesting) {
    throw new LimitError(
      `a value in the event is cyclic or nested too deeply: the limit is ${LIMITS.eventNesting} levels`,
    );
  }
  return isRecord(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

/** Structural equality that never coerces. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || ((typeof a === 'object' || typeof b === 'object') && sameStructure(a, b, 0));
}

function sameStructure(first: unknown, second: unknown, depth: number): boolean {
  const [a, b] = [jsonForm(first, depth), jsonForm(second, depth)];
  if (a === b) return true;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!sameStructure(a[i] ?? null, b[i] ?? null, depth + 1)) return false;
    return true;
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = presentKeys(a);
  return (
    keys.length === presentKeys(b).length && keys.every((key) => sameStructure(a[key], ownField(b, key), depth + 1))
  );
}

/** A value that the caller can no longer change. */
export function copyValue(original: unknown, depth = 0): unknown {
  if (typeof original !== 'object' || original === null) return original;
  const value = jsonForm(original, depth);
  if (Array.isArray(value)) return Array.from(value, (item) => copyValue(item ?? null, depth + 1));
  if (!isRecord(value)) return value;
  const copy: Fields = {};
  for (const key of presentKeys(value)) setField(copy, key, copyValue(value[key], depth + 1));
  return copy;
}

// Chosen per process, so that no input can be built to collide.
const SEED = (Math.random() * 2 ** 31) | 0;

export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = mixHash(hash, text.charCodeAt(i));
  return hash;
}

/** Equal for values that `sameValue` calls equal. */
export function hashValue(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value ^ SEED;
  return typeof value === 'string' ? hashText(value, SEED) : hashStructure(value, 0);
}

const FLOAT = new Float64Array(1);
const FLOAT_WORDS = new Int32Array(FLOAT.buffer);

function hashStructure(original: unknown, depth: number): number {
  const value = jsonForm(original, depth);
  if (Array.isArray(value)) {
    let hash = SEED;
    for (const item of value) hash = mixHash(hash, hashStructure(item ?? null, depth + 1));
    return hash;
  }
  if (isRecord(value)) {
    // A sum, because the order of keys does not matter.
    return presentKeys(value).reduce(
      (sum, key) => (sum + hashText(key, hashStructure(value[key], depth + 1))) | 0,
      SEED,
    );
  }
  if (typeof value !== 'number') return hashText(String(value), SEED);
  FLOAT[0] = value + 0;
  return mixHash(mixHash(SEED, FLOAT_WORDS[0]), FLOAT_WORDS[1]);
}

/** A copy with each field changed. One that becomes `undefined` is left out. */
export function mapFields(record: Fields, change: (field: unknown, key: string) => unknown): Fields {
  const copy: Fields = {};
  for (const key of Object.keys(record)) {
    const field = change(record[key], key);
    if (field !== undefined) setField(copy, key, field);
  }
  return copy;
}

/** Numbers things from 0, in the order in which they are first asked about. */
export function numberIn<T>(numbers: Map<T, number>, thing: T): number {
  if (!numbers.has(thing)) numbers.set(thing, numbers.size);
  return numbers.get(thing) as number;
}
