import type { ServerResponse } from 'node:http';
import { types } from 'node:util';
import type { Fields } from '#core';
import { announceImplied, CallSite, HandlerSite, type Locator, type Method, scopesHearing } from '#instrument';
import type { Scope } from '#scope';
import type { Answer, Handler } from '../check.js';

const NAME = 'middleware.next';

/** These are rare, so they have their line even where stacks are off. */
function tell(scopes: readonly Scope[], site: Locator, fields: Fields): void {
  announceImplied(scopes, { name: NAME, args: [], site, fields });
}

export function guardNext(next: Method, handler: Handler, res: ServerResponse): Method {
  const scopes = scopesHearing(NAME);
  if (!scopes) return next;
  let hasBeenCalled = false;
  return function guarded(error?: unknown): unknown {
    const [again, answered] = [hasBeenCalled, res.writableEnded];
    hasBeenCalled = true;
    if ((again || answered) && (!error || error === 'route' || error === 'router'))
      tell(scopes, new CallSite(guarded, new HandlerSite(handler)), { again, answered });
    return next(error);
  };
}

/** One run of a middleware that has to await its `next`. */
class Run {
  /** What it has handed the request to has not finished; has, but it cannot have gone on from that yet; or neither. */
  private below: 'running' | 'just finished' | undefined;
  private site: Locator | undefined;
  private handedOn: unknown;
  private hasBeenCalled = false;
  /** It has returned with no answer, and without having called `next`. */
  private hasLeftNothing = false;

  constructor(
    private readonly scopes: readonly Scope[],
    private readonly handler: Handler,
    private readonly answer: Answer,
  ) {}

  call(next: Method, caller: Method): unknown {
    const { scopes, answer, hasBeenCalled: again } = this;
    const answered = answer.res.writableEnded;
    const isAmiss = again || answered || this.hasLeftNothing;
    if (isAmiss || scopes.some((scope) => scope.wantsStacks))
      this.site = new CallSite(caller, new HandlerSite(this.handler));
    if (isAmiss) tell(scopes, this.site as Locator, { again, answered, awaited: !this.hasLeftNothing });
    this.hasBeenCalled = true;
    const enteredBefore = answer.entered();
    const result = next();
    // At the end of the line there is nothing to wait for.
    if (isAmiss || !types.isPromise(result) || answer.entered() === enteredBefore) return result;
    this.below = 'running';
    // A chained promise, since a handler on the side would hide an unhandled rejection.
    this.handedOn = result.then(
      (value) => {
        this.onFinished();
        return value;
      },
      (error) => {
        this.onFinished();
        throw error;
      },
    );
    return this.handedOn;
  }

  /** Takes what the middleware has returned, and gives what the framework is to get. */
  follow(result: unknown): unknown {
    if (result === this.handedOn && this.hasBeenCalled) return result;
    if (!types.isPromise(result)) {
      // Unless it is a promise of some library's.
      if (typeof Object(result).then !== 'function') this.onReturned(true);
      return result;
    }
    return result.then((value) => {
      this.onReturned(false);
      return value;
    });
  }

  private onFinished(): void {
    this.below = 'just finished';
    // This runs before any code that awaits it can have returned.
    Promise.resolve().then(() => {
      this.below = undefined;
    });
  }

  private onReturned(isAtOnce: boolean): void {
    const { below, answer } = this;
    // One that races the rest against a time-out has an answer of its own by now.
    if (below === 'just finished' || (below === 'running' && (isAtOnce || !answer.isGiven())))
      tell(this.scopes, this.site ?? new HandlerSite(this.handler), { awaited: false });
    this.hasLeftNothing = !this.hasBeenCalled && !answer.isGiven();
  }
}

export function runAwaiting(work: (next: Method) => unknown, next: Method, handler: Handler, answer: Answer): unknown {
  const scopes = scopesHearing(NAME);
  if (!scopes || typeof next !== 'function') return work(next);
  const run = new Run(scopes, handler, answer);
  const guarded: Method = () => run.call(next, guarded);
  return run.follow(work(guarded));
}
