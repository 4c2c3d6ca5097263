import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

/** Requests that the program makes, by fetch, undici or node:http. */
export const outgoing: Check = {
  name: 'outgoing',
  specs: {
    responseBodies: {
      file: 'response-bodies.rml',
      hint: ({ expected }) =>
        expected[0]?.since?.event.name === 'outgoing.response'
          ? 'On every path, also for an error status or a client that has left, read it, abort the request, or call body.cancel() (fetch), body.dump() (undici) or destroy() (node:http).'
          : undefined,
    },
  },
  install: () => shared('outgoing', () => hooks).instrumentOutgoing(globalThis),
};
