import { EventEmitter, getEventListeners } from 'node:events';
import { IncomingMessage, ServerResponse } from 'node:http';
import { type CallSite, type Interceptor, type Method, patch, peek, siteOfCall } from '#instrument';
import { followedRequest, type Identity, noteStarted, REQUESTS_NEEDED, type Started } from './leftovers.js';

type Source = EventEmitter | EventTarget;

function listenersOf(source: Source, type: string): unknown[] {
  return source instanceof EventTarget ? getEventListeners(source, type) : source.rawListeners(type);
}

/** Functions that have been taken off an emitter which had them more than once. */
const removed = new WeakSet<object>();

/** As the emitter keeps them: nothing, one, or a list. */
function listenersFor(emitter: unknown, type: unknown): unknown {
  return (emitter as { _events?: Record<string, unknown> } | undefined)?._events?.[type as string];
}

class AddedListener implements Started {
  readonly name = 'left.listener';

  constructor(
    private readonly source: Source,
    private readonly type: string,
    private readonly listener: Method,
    readonly site: CallSite | undefined,
  ) {}

  isRunning(): boolean {
    return !Object(this.source).destroyed && listenersOf(this.source, this.type).includes(this.listener);
  }

  identify(): Identity | undefined {
    const { source, type, listener } = this;
    const text = Function.prototype.toString.call(peek(listener, 'listener') ?? listener);
    // It holds its subject weakly and goes with that, as the one does that fetch puts on a signal.
    if (text.includes('.deref()')) return undefined;
    return {
      key: `${String(type)} ${text}`,
      holder: source,
      args: [String(peek(peek(source, 'constructor'), 'name')), String(type)],
      // Where requests add one and the same function, what is there now may be a later request's.
      areSeveral(all) {
        const added = all.map((one) => (one as AddedListener).listener);
        if (new Set(added).size < added.length && removed.has(listener)) return false;
        return listenersOf(source, type).filter((one) => added.includes(one as Method)).length >= REQUESTS_NEEDED;
      },
    };
  }
}

function note(source: Source, type: string, listener: unknown): void {
  const request = typeof listener === 'function' ? followedRequest('left.listener') : undefined;
  if (request) noteStarted(request, new AddedListener(source, type, listener as Method, siteOfCall(request.lineage)));
}

const addToEmitter: Interceptor = (original, self, args) => {
  // Most listeners are the only one for their event, and a pile is seen as well from its second.
  const hasOthers = listenersFor(self, args[0]) !== undefined;
  if (hasOthers && !(self instanceof IncomingMessage || self instanceof ServerResponse))
    note(self as Source, args[0] as string, args[1]);
  return Reflect.apply(original, self, args);
};

const removeFromEmitter: Interceptor = (original, self, args) => {
  const others = listenersFor(self, args[0]);
  if (Array.isArray(others) && others.indexOf(args[1]) !== others.lastIndexOf(args[1])) removed.add(args[1] as Method);
  return Reflect.apply(original, self, args);
};

const addToTarget: Interceptor = (original, self, args) => {
  const isWeak = Object.getOwnPropertySymbols(Object(args[2])).some(({ description }) => description === 'kWeak');
  if (self instanceof EventTarget && typeof args[0] === 'string' && !isWeak) note(self, args[0], args[1]);
  return Reflect.apply(original, self, args);
};

function patchWithAlias(method: 'on' | 'off', alias: 'addListener' | 'removeListener', intercept: Interceptor): void {
  const { prototype } = EventEmitter;
  const isOneMethod = prototype[alias] === prototype[method];
  patch(prototype, method, intercept);
  if (isOneMethod) prototype[alias] = prototype[method];
  else patch(prototype, alias, intercept);
}

/** `once` goes through these. Whether a listener is still there is looked at, since there are many ways to remove one. */
export function followListeners(): void {
  patchWithAlias('on', 'addListener', addToEmitter);
  patchWithAlias('off', 'removeListener', removeFromEmitter);
  patch(EventEmitter.prototype, 'prependListener', addToEmitter);
  patch(EventTarget.prototype, 'addEventListener', addToTarget);
}
