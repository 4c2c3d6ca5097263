import { brand } from '../api/brand.js';
import { printable, shorten, showValue } from '../text/printable.js';
import { type Json, jsonSafe } from './json-safe.js';
import { fieldsOfSite, SITE, type Sited, siteInFields } from './site.js';

/** A copy of an event, cut short if it is very large. */
export type ReportedEvent = { [field: string]: Json };

/** An event type that the specification was waiting for. */
export interface Expectation {
  /** With its bound values, as in `close(21)`. */
  pattern: string;
  /** The values of its variables that are bound. */
  bindings: { [variable: string]: Json };
  /** Where it stands in the specification. */
  line: number;
  column: number;
  /** If that is in an imported file. */
  filename?: string;
  /** The event that created the obligation, and its position in the trace. */
  since?: { index: number; event: ReportedEvent };
}

/** Plain data that survives `JSON.stringify`. */
export interface Violation {
  /** An event was rejected, the trace ended while something was owed, or a deadline passed. */
  kind: 'unexpected' | 'incomplete' | 'late';
  /** The whole explanation, on several lines. */
  message: string;
  /** The file name of the specification. */
  spec: string;
  /** The position of the rejected event, from 1. */
  index?: number;
  event?: ReportedEvent;
  /** The time at which it was due, if it is late. */
  deadline?: number;
  /** At most ten. */
  expected: Expectation[];
  /** The last few events, oldest first. */
  recent: ReportedEvent[];
  /** Under middleware. */
  request?: { method: string; path: string };
}

/** The event at fault: the one that was rejected, or else the one that began what is still owed. */
export function culpritOf({ event, expected }: Violation): ReportedEvent | undefined {
  return event ?? expected[0]?.since?.event;
}

export class ViolationError extends Error {
  override name = 'ViolationError';

  constructor(
    readonly violation: Violation,
    options?: ErrorOptions,
  ) {
    super(violation.message, options);
  }
}
brand(ViolationError, 'ViolationError');

/** Every message starts with this, until a live scope puts its own name there. */
export const DEFAULT_SUBJECT = 'The trace';

/** One labelled line of a message. */
export function messageLine(label: string, text: string): string {
  return `  ${label.padEnd(10)}${printable(text)}`;
}

/** The violation as told of `subject`, such as `GET /report`, with further lines at its end. */
export function retold(violation: Violation, subject: string, lines: string[] = []): Violation {
  const message = printable(shorten(subject, 200)) + violation.message.slice(DEFAULT_SUBJECT.length);
  return { ...violation, message: [message, ...lines].join('\n') };
}

function isCall({ event }: ReportedEvent): boolean {
  return event === 'func_pre' || event === 'func_post';
}

/** A call reads as a call, and any other event as data. */
export function describeEvent(event: ReportedEvent): string {
  const { at, atFrames, ...fields } = event;
  const { name, args, res, error } = event;
  if (!isCall(event) || typeof name !== 'string' || !Array.isArray(args))
    return showValue(siteInFields(event) ? fields : event, 160);
  const call = `${printable(shorten(name, 60))}(${showValue(args, 160).slice(1, -1)})`;
  if (error !== undefined) return `${call} failed with ${showValue(error, 80)}`;
  return res === undefined || res === null ? call : `${call} = ${showValue(res, 60)}`;
}

/** A call has its site among its fields. Any other event is the user's own, and has nothing added that shows. */
export function reported(event: object): ReportedEvent {
  const copy = jsonSafe(event) as ReportedEvent;
  const site = (event as Sited)[SITE];
  if (site && isCall(copy)) return Object.assign(copy, fieldsOfSite(site));
  return site ? Object.defineProperty(copy, SITE, { value: site }) : copy;
}
