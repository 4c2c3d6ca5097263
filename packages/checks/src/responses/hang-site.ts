import { types } from 'node:util';
import { type Site, shorten } from '#core';
import { framesOf, HandlerSite, isLibrary, peek, showFrame } from '#instrument';
import { currentScopes, type Scope } from '#scope';

const rejections = new WeakMap<Scope, unknown>();

/** Express 4 and a plain server take no notice of a handler's promise, so its rejection leaves the request hanging. */
export function onUnhandledRejection(reason: unknown): void {
  for (const scope of currentScopes() ?? []) if (scope.handler) rejections.set(scope, reason);
}

function rejectionLine(reason: unknown): string {
  if (!types.isNativeError(reason)) return 'after a promise was rejected, and nothing handled that';
  const frame = framesOf(String(reason.stack)).find((one) => !isLibrary(one));
  const error = shorten(`${peek(reason, 'name')}: ${peek(reason, 'message')}`, 120);
  return `after an unhandled rejection: ${error}${frame ? `, at ${showFrame(frame)}` : ''}`;
}

/** Where a request that gets no answer was last seen. `scopeNow` gives its innermost scope. */
export function hangSite(scopeNow: () => Scope): Site {
  const handlerSite = (): Site | undefined => {
    const { handler, lineage } = scopeNow();
    if (handler && lineage.some((scope) => scope.wantsStacks)) return new HandlerSite(handler);
    return handler?.name ? { at: undefined, frames: [`in the handler ${handler.name}`] } : undefined;
  };
  return {
    get at() {
      return handlerSite()?.at;
    },
    get frames() {
      const scope = scopeNow();
      return [
        ...(handlerSite()?.frames ?? []),
        ...(rejections.has(scope) ? [rejectionLine(rejections.get(scope))] : []),
      ];
    },
  };
}
