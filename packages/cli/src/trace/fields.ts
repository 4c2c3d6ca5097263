import { type CompiledSpec, type Event, fitsShape, ownField, sameValue } from '#core';

/** `path` is a field, or several with dots between them. */
export function valueAt(event: Event, path: string): unknown {
  const direct = ownField(event, path);
  if (direct !== undefined || !path.includes('.')) return direct;
  return path
    .split('.')
    .reduce<unknown>(
      (value, key) => (typeof value === 'object' && value !== null ? ownField(value, key) : undefined),
      event,
    );
}

/** Whether two events are the same to whoever reads them. */
export type ReadAlike = (first: Event, second: Event) => boolean;

export function readAlikeBy(specs: CompiledSpec[], key?: string): ReadAlike {
  const shapes = specs.flatMap(({ program }) => program.shapes);
  const read = (event: Event): unknown[] => [
    key && valueAt(event, key),
    ...shapes.map(({ shape }) => {
      const captured: unknown[] = [];
      return fitsShape(shape, event, captured) && captured;
    }),
  ];
  return (first, second) => sameValue(read(first), read(second));
}
