import { isRecord, type Shape } from '#core';
import { fieldsOf } from '../rules/interest.js';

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

/** A copy of a value that these shapes fit. Whatever becomes of the unread parts, the same shapes fit the copy. */
export function mapUnread(value: unknown, given: Shape[], unread: Unread, path: string[] = []): unknown {
  const shapes = given.flatMap(options);
  if (shapes.some(({ kind }) => kind === 'variable' || (kind === 'literal' && Object(value) !== value))) return value;
  if (Array.isArray(value) && shapes.some(({ kind }) => kind === 'list')) {
    const itemsAt = (i: number): Shape[] => shapes.flatMap((shape) => (shape.kind === 'list' && shape.items[i]) || []);
    return value.map(
      (item, i) => mapUnread(item, itemsAt(i), unread, [...path, String(i)]) ?? (item === null ? null : UNREAD),
    );
  }
  if (!isRecord(value) || (path.length > 0 && !shapes.some(({ kind }) => kind === 'object')))
    return unread(value, path, shapes.length > 0);
  const fields = Object.entries(value).map(([key, field]) => {
    const inner = shapes.flatMap((shape) => fieldsOf(shape, key));
    return [key, mapUnread(field, inner, unread, [...path, key])];
  });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

/** A copy of JSON data with each string and number changed. */
export function mapLeaves(value: unknown, change: (leaf: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, mapLeaves(field, change)]));
  return typeof value === 'string' || typeof value === 'number' ? change(value) : value;
}
