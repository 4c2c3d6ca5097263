import { installOnce, patch } from '#instrument';
import { shared } from '#scope';
import { followCancellations, wrapFetch } from './fetch.js';
import { followNodeRequests } from './node-http.js';
import { followUndici } from './undici.js';

/** Under Jest, each test file has a `global` of its own. */
export function instrumentOutgoing(global: typeof globalThis): void {
  shared('outgoing requests', () => [followNodeRequests(), followUndici(), followCancellations()]);
  if (typeof global.fetch === 'function') installOnce(global, 'fetch', () => [patch(global, 'fetch', wrapFetch)]);
}
