import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import { type Fields, isObject, setField } from '#core';
import { shared } from '#scope';

const DEEPEST = 8;
const MOST_VALUES = 1_000;
const CUT = '…';

const identities = shared('identities', () => Object.assign(new WeakMap<object, number>(), { last: 0 }));

/** A number that stands for the object for as long as it lives. */
export function identityOf(value: unknown): number | null {
  if (!isObject(value)) return null;
  if (!identities.has(value)) identities.set(value, ++identities.last);
  return identities.get(value) as number;
}

/** A field's value, own or inherited, unless reading it would run a getter or a trap. */
export function peek(object: unknown, key: string): unknown {
  for (let holder = object; isObject(holder) && !types.isProxy(holder); holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

const typedArrayLength = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), 'byteLength')
  ?.get as () => number;

function typeName(value: object): string {
  const name = peek(peek(value, 'constructor'), 'name');
  return typeof name === 'string' ? name : 'Object';
}

/** A code says all that a protocol needs, and unlike a message holds no data. */
export function captureErrorCode(error: unknown): unknown {
  const code = peek(error, 'code');
  return typeof code === 'string' || typeof code === 'number' ? { code } : capture(error);
}

/** Objects that are told by their type alone: bulk data, and live things such as a request with its headers. */
function summaryOf(value: object): unknown {
  if (types.isProxy(value)) return { type: 'Proxy' };
  if (types.isTypedArray(value)) return { type: typeName(value), length: typedArrayLength.call(value) };
  if (types.isDate(value))
    return Number.isNaN(Date.prototype.getTime.call(value)) ? null : Date.prototype.toISOString.call(value);
  if (Object.getPrototypeOf(value) === URL.prototype) return String(value);
  if (types.isNativeError(value)) {
    const fields = ['name', 'message', 'code'].map((key) => [key, peek(value, key)]);
    return Object.fromEntries(fields.filter(([, field]) => typeof field === 'string' || typeof field === 'number'));
  }
  const isOpaque =
    typeof value === 'function' ||
    value instanceof EventEmitter ||
    [types.isAnyArrayBuffer, types.isDataView, types.isPromise, types.isMap, types.isSet, types.isBoxedPrimitive].some(
      (is) => is(value),
    );
  return isOpaque ? { type: typeof value === 'function' ? 'Function' : typeName(value) } : undefined;
}

class Capture {
  private left = MOST_VALUES;
  private readonly path: object[] = [];

  value(value: unknown): unknown {
    this.left--;
    if (!isObject(value)) return capture(value);
    const summary = summaryOf(value);
    if (summary !== undefined) return summary;
    if (this.path.length >= DEEPEST || this.path.includes(value)) return CUT;
    this.path.push(value);
    const copy = Array.isArray(value) ? this.list(value) : this.record(value);
    this.path.pop();
    return copy;
  }

  private list(list: unknown[]): unknown[] {
    const items: unknown[] = [];
    while (items.length < list.length && this.left > 0)
      items.push(this.value(Object.getOwnPropertyDescriptor(list, items.length)?.value));
    return items.length < list.length ? [...items, CUT] : items;
  }

  private record(record: object): Fields {
    const fields: Fields = {};
    for (const key of Object.keys(record)) {
      if (this.left <= 0) return { ...fields, [CUT]: CUT };
      const field = Object.getOwnPropertyDescriptor(record, key)?.value;
      if (field !== undefined) setField(fields, key, this.value(field));
    }
    return fields;
  }
}

/** A copy as JSON data, so that a recorded trace equals the live one. It runs none of the program's code. */
export function capture(value: unknown): unknown {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      return Number.isFinite(value) ? value + 0 : String(value);
    case 'bigint':
    case 'symbol':
      return String(value);
    default:
      return isObject(value) ? new Capture().value(value) : null;
  }
}

/** Each field has a budget of its own, so that a large one cannot crowd out the others. */
export function captureFields(source: object): Fields {
  const fields: Fields = {};
  for (const key of Object.keys(source)) {
    const field = Object.getOwnPropertyDescriptor(source, key)?.value;
    if (field !== undefined) setField(fields, key, capture(field));
  }
  return fields;
}
