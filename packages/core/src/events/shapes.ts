import type { Shape, TypeDeclaration, Variable } from '../syntax/ast.js';
import { variablesIn } from '../syntax/ast.js';
import { isRecord, ownField } from './values.js';

/** One declared form of event. No choice in it holds a variable, so an event fits it in at most one way. */
export interface EventShape {
  id: number;
  shape: Shape;
  /** Each occurrence of a variable, left to right. */
  captures: Variable[];
  declaration: TypeDeclaration;
}

/** Whether the value fits. What stands at each variable is appended to `captured`, and not compared. */
export function fitsShape(shape: Shape, value: unknown, captured: unknown[]): boolean {
  switch (shape.kind) {
    case 'wildcard':
      return true;
    case 'literal':
      return value === shape.value;
    case 'variable':
      captured.push(value);
      return true;
    case 'choice':
      return shape.options.some((option) => fitsShape(option, value, captured));
    case 'list': {
      const { items, open } = shape;
      if (!Array.isArray(value) || (open ? value.length < items.length : value.length !== items.length)) return false;
      return items.every((item, i) => fitsShape(item, value[i] ?? null, captured));
    }
    case 'object':
      return (
        isRecord(value) &&
        shape.fields.every((field) => {
          const inner = ownField(value, field.key);
          return inner !== undefined && fitsShape(field.shape, inner, captured);
        })
      );
  }
}

/** The shape with every choice that holds a variable written out, in the order in which they are tried. */
export function expandChoices(shape: Shape, spend: (work: number) => void): Shape[] {
  if (shape.kind !== 'choice' && shape.kind !== 'list' && shape.kind !== 'object') return [shape];
  if (variablesIn(shape).length === 0) return [shape];
  if (shape.kind === 'choice') return shape.options.flatMap((option) => expandChoices(option, spend));
  let rows: Shape[][] = [[]];
  for (const part of shape.kind === 'list' ? shape.items : shape.fields.map((field) => field.shape)) {
    const options = expandChoices(part, spend);
    if (options.length > 1) {
      spend(rows.length * options.length * (rows[0].length + 1));
      rows = rows.flatMap((row) => options.map((option) => [...row, option]));
    } else {
      spend(rows.length - 1);
      for (const row of rows) row.push(options[0]);
    }
  }
  return rows.map((row) =>
    shape.kind === 'list'
      ? { ...shape, items: row }
      : { ...shape, fields: shape.fields.map(({ key }, i) => ({ key, shape: row[i] })) },
  );
}

/** The literals that a top-level field of the shape may hold. */
export function literalsAt(shape: Shape, key: string): unknown[] {
  const literals = (part: Shape): unknown[] =>
    part.kind === 'literal' ? [part.value] : part.kind === 'choice' ? part.options.flatMap(literals) : [];
  return shape.kind === 'object'
    ? shape.fields.filter((field) => field.key === key).flatMap((field) => literals(field.shape))
    : [];
}
