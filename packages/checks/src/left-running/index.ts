import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

const HINTS: Record<string, string | undefined> = {
  'left.interval': "Clear it on the response's 'close', which also comes when the client leaves.",
  'left.listener': "Remove it on the response's 'close'. That goes for a `once` too, if its event may never come.",
  'left.client': 'Make one when the program starts, and share it. Or else close it in a `finally`.',
  'left.child': "Kill it on the response's 'close', which also comes when the client leaves.",
};

export const leftRunning: Check = {
  name: 'left',
  specs: {
    leftRunning: {
      file: 'left-running.rml',
      isSilent: true,
      hint({ event }) {
        const hint = String(event?.name).startsWith('left.') ? HINTS[String(event?.name)] : undefined;
        return hint && `${hint} If it is meant to stay, start it inside detach().`;
      },
    },
  },
  install: () => shared('left running', () => hooks).followWhatIsStarted(globalThis),
};
