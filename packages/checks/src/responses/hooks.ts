import { IncomingMessage, ServerResponse } from 'node:http';
import { Server } from 'node:net';
import {
  hidingAt,
  type Interceptor,
  interceptEmit,
  interceptRequests,
  isWrapped,
  patch,
  registerNames,
  siteOfCall,
} from '#instrument';
import { currentScopes, type Scope, warnBlind } from '#scope';
import type { RequestFollower } from '../check.js';
import { Listeners } from '../listeners.js';
import { RequestSlot } from '../request-slot.js';
import { onUnhandledRejection } from './hang-site.js';
import { OwedResponse, onAbortSignalled, responses } from './owed-response.js';

/** Each method, and the position of the argument that holds header values or a body. */
const METHODS = { setHeader: 1, appendHeader: 1, removeHeader: -1, writeHead: 1, flushHeaders: -1, write: 0, end: 0 };
const NAMES = ['begin', 'abandon', ...Object.keys(METHODS)].map((method) => `res.${method}`);

// On the request, since that is all there is to go on in its own events.
const owedOn = new RequestSlot<OwedResponse>();

function owedOf(res: unknown): OwedResponse | undefined {
  return owedOn.get((res as ServerResponse | undefined)?.req);
}

const listeners = new Listeners(NAMES);

function adopt(res: ServerResponse, scopes: readonly Scope[]): void {
  if (!scopes.some(listeners.areIn)) return;
  const { req } = res;
  if (!(res instanceof ServerResponse) && !wrapIfOfHttp2(res)) {
    warnBlind(scopes, NAMES, "responses that are not Node's own.", true);
    return;
  }
  if (res.finished || !req?.socket) return;
  const owed = owedOn.get(req) ?? owedOn.set(req, new OwedResponse(res));
  owed.addScopes(scopes);
  if (scopes.some(listeners.needEveryCall)) owed.reveal();
}

export const follower: Partial<RequestFollower> = {
  admitted: adopt,
  handedOn: (res) => owedOf(res)?.departure.onHandedOn(),
  left: (res) => owedOf(res)?.onClose(),
  answerDropped: (res) => owedOf(res)?.excuse(),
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
    // Node does nothing at all for a second `end` without data, and Koa makes one.
    const isIdle = method === 'end' && res.finished && (!args[0] || typeof args[0] === 'function');
    if (!owed || owed.isGivenUp || isIdle) return Reflect.apply(original, res, args);
    if (!owed.lease && !(isOfBody ? res.finished : res.headersSent)) {
      if (method !== 'end') return Reflect.apply(original, res, args);
      if (!owed.scopes.some(listeners.haveSeenNone)) {
        owed.endSite = siteOfCall(owed.scopes);
        return Reflect.apply(original, res, args);
      }
    }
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

/** The prototype lies below whatever middleware puts on each response, so the events are the real calls. */
function wrapClasses(ofResponses: object, ofRequests: object): void {
  for (const [method, hidden] of Object.entries(METHODS))
    if (method in ofResponses) patch(ofResponses, method, interceptorFor(method, hidden));
  interceptEmit(ofResponses, onResponseEvent);
  interceptEmit(ofRequests, onRequestEvent);
}

let isHttp2Wrapped = false;

/** Not before one is seen, since most programs never load node:http2. */
function wrapIfOfHttp2(res: object): boolean {
  if (!('stream' in res)) return false;
  const { Http2ServerRequest, Http2ServerResponse } = process.getBuiltinModule('node:http2');
  if (!isHttp2Wrapped) {
    wrapClasses(Http2ServerResponse.prototype, Http2ServerRequest.prototype);
    // Afterwards, a stream that the server has dropped looks like one that the client has.
    patch(Http2ServerResponse.prototype, 'destroy', (original, self, args) => {
      owedOf(self)?.excuse();
      return Reflect.apply(original, self, args);
    });
  }
  isHttp2Wrapped = true;
  return res instanceof Http2ServerResponse;
}

export function instrumentResponses(): void {
  if (isWrapped(NAMES[0])) return;
  registerNames(NAMES);
  wrapClasses(ServerResponse.prototype, IncomingMessage.prototype);
  patch(AbortController.prototype, 'abort', (original, self, args) => {
    onAbortSignalled();
    return Reflect.apply(original, self, args);
  });
  interceptEmit(process, (emit, self, args) => {
    if (args[0] === 'unhandledRejection') onUnhandledRejection(args[1]);
    return Reflect.apply(emit, self, args);
  });
  // For a server inside a scope, with no middleware to tell of its requests.
  interceptRequests(({ res }, proceed) => {
    const scopes = currentScopes();
    if (scopes) adopt(res, scopes);
    return proceed();
  });
  interceptEmit(Server.prototype, (emit, server, args) => {
    if (args[0] === 'stream' && (server as Server).listenerCount('request') === 0)
      warnBlind(
        currentScopes() ?? [],
        NAMES,
        "an HTTP/2 server that answers by 'stream' events rather than by 'request'.",
        true,
      );
    return Reflect.apply(emit, server, args);
  });
}
