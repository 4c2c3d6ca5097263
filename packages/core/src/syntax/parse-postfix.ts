// The postfix operators that take numbers.
import type { Clock } from './ast.js';
import { type Cursor, SyntaxFault } from './cursor.js';

const COUNT_HINT = 'Write t{3} for three times t, t{0,9} for at most nine, and t{2} t* for at least two.';
const MILLISECONDS = new Map(Object.entries({ ms: 1, s: 1_000, min: 60_000, h: 3_600_000, d: 86_400_000 }));

function parseCount(cursor: Cursor): number {
  const count = cursor.peek().kind === 'number' ? Number(cursor.peek().text) : undefined;
  if (!Number.isSafeInteger(count)) cursor.fail('a whole number below 2^53', COUNT_HINT);
  cursor.next();
  return count as number;
}

/** `{3}` or `{0,9}` */
export function parseCounts(cursor: Cursor): { least: number; most: number } {
  const first = cursor.next();
  const least = parseCount(cursor);
  const most = cursor.take(',') ? parseCount(cursor) : least;
  cursor.expect('}', COUNT_HINT);
  if (most < least) throw new SyntaxFault(first, 'this range is empty', `Write {${most},${least}}.`);
  return { least, most };
}

/** Anywhere but before a number, the two words are names. */
export function atClock(cursor: Cursor): boolean {
  return (cursor.at('within') || cursor.at('for')) && cursor.peek(1).kind === 'number';
}

export function parseClock(cursor: Cursor): Pick<Clock, 'operator' | 'milliseconds' | 'duration'> {
  const operator = cursor.next().text as Clock['operator'];
  const amount = cursor.next();
  const unit = cursor.peek().text;
  const hint = `The units are ${[...MILLISECONDS.keys()].join(', ')}, as in: ${operator} 2s`;
  const exact = Number(amount.text) * (MILLISECONDS.get(unit) ?? cursor.fail('a unit of time', hint));
  cursor.next();
  if (!(exact <= Number.MAX_SAFE_INTEGER)) throw new SyntaxFault(amount, 'this duration is too long', hint);
  // 4.35s is 4350 ms, and not a hair less.
  return { operator, milliseconds: Number(exact.toPrecision(15)), duration: amount.text + unit };
}
