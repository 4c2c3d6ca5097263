import { type Fields, setField } from '../events/values.js';
import { shorten } from '../text/printable.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

const DEEPEST = 20;
const MOST_VALUES = 500;
const LONGEST_STRING = 2_000;
const CUT = '…';

/** A copy for a report: valid JSON of bounded size, whatever the value holds. What is cut is marked. */
export function jsonSafe(original: unknown): Json {
  let left = MOST_VALUES;
  const copy = (value: unknown, depth: number): Json => {
    left--;
    if (typeof value === 'string') return shorten(value, LONGEST_STRING);
    if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value)))
      return value === 0 ? 0 : value;
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return null;
    if (depth >= DEEPEST) return CUT;
    if (typeof (value as Fields).toJSON === 'function') return copy((value as Date).toJSON(), depth + 1);
    if (Array.isArray(value)) {
      const items: Json[] = [];
      while (items.length < value.length && left > 0) items.push(copy(value[items.length], depth + 1));
      return items.length < value.length ? [...items, CUT] : items;
    }
    const fields: Record<string, Json> = {};
    for (const key of Object.keys(value)) {
      if (left <= 0) return { ...fields, [CUT]: CUT };
      const field = (value as Fields)[key];
      if (field !== undefined) setField(fields, shorten(key, LONGEST_STRING), copy(field, depth + 1));
    }
    return fields;
  };
  return copy(original, 0);
}
