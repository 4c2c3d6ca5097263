import diagnostics from 'node:diagnostics_channel';
import { IncomingMessage, ServerResponse } from 'node:http';
import type { CompiledSpec } from '#core';
import { hidingAt, type Interceptor, interceptEmit, onEmitterMade, patch, registerNames } from '#instrument';
import { currentScopes, type Rules, type Scope, warnBlind } from '#scope';
import { type RequestFollower, readyMadeSpecs } from '../check.js';
import { RequestSlot } from '../request-slot.js';
import { OwedResponse, onAbortSignalled, responses } from './owed-response.js';

/** Each method, and the position of the argument that holds header values or a body. */
const METHODS = { setHeader: 1, appendHeader: 1, removeHeader: -1, writeHead: 1, flushHeaders: -1, write: 0, end: 0 };
const NAMES = ['begin', 'abandon', ...Object.keys(METHODS)].map((method) => `res.${method}`);
const NOT_COVERED = 'responses that are not those of node:http, such as HTTP/2 ones.';

// On the request, since that is all there is to go on in its own events.
const owedOn = new RequestSlot<OwedResponse>();

function owedOf(res: unknown): OwedResponse | undefined {
  return owedOn.get((res as ServerResponse | undefined)?.req);
}

const listeners = new WeakMap<Rules, CompiledSpec[]>();

function listenersAmong(rules: Rules): CompiledSpec[] {
  if (!listeners.has(rules)) listeners.set(rules, rules.speakingOf(NAMES));
  return listeners.get(rules) as CompiledSpec[];
}

/** The ready-made specification does not, once it has been seen to work, unless reports are to have lines. */
function needsEveryCall({ rules, wantsStacks }: Scope): boolean {
  return listenersAmong(rules).some((spec) => wantsStacks || !readyMadeSpecs.has(spec) || !rules.hasSeen(spec));
}

function adopt(res: ServerResponse, scopes: readonly Scope[]): void {
  if (!scopes.some(({ rules }) => listenersAmong(rules).length > 0)) return;
  if (!(res instanceof ServerResponse) || Object.getPrototypeOf(res).end !== ServerResponse.prototype.end) {
    warnBlind(scopes, NAMES, NOT_COVERED, true);
    return;
  }
  const { req } = res;
  if (res.finished || !req.socket) return;
  const owed = owedOn.get(req) ?? owedOn.set(req, new OwedResponse(res));
  owed.addScopes(scopes);
  if (scopes.some(needsEveryCall)) owed.reveal();
}

export const follower: RequestFollower = {
  admitted: adopt,
  handedOn: (res) => owedOf(res)?.departure.onHandedOn(),
  left: (res) => owedOf(res)?.onClose(),
  answerDropped: (res) => owedOf(res)?.excuse(),
  inspected: (res) => owedOf(res)?.reveal(),
};

/** `end` calls `writeHead`, which may call `setHeader`. Only the outermost call is the program's. */
let inside: unknown;

function interceptorFor(method: string, hidden: number): Interceptor {
  const isOfBody = hidden === 0;
  const observed = responses.using(
    {
      name: `res.${method}`,
      // The callback of `write` or `end` may never come, and the protocol is about the order of the calls.
      api: 'sync',
      showUnread: hidingAt(hidden),
      describe(call, res, args) {
        call.target = res;
        const shown = args.filter((arg) => typeof arg !== 'function');
        return method === 'writeHead' && shown.length > 2 ? [shown[0], shown[2]] : shown;
      },
      showResult: (result) => (typeof result === 'boolean' ? result : null),
      settling(_call, lease, failure) {
        if (method === 'end' && !failure) lease?.release();
      },
    },
    (res) => res,
  );
  return (original, self, args) => {
    const res = self as ServerResponse;
    const owed = inside === res ? undefined : owedOf(res);
    const isInOrder = !owed?.lease && (!owed || !(isOfBody ? res.finished : res.headersSent));
    if (!owed || isInOrder || owed.isGivenUp) return Reflect.apply(original, res, args);
    owed.reveal();
    const outer = inside;
    inside = res;
    try {
      return observed(original, res, args);
    } finally {
      inside = outer;
    }
  };
}

const onResponseEvent: Interceptor = (emit, res, args) => {
  if (args[0] === 'close') owedOf(res)?.onClose();
  else if (args[0] === 'pipe') owedOf(res)?.excuse();
  else if (args[0] === 'timeout') owedOf(res)?.departure.onTimeout();
  return Reflect.apply(emit, res, args);
};

const onRequestEvent: Interceptor = (emit, req, args) => {
  if (args[0] === 'aborted') owedOn.get(req)?.departure.onLeaving();
  return Reflect.apply(emit, req, args);
};

/** Wraps the prototype, below whatever middleware puts on each response, so that the events are the real calls. */
export function instrumentResponses(): void {
  for (const [method, hidden] of Object.entries(METHODS))
    patch(ServerResponse.prototype, method, interceptorFor(method, hidden));
  interceptEmit(ServerResponse.prototype, onResponseEvent);
  interceptEmit(IncomingMessage.prototype, onRequestEvent);
  patch(AbortController.prototype, 'abort', (original, self, args) => {
    onAbortSignalled();
    return Reflect.apply(original, self, args);
  });
  registerNames(NAMES);
  // For a server inside a scope, with no middleware to tell of its requests.
  diagnostics.subscribe('http.server.request.start', (message) => {
    const scopes = currentScopes();
    if (scopes) adopt((message as { response: ServerResponse }).response, scopes);
  });
  onEmitterMade((made) => {
    if ('respondWithFD' in made) warnBlind(currentScopes() ?? [], NAMES, NOT_COVERED, true);
  });
}
