import type { BinaryKind, Clock } from '../syntax/ast.js';

export type Verdict = 'true' | 'currently_true' | 'currently_false' | 'false';

/** What can be said of a term without an event, as bits. The interpreter and the engine share these rules. */
export type Status = number;

export const MUST_GO_ON = 0;
export const MAY_END = 1;
/** Accepts every continuation, and binds nothing. */
export const IS_ALL = 2 | MAY_END;
/** Accepts no further event. */
export const IS_EMPTY = 4 | MAY_END;
/** Rests on a variable that is still unbound, so a later binding may change it. */
export const PROVISIONAL = 8;
/** A clock in it is running, or starts when it does. So it may yet be late, even if it gets no event. */
export const TIMED = 16;
const CARRIED = PROVISIONAL | TIMED;

export function mayEnd(status: Status): boolean {
  return (status & MAY_END) !== 0;
}

export function isAll(status: Status): boolean {
  return (status & IS_ALL) === IS_ALL;
}

export function isEmpty(status: Status): boolean {
  return (status & IS_EMPTY) === IS_EMPTY;
}

export function binaryStatus(kind: BinaryKind, left: Status, right: Status): Status {
  const carried = (left | right) & CARRIED;
  if (!mayEnd(kind === 'union' ? left | right : left & right)) return carried;
  if (kind === 'and') {
    if (isAll(left) || isAll(right)) return isAll(left) ? right : left;
    return isEmpty(left & right) ? IS_EMPTY : MAY_END | carried;
  }
  // An operand that is `all` takes every event, so the one to its right never runs.
  if (isAll(left) && (kind === 'union' || (right & TIMED) === 0)) return IS_ALL;
  return isEmpty(left) ? right | MAY_END : MAY_END | carried;
}

/** A guard that may still bind a variable does something, even between two `all`s. */
export function filterStatus(guardIsBound: boolean, left: Status, right: Status): Status {
  if (isAll(left & right)) return guardIsBound ? IS_ALL : MAY_END | PROVISIONAL;
  return (left & right & MAY_END) | ((left | right) & CARRIED);
}

/** A term that is already what it would become at the deadline needs no clock. */
export function clockStatus({ operator }: Clock, body: Status): Status {
  return (operator === 'within' ? isEmpty(body) : isAll(body)) ? body : (body & (MAY_END | PROVISIONAL)) | TIMED;
}

/** Of a term that cannot be evaluated yet, given the statuses that it could turn out to have. */
export function undecidedStatus(first: Status, second: Status = first): Status {
  return (first & second & MAY_END) | PROVISIONAL;
}

export function verdictOf(status: Status): Verdict {
  return !mayEnd(status) ? 'currently_false' : isAll(status) ? 'true' : 'currently_true';
}

/** The verdict of several monitors together. */
export function worstVerdict(verdicts: Verdict[]): Verdict {
  return (
    (['false', 'currently_false', 'currently_true'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'true'
  );
}
