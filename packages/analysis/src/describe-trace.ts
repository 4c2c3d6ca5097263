import { type Event, type Fields, fitsShape, type Program, printable, showValue, TIME_FIELD } from '#core';

const LONGEST_ROW = 12;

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
  let now = 0;
  const words = events.flatMap((line) => {
    if (!program.isTimed) return nameOf(line, program);
    const { [TIME_FIELD]: time, ...event } = line as Fields;
    const wait = (time as number) - now;
    now = time as number;
    return [
      ...(wait > 0 ? [`[${wait} ms pass]`] : []),
      ...(Object.keys(event).length > 0 ? [nameOf(event, program)] : []),
    ];
  });
  const rows: [word: string, count: number][] = [];
  for (const word of words) {
    if (rows.at(-1)?.[0] === word) rows[rows.length - 1][1]++;
    else rows.push([word, 1]);
  }
  const written = rows.map(([word, count]) =>
    count > LONGEST_ROW ? `${word}{${count}}` : Array(count).fill(word).join(' '),
  );
  return written.join(' ') || '(the empty trace)';
}
