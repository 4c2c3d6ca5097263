import { type Event, type EventShape, type Fields, fitsShape, isRecord, type Shape, sameValue, setField } from '#core';

const MOST_VARIANTS = 40;

/** Builds a value that fits. `variant` picks one place at which to depart from the plainest choice. */
class Builder {
  /** How many departures are possible. */
  departures = 0;
  private capture = 0;

  constructor(
    private readonly captured: unknown[],
    private readonly variant: number,
  ) {}

  build(shape: Shape): unknown {
    switch (shape.kind) {
      case 'literal':
        return shape.value;
      case 'variable':
        return this.captured[this.capture++];
      case 'wildcard':
        return null;
      case 'choice':
        return this.build(shape.options[this.departure(shape.options.length - 1)]);
      case 'list':
        return [...shape.items.map((item) => this.build(item)), ...(shape.open && this.departure(1) ? [null] : [])];
      case 'object': {
        const fields: Fields = {};
        for (const { key, shape: field } of shape.fields) setField(fields, key, this.build(field));
        return fields;
      }
    }
  }

  private departure(count: number): number {
    const taken = this.variant - this.departures;
    this.departures += count;
    return taken >= 1 && taken <= count ? taken : 0;
  }
}

/** Values that fit the shape with these captures: the plainest, and those that differ from it in one choice. */
export function valuesFitting(shape: Shape, captured: unknown[]): unknown[] {
  const plainest = new Builder(captured, 0);
  const first = plainest.build(shape);
  const others = Array.from({ length: Math.min(plainest.departures, MOST_VARIANTS) }, (_, i) =>
    new Builder(captured, i + 1).build(shape),
  );
  return [first, ...others];
}

/** Equal for events that no event type can tell apart. */
export function signatureOf(event: Event, shapes: EventShape[]): string {
  return JSON.stringify(
    shapes.flatMap(({ id, shape }) => {
      const captured: unknown[] = [];
      return fitsShape(shape, event, captured) ? [[id, captured]] : [];
    }),
  );
}

/** A value with the fields of both, or nothing if they conflict. `null` fills a wildcard, and gives way. */
export function overlaid(first: unknown, second: unknown): unknown {
  if (first === null || second === null) return first ?? second;
  if (Array.isArray(first) && Array.isArray(second)) {
    const items = (first.length > second.length ? first : second).map((_, i) =>
      overlaid(first[i] ?? null, second[i] ?? null),
    );
    return items.includes(undefined) ? undefined : items;
  }
  if (!isRecord(first) || !isRecord(second)) return sameValue(first, second) ? first : undefined;
  const fields: Fields = { ...first };
  for (const key of Object.keys(second)) {
    const value = Object.hasOwn(first, key) ? overlaid(first[key], second[key]) : second[key];
    if (value === undefined) return undefined;
    setField(fields, key, value);
  }
  return fields;
}
