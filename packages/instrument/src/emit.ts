import { isRecord, noteSite, showValue } from '#core';
import { announce, currentScopes, type Scope } from '#scope';
import { callSite } from './wrap/call-site.js';
import { captureFields } from './wrap/capture.js';

export function emitTo(scopes: readonly Scope[] | undefined, event: object): void {
  if (!isRecord(event)) throw new TypeError(`an event must be an object, not ${showValue(event, 60)}`);
  if (!scopes) return;
  const captured = captureFields(event);
  const site = scopes.some((scope) => scope.wantsStacks) ? callSite() : undefined;
  if (site) noteSite(captured, site);
  const refusal = announce(scopes, captured, 'at once');
  if (refusal) throw refusal;
}

/** Sends an event to the monitors in scope. Outside every scope it does nothing. */
export function emit(event: object): void {
  emitTo(currentScopes(), event);
}
