import { isObject, isRecord, mapFields, type Shape } from '#core';

/** Stands for a value that has been left out, because no specification reads it. */
export const UNREAD = '…';

/**
 * What to make of a part that no shape reads. `isRequired`: a shape asks that there be something, whatever it is.
 * Otherwise `undefined` drops the field.
 */
export type Unread = (value: unknown, path: string[], isRequired: boolean) => unknown;

function options(shape: Shape): Shape[] {
  return shape.kind === 'choice' ? shape.options.flatMap(options) : [shape];
}

function partsOf(shape: Shape): [key: string | number, Shape][] {
  if (shape.kind === 'list') return [...shape.items.entries()];
  return shape.kind === 'object' ? shape.fields.map((field) => [field.key, field.shape]) : [];
}

/** What some shapes read of a value that they all fit. */
export class Reading {
  private readonly kinds: Set<Shape['kind']>;
  private readonly inner = new Map<string | number, Reading>();

  constructor(given: Shape[]) {
    const shapes = given.flatMap(options);
    this.kinds = new Set(shapes.map(({ kind }) => kind));
    const parts = shapes.flatMap(partsOf);
    for (const key of new Set(parts.map(([key]) => key)))
      this.inner.set(key, new Reading(parts.flatMap(([other, shape]) => (other === key ? shape : []))));
  }

  /** A copy of the value. Whatever becomes of the unread parts, the same shapes fit the copy. */
  mapUnread(value: unknown, unread: Unread, path: string[] = []): unknown {
    const { kinds, inner } = this;
    if (kinds.has('variable') || (kinds.has('literal') && !isObject(value))) return value;
    const at = (key: string | number, part: unknown): unknown =>
      (inner.get(key) ?? NOTHING_READ).mapUnread(part, unread, [...path, String(key)]);
    if (Array.isArray(value) && kinds.has('list'))
      return value.map((item, i) => at(i, item) ?? (item === null ? null : UNREAD));
    if (!isRecord(value) || (path.length > 0 && !kinds.has('object'))) return unread(value, path, kinds.size > 0);
    return mapFields(value, (field, key) => at(key, field));
  }
}

const NOTHING_READ = new Reading([]);

/** A copy of JSON data with each string and number changed. */
export function mapLeaves(value: unknown, change: (leaf: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (isRecord(value)) return mapFields(value, (field) => mapLeaves(field, change));
  return typeof value === 'string' || typeof value === 'number' ? change(value) : value;
}
