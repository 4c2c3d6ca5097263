import { type Event, fitsShape, type Program, printable, showValue } from '#core';

/** An event under the name of the first type whose shape it fits, as in `open(1)`. */
function nameOf(event: Event, { shapes }: Program): string {
  for (const { shape, captures, declaration } of shapes) {
    const captured: unknown[] = [];
    if (declaration.negated || declaration.condition || !fitsShape(shape, event, captured)) continue;
    const positions = declaration.parameters.map(({ name }) => captures.findIndex((capture) => capture.name === name));
    const args = positions.map((position) => (position < 0 ? '_' : showValue(captured[position], 30)));
    return printable(args.length > 0 ? `${declaration.name}(${args.join(', ')})` : declaration.name);
  }
  return showValue(event);
}

export function describeTrace(events: Event[], program: Program): string {
  return events.map((event) => nameOf(event, program)).join(' ') || '(the empty trace)';
}
