import { type Event, isRecord, LIMITS, shorten } from '#core';
import type { ReadAlike } from './fields.js';

/** Text that is not an event. `offset` is where in it the trouble is. */
export class EventSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export const TOO_DEEP = `the event is nested too deeply: the limit is ${LIMITS.eventNesting} levels`;
/** Text no longer than this cannot be nested too deeply. */
export const SURELY_SHALLOW = 2 * LIMITS.eventNesting;

const MAY_BE_HUGE = /\d{16}|\d[eE]\+?\d{3}/;
const MOST_NUMBERS_TRIED = 20;
const STRING_START_OR_NUMBER = /"|-?\d+(\.\d+)?([eE][+-]?\d+)?/g;

/** The position after the string that opens at `start`. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** The numbers in JSON text that would be read as another. */
function inexactNumbers(text: string): RegExpExecArray[] {
  const tokens = new RegExp(STRING_START_OR_NUMBER);
  const found: RegExpExecArray[] = [];
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [written, fraction, exponent] = token;
    if (written === '"') tokens.lastIndex = stringEnd(text, token.index);
    else if (
      fraction || exponent
        ? !Number.isFinite(Number(written))
        : written.length > 15 && String(Number(written)) !== written
    )
      found.push(token);
  }
  return found;
}

function parseQuoting(text: string, numbers: RegExpExecArray[]): Event {
  const ends = [0, ...numbers.map(({ index, 0: written }) => index + written.length)];
  const pieces = numbers.map(({ index, 0: written }, i) => `${text.slice(ends[i], index)}"${written}"`);
  return JSON.parse(pieces.join('') + text.slice(ends[numbers.length]));
}

/** Two ids that differ only past 2^53 would be taken for one. Where nothing reads such a number, it is kept as text. */
function withExactNumbers(event: Event, text: string, readAlike: ReadAlike): Event {
  const numbers = inexactNumbers(text);
  const exact = numbers.length > 0 ? parseQuoting(text, numbers) : event;
  if (exact === event || readAlike(event, exact)) return exact;
  const isRead = (number: RegExpExecArray): boolean => !readAlike(event, parseQuoting(text, [number]));
  const { index, 0: written } = numbers.slice(0, MOST_NUMBERS_TRIED).find(isRead) ?? numbers[0];
  throw new EventSyntaxError(
    `the number ${shorten(written, 40)} is too large to hold exactly. Write it as a string.`,
    index,
  );
}

export function causeOfBadJson(text: string, fallback: string): string {
  if (/[{[:,]\s*[“”„‘’]|^[“”„‘’]/.test(text)) return 'it has curly quotes, where JSON needs straight double quotes';
  return /[{[:,]\s*'/.test(text) ? 'it has single quotes, where JSON needs double quotes' : fallback;
}

/** Parses the text of one event whose depth has been checked. */
export function parseEvent(text: string, readAlike: ReadAlike): Event {
  let event: unknown;
  try {
    event = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const cause = causeOfBadJson(
      text,
      shorten(message.replace(/ in JSON at position.*| is not valid JSON$/s, ''), 120),
    );
    throw new EventSyntaxError(`not valid JSON: ${cause}`, Number(/position (\d+)/.exec(message)?.[1] ?? 0));
  }
  if (!isRecord(event)) throw new EventSyntaxError('an event must be a JSON object');
  return MAY_BE_HUGE.test(text) ? withExactNumbers(event, text, readAlike) : event;
}

/** Parses a message that holds one event and nothing else. */
export function parseMessage(text: string, readAlike: ReadAlike): Event {
  for (let at = 0, depth = 0; text.length > SURELY_SHALLOW && at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = stringEnd(text, at) - 1;
    else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > LIMITS.eventNesting) throw new EventSyntaxError(TOO_DEEP);
  }
  return parseEvent(text, readAlike);
}
