import { performance } from 'node:perf_hooks';
import { announceImplied, type CallSite, expectCall, isHeard } from '#instrument';
import { afterAllowing, afterIo, currentScope, guarded, isRequest, outsideScopes, type Scope } from '#scope';

/** Fewer may be a lazy singleton that two requests have raced to make. */
export const REQUESTS_NEEDED = 3;
const MOST_IN_A_PILE = 8;
const MOST_PILES = 1_000;
const MOST_IN_A_REQUEST = 1_000;

/** Something that a request has started. */
export interface Started {
  /** Of its event. */
  readonly name: string;
  readonly site: CallSite | undefined;
  isRunning(request: Scope): boolean;
  /** Is asked once its request has ended and left it. Without an answer, it is none of the request's business. */
  identify(): Identity | undefined;
}

export interface Identity {
  /** The same for those that one mistake leaves. */
  key: string;
  /** The key counts only within this. */
  holder?: object;
  /** For its event. */
  args: unknown[];
  /** Whether those of several requests are really several. */
  areSeveral?(all: Started[]): boolean;
}

interface Leftover {
  started: Started;
  request: Scope;
  /** Until then its request may still be clearing up. */
  dueAt: number;
}

const ANYWHERE = {};
const piles = new WeakMap<object, Map<string, Leftover[]>>();
const startedBy = new WeakMap<Scope, Started[]>();

/** The request whose code is running, if anybody is to hear what it leaves. */
export function followedRequest(name: string): Scope | undefined {
  const scope = currentScope();
  // What runs in the context of a request that is over is a shared connection's callback, for some other request.
  if (!scope || scope.work === 'over' || !scope.lineage.some(isRequest)) return undefined;
  return isHeard(scope.lineage, name) ? scope.lineage.find(isRequest) : undefined;
}

export function noteStarted(request: Scope, started: Started): void {
  const known = startedBy.get(request);
  if (known) {
    if (known.length < MOST_IN_A_REQUEST) known.push(started);
    return;
  }
  startedBy.set(request, [started]);
  // A handler goes on after its client has left, and what it starts then is not even built yet.
  if (request.hasEnded) inNextTurn(request, started.name);
  else request.onEnd(onEnd);
}

function stillRunning(request: Scope): Started[] {
  return startedBy.get(request)?.filter((started) => started.isRunning(request)) ?? [];
}

function onEnd(request: Scope): void {
  const [first] = guarded([request], 'looking for leftovers', () => stillRunning(request)) ?? [];
  // The program's own listeners for 'close' are yet to run.
  if (first) inNextTurn(request, first.name);
  else startedBy.delete(request);
}

function inNextTurn(request: Scope, name: string): void {
  const letEnd = expectCall(request.lineage, name);
  outsideScopes(() =>
    afterIo(() => {
      guarded([request], 'looking for leftovers', () => {
        for (const started of stillRunning(request)) addToPile(request, started);
      });
      startedBy.delete(request);
      letEnd();
    }),
  );
}

function isLeft({ started, request }: Leftover): boolean {
  return started.isRunning(request);
}

function pileOf({ key, holder = ANYWHERE }: Identity): Leftover[] {
  const byKey = piles.get(holder) ?? new Map<string, Leftover[]>();
  const pile = byKey.get(key)?.filter(isLeft) ?? [];
  // The one that has gone longest without growing is forgotten.
  byKey.delete(key);
  if (byKey.size >= MOST_PILES) byKey.delete(byKey.keys().next().value as string);
  piles.set(holder, byKey.set(key, pile));
  return pile;
}

function addToPile(request: Scope, started: Started): void {
  const identity = started.identify();
  if (!identity) return;
  const { grace, deadline } = request.rules;
  const patience = request.work === 'over' ? grace : Math.max(grace, deadline);
  const own = { started, request, dueAt: performance.now() + patience };
  const pile = pileOf(identity);
  if (pile.some((other) => other.request === request)) return;
  const others = pile.slice();
  if (pile.length < MOST_IN_A_PILE) pile.push(own);
  if (others.length + 1 < REQUESTS_NEEDED) return;
  const letEnd = expectCall(request.lineage, started.name);
  const judge = (): void => {
    const left = [...others.filter(({ dueAt }) => dueAt <= own.dueAt), own].filter(isLeft);
    const isPile = left.length >= REQUESTS_NEEDED && identity.areSeveral?.(left.map((one) => one.started)) !== false;
    const site = started.site ?? left.find((one) => one.started.site)?.started.site;
    if (isPile && left.includes(own))
      announceImplied(request.lineage, { name: started.name, args: identity.args, site });
  };
  afterAllowing(patience, () => [guarded([request], 'looking for leftovers', judge), letEnd()]).unref();
}
