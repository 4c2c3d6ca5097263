import { culpritOf, siteOf, type Violation } from '#core';
import type { TextTests } from './ignore.js';

function toTest(test: string | RegExp | ((place: string) => boolean)): (place: string) => boolean {
  if (typeof test === 'function') return test;
  const literal = String(test)
    .replace(/^\.[\\/]/, '')
    .replaceAll('\\', '/')
    .replace(/[\^$.*+?()[\]{}|]/g, '\\$&');
  // `a.js:1` is neither in `data.js:1` nor in `a.js:12`.
  const pattern = typeof test === 'string' ? new RegExp(`(^|[ (/])${literal}(?![\\w.-])`) : test;
  return (place) => place.search(pattern) >= 0;
}

/** Gives the test of whether any line that a violation leads to is one of these. */
export function compileAccept(places: TextTests): (violation: Violation) => boolean {
  const tests = [places].flat().map(toTest);
  return (violation) => {
    const culprit = culpritOf(violation);
    const { at, frames = [] } = (culprit && siteOf(culprit)) ?? {};
    return [...(at ? [at] : []), ...frames].some((place) => tests.some((test) => test(place.replaceAll('\\', '/'))));
  };
}
