import { type Event, showValue, TIME_FIELD } from '#core';
import { valueAt } from './fields.js';
import { isMark } from './recording.js';

const MICROSECONDS = { s: 1_000_000, ms: 1_000, us: 1, ns: 0.001 };

export interface TimeOptions {
  /** A field, or a path such as `meta.at`. */
  time?: string;
  timeUnit?: keyof typeof MICROSECONDS;
}

/** An event has no time that can be used. */
export class TimeError extends Error {}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** One without a zone is taken for UTC, so that the verdict is the same everywhere. */
function fromDate(text: string): number {
  const [, day, minute = '00:00', second = ':00', fraction = '', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  const offset = /^z$/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`;
  // The parser would take the 30th of February for a day in March.
  if (new Date(day).getUTCDate() !== Number(day?.slice(8))) return Number.NaN;
  return Date.parse(`${day}T${minute}${second}${offset}`) + Number(fraction.padEnd(6, '0').slice(0, 6)) / 1_000;
}

/** Reads the times of events, in milliseconds and to the microsecond. */
export class EventTimes {
  private readonly field: string;
  private readonly unit: TimeOptions['timeUnit'];

  constructor({ time = TIME_FIELD, timeUnit }: TimeOptions) {
    this.field = time;
    this.unit = timeUnit ?? (time === TIME_FIELD ? 'ms' : undefined);
  }

  /** Nothing if the event lacks the field. */
  of(event: Event): number | undefined {
    const value = valueAt(event, this.field);
    if (value === undefined) return undefined;
    const isNumber = typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value));
    const time = isNumber ? this.fromNumber(value) : typeof value === 'string' ? fromDate(value) : Number.NaN;
    if (Number.isFinite(time)) return time;
    throw new TimeError(
      `'${this.field}' is ${showValue(value, 60)}, which is neither a number nor a date such as 2030-01-31T12:00:00Z`,
    );
  }

  /** The error for an event that has none. */
  missing(specName: string): TimeError {
    const remedy = 'Name the field with --time, as in --time at, or --time ts --time-unit s';
    const detail = this.field === TIME_FIELD ? `. ${remedy}` : `, and this one has no field '${this.field}'`;
    return new TimeError(`${specName} has deadlines, so each event needs a time${detail}`);
  }

  /** A line with nothing but a time says that time has passed. */
  isOnlyTime(event: Event): boolean {
    for (const key in event) if (key !== this.field && !isMark(key)) return false;
    return valueAt(event, this.field) !== undefined;
  }

  private fromNumber(value: number | string): number {
    const { unit, field } = this;
    if (!unit) throw new TimeError(`'${field}' is a number, so it needs --time-unit: s, ms, us or ns`);
    // Nanoseconds since 1970 have more digits than a number holds.
    const isLong = unit === 'ns' && typeof value === 'string' && !value.includes('.');
    return (isLong ? Number(BigInt(value) / 1_000n) : Math.round(Number(value) * MICROSECONDS[unit])) / 1_000;
  }
}
