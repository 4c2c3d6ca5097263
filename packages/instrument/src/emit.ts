import { isRecord, SITE, type Sited, showValue } from '#core';
import { announce, currentScopes, type Scope } from '#scope';
import { CallSite } from './sites/call-site.js';
import { captureFields } from './wrap/capture.js';

/** `caller` is the function that the program has called. */
export function emitTo(scopes: readonly Scope[] | undefined, event: object, caller: (event: object) => void): void {
  if (!isRecord(event)) throw new TypeError(`an event must be an object, not ${showValue(event, 60)}`);
  if (!scopes) return;
  const captured: Sited = captureFields(event);
  if (scopes.some((scope) => scope.wantsStacks)) captured[SITE] = new CallSite(caller);
  const refusal = announce(scopes, captured, 'at once');
  if (refusal) throw refusal;
}

/** Sends an event to the monitors in scope. Outside every scope it does nothing. */
export function emit(event: object): void {
  emitTo(currentScopes(), event, emit);
}
