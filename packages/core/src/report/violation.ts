import { printable, shorten, showValue } from '../text/printable.js';
import { type Json, jsonSafe } from './json-safe.js';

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
  /** The event that created the obligation, and its position in the trace. */
  since?: { index: number; event: ReportedEvent };
}

/** Plain data that survives `JSON.stringify`. */
export interface Violation {
  /** An event was rejected, or the trace ended while something was owed. */
  kind: 'unexpected' | 'incomplete';
  /** The whole explanation, on several lines. */
  message: string;
  /** The file name of the specification. */
  spec: string;
  /** The position of the rejected event, from 1. */
  index?: number;
  event?: ReportedEvent;
  /** At most ten. */
  expected: Expectation[];
  /** The last few events, oldest first. */
  recent: ReportedEvent[];
  /** Under middleware. */
  request?: { method: string; path: string };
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

/** A call reads as a call, and any other event as data. */
export function describeEvent(event: ReportedEvent): string {
  const { at, ...fields } = event;
  const { name, args, res, error } = event;
  const isCall = event.event === 'func_pre' || event.event === 'func_post';
  if (!isCall || typeof name !== 'string' || !Array.isArray(args))
    return showValue(siteInField(event) ? fields : event, 160);
  const call = `${printable(shorten(name, 60))}(${showValue(args, 160).slice(1, -1)})`;
  if (error !== undefined) return `${call} failed with ${showValue(error, 80)}`;
  return res === undefined || res === null ? call : `${call} = ${showValue(res, 60)}`;
}

const sites = new WeakMap<object, string>();

/** Notes the line that emitted an event, without adding to what the user put in it. */
export function noteSite(event: object, site: string): void {
  sites.set(event, site);
}

function siteInField({ at }: { at?: unknown }): string | undefined {
  return typeof at === 'string' && /:\d+\)?$/.test(at) ? at : undefined;
}

/** The line of the program that caused an event, if stacks were on. */
export function siteOf(event: object): string | undefined {
  return sites.get(event) ?? siteInField(event);
}

export function reported(event: object): ReportedEvent {
  const copy = jsonSafe(event) as ReportedEvent;
  const site = sites.get(event);
  if (site) sites.set(copy, site);
  return copy;
}
