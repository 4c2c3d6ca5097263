import type { Violation } from '#core';
import { shared } from '#scope';
import type { Check } from '../check.js';
import { guardNext, runAwaiting } from './calls.js';

function hint({ event }: Violation): string | undefined {
  if (event?.name !== 'middleware.next') return undefined;
  if (event.awaited === false)
    return 'Write `await next()` or `return next()`. Otherwise the answer goes before the handler is done, and its error is lost.';
  return 'A `return` is probably missing before this line. Without it, what follows runs too, and may skip a guard.';
}

export const next: Check = {
  name: 'next',
  specs: {
    nextOnce: { file: 'next-once.rml', isSilent: true, hint },
    nextAfterAnswer: { file: 'next-after-answer.rml', isSilent: true, isOptional: true, hint },
  },
  follower: shared('follower of next', () => ({ guardNext, runAwaiting })),
};
