// A checked specification as JSON, so that no process has to parse the ready-made ones again. It is never stored.
import { CompiledSpec, isObject, numberIn, type Program, type Verdict } from '#core';

/** An object's keys, or what else it is. A Map holds its keys and values in turn. */
type Layout = string[] | 'Array' | 'Map';

/**
 * Every process reads these at its start, so they are kept short. Each object is the number of its layout, and then a
 * number for each thing that it holds: an object's own, or the complement of a plain value's.
 */
type Packed = [firstVerdict: Verdict, layouts: Layout[], plainValues: unknown[], objects: number[][]];

export function pack({ program, firstVerdict }: CompiledSpec): string {
  const [layouts, plainValues, objects] = [new Map<string, number>(), new Map(), new Map<object, number>()];
  const numberOf = (value: unknown): number =>
    isObject(value) ? numberIn(objects, value) : ~numberIn(plainValues, value);
  const rows: number[][] = [];
  numberOf(program);
  numberOf(undefined);
  // The loop also reaches those that are numbered on the way.
  for (const object of objects.keys()) {
    const layout: Layout = object instanceof Map ? 'Map' : Array.isArray(object) ? 'Array' : Object.keys(object);
    const held = object instanceof Map ? [...object].flat() : Object.values(object);
    rows.push([numberIn(layouts, JSON.stringify(layout)), ...held.map(numberOf)]);
  }
  const packed: Packed = [
    firstVerdict,
    [...layouts.keys()].map((text) => JSON.parse(text)),
    [...plainValues.keys()],
    rows,
  ];
  return JSON.stringify(packed);
}

export function unpack(text: string): CompiledSpec {
  const [firstVerdict, layouts, plainValues, rows]: Packed = JSON.parse(text);
  // It has come first, and JSON has made it `null`.
  plainValues[0] = undefined;
  const objects = rows.map((row) => (layouts[row[0]] === 'Map' ? new Map() : layouts[row[0]] === 'Array' ? [] : {}));
  const heldAt = (number: number): unknown => (number < 0 ? plainValues[~number] : objects[number]);
  rows.forEach((row, number) => {
    const layout = layouts[row[0]];
    const object = objects[number];
    for (let i = 1; i < row.length; i++) {
      if (layout === 'Map') (object as Map<unknown, unknown>).set(heldAt(row[i]), heldAt(row[++i]));
      else if (layout === 'Array') (object as unknown[]).push(heldAt(row[i]));
      else (object as Record<string, unknown>)[layout[i - 1]] = heldAt(row[i]);
    }
  });
  return new CompiledSpec(objects[0] as Program, firstVerdict);
}
