import { type Event, isRecord, LIMITS, shorten } from '#core';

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
const STRING_START_OR_NUMBER = /"|-?\d+(\.\d+)?([eE][+-]?\d+)?/g;

/** The position after the string that opens at `start`. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Two ids that differ only past 2^53 would be read as one. */
function checkNumbers(text: string): void {
  const tokens = new RegExp(STRING_START_OR_NUMBER);
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [written, fraction, exponent] = token;
    if (written === '"') tokens.lastIndex = stringEnd(text, token.index);
    else if (
      fraction || exponent
        ? !Number.isFinite(Number(written))
        : written.length > 15 && String(Number(written)) !== written
    ) {
      throw new EventSyntaxError(
        `the number ${shorten(written, 40)} is too large to hold exactly. Write it as a string.`,
        token.index,
      );
    }
  }
}

export function causeOfBadJson(text: string, fallback: string): string {
  if (/[{[:,]\s*[“”„‘’]|^[“”„‘’]/.test(text)) return 'it has curly quotes, where JSON needs straight double quotes';
  return /[{[:,]\s*'/.test(text) ? 'it has single quotes, where JSON needs double quotes' : fallback;
}

/** Parses the text of one event whose depth has been checked. */
export function parseEvent(text: string): Event {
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
  if (MAY_BE_HUGE.test(text)) checkNumbers(text);
  return event;
}

/** Parses a message that holds one event and nothing else. */
export function parseMessage(text: string): Event {
  for (let at = 0, depth = 0; text.length > SURELY_SHALLOW && at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = stringEnd(text, at) - 1;
    else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > LIMITS.eventNesting) throw new EventSyntaxError(TOO_DEEP);
  }
  return parseEvent(text);
}
