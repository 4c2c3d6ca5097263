import { type Event, LIMITS, LINE_BREAK, shorten, showValue } from '#core';
import type { ReadAlike } from './fields.js';
import { causeOfBadJson, EventSyntaxError, parseEvent, SURELY_SHALLOW, TOO_DEEP } from './parse-event.js';

/** Returns whether to go on. */
export type OnEvent = (event: Event, line: number) => boolean;

export class TraceError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const [TAB, LF, CR, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [...'\t\n\r ",:\\'].map((char) => char.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map((char) => char.charCodeAt(0));
// Files that were joined with `cat` have one in the middle.
const BYTE_ORDER_MARK = 0xfeff;
const CUT_SHORT = 'the event is cut short';

/** An event whose end has not been reached. */
interface OpenEvent {
  line: number;
  text: string;
  depth: number;
  inString: boolean;
  escaped: boolean;
  lastSymbol: number;
}

/** Finds the events in text that arrives in pieces: one to a line, pretty-printed, or all in one JSON array. */
export class EventSplitter {
  /** The line that the next piece starts on. */
  line = 1;
  private place: 'start' | 'lines' | 'first item' | 'after item' | 'next item' | 'after array' = 'start';
  private open: OpenEvent | undefined;
  private previous = 0;

  constructor(
    private readonly onEvent: OnEvent,
    private readonly readAlike: ReadAlike,
  ) {}

  /** Returns whether more is wanted. */
  push(text: string): boolean {
    // Up to here, the line has been found not to be one short event.
    let scanUntil = 0;
    for (let at = 0; at < text.length; ) {
      const code = text.charCodeAt(at);
      let event: Event | undefined;
      let { line } = this;
      if (this.open) {
        const { open } = this;
        at = this.scan(open, text, at);
        if (open.depth === 0) [event, line] = [this.close(open), open.line];
      } else if (code !== OPEN_OBJECT) {
        this.skip(code, text, at++);
      } else {
        this.enterEvent();
        if (at >= scanUntil) {
          const end = text.indexOf('\n', at);
          scanUntil = end < 0 ? text.length : end;
          event =
            end >= 0 && end - at <= SURELY_SHALLOW && this.place === 'lines'
              ? wholeLine(text, at, end, this.readAlike)
              : undefined;
        }
        if (event) [at, this.previous] = [scanUntil, 0];
        else this.open = { line, text: '', depth: 0, inString: false, escaped: false, lastSymbol: COLON };
      }
      if (event && !this.onEvent(event, line)) return false;
    }
    return true;
  }

  finish(): void {
    if (this.open) throw this.cutShort(this.open, '');
    if (this.place.endsWith('item'))
      throw new TraceError("the list of events is cut short: its ']' is missing", this.line);
  }

  private enterEvent(): void {
    const { place } = this;
    if (place === 'lines') return;
    if (place === 'after item')
      throw new TraceError("not valid JSON: a ',' is missing between two events in the list", this.line);
    if (place === 'after array') throw new TraceError('an event follows the end of the list', this.line);
    this.place = place === 'start' ? 'lines' : 'after item';
  }

  private countLine(code: number): void {
    if (code === CR || (code === LF && this.previous !== CR)) this.line++;
    this.previous = code;
  }

  /** A character between events. */
  private skip(code: number, text: string, at: number): void {
    this.countLine(code);
    if (code === LF || code === CR || code === SPACE || code === TAB || code === BYTE_ORDER_MARK) return;
    const { place } = this;
    if (code === OPEN_LIST && place === 'start') this.place = 'first item';
    else if (code === COMMA && place === 'after item') this.place = 'next item';
    else if (code === CLOSE_LIST && (place === 'first item' || place === 'after item')) this.place = 'after array';
    else {
      const [rest] = text.slice(at, at + 200).split(LINE_BREAK, 1);
      const cause = causeOfBadJson(rest, `found ${showValue(shorten(rest, 40))}`);
      throw new TraceError(
        `expected an event, which is a JSON object such as {"event": "open"}, but ${cause}`,
        this.line,
      );
    }
  }

  /** Reads on to the end of the event or of the text, and gives the position after that. */
  private scan(open: OpenEvent, text: string, from: number): number {
    let at = from;
    do {
      const code = text.charCodeAt(at++);
      if (open.inString) {
        if (code === LF || code === CR) throw this.cutShort(open, text.slice(from, at));
        open.inString = open.escaped || code !== QUOTE;
        open.escaped = !open.escaped && code === BACKSLASH;
        continue;
      }
      // A field needs a key, so this is the start of the next event.
      const startsLine = this.previous === LF || this.previous === CR;
      if (code === OPEN_OBJECT && startsLine && open.depth === 1 && open.lastSymbol !== COLON)
        throw this.cutShort(open, text.slice(from, at));
      this.countLine(code);
      if (code === QUOTE) open.inString = true;
      else if (code === CLOSE_OBJECT || code === CLOSE_LIST) open.depth--;
      else if ((code === OPEN_OBJECT || code === OPEN_LIST) && ++open.depth > LIMITS.eventNesting)
        throw new TraceError(TOO_DEEP, open.line);
      if (code > SPACE) open.lastSymbol = code;
    } while (open.depth > 0 && at < text.length);
    open.text += text.slice(from, at);
    if (open.text.length > LIMITS.eventCharacters) {
      throw new TraceError(
        `the event is too large, or is never closed: the limit is ${LIMITS.eventCharacters} characters`,
        open.line,
      );
    }
    return at;
  }

  private cutShort(open: OpenEvent, rest: string): TraceError {
    const cause = causeOfBadJson((open.text + rest).slice(0, 10_000), CUT_SHORT);
    return new TraceError(`not valid JSON: ${cause}`, open.inString ? this.line : open.line);
  }

  private close({ text, line }: OpenEvent): Event {
    this.open = undefined;
    try {
      return parseEvent(text, this.readAlike);
    } catch (error) {
      if (!(error instanceof EventSyntaxError)) throw error;
      throw new TraceError(error.message, line + text.slice(0, error.offset).split(LINE_BREAK).length - 1);
    }
  }
}

/** The usual case. Whatever is wrong with a line that fails here is found by the scan. */
function wholeLine(text: string, start: number, end: number, readAlike: ReadAlike): Event | undefined {
  const last = text.charCodeAt(end - 1) === CR ? end - 2 : end - 1;
  if (text.charCodeAt(last) !== CLOSE_OBJECT) return undefined;
  try {
    return parseEvent(text.slice(start, end), readAlike);
  } catch {
    return undefined;
  }
}
