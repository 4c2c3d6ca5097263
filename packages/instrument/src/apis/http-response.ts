import diagnostics from 'node:diagnostics_channel';
import { type IncomingMessage, ServerResponse } from 'node:http';
import { currentScope, currentScopes } from '../scope/context.js';
import { afterIo } from '../scope/ending.js';
import { Lease } from '../scope/lease.js';
import { warnOnce } from '../scope/rules.js';
import type { Scope } from '../scope/scope.js';
import { announceImplied } from '../wrap/call.js';
import { observe, registerNames } from '../wrap/observe.js';
import { counted, type Interceptor, patch, type Undo } from '../wrap/patch.js';
import { Departure } from './departure.js';

/** Each method, and the position of the argument that holds header values or a body. */
const METHODS = {
  setHeader: 1,
  appendHeader: 1,
  removeHeader: undefined,
  writeHead: 1,
  flushHeaders: undefined,
  write: 0,
  end: 0,
};
const NAMES = ['begin', 'abandon', ...Object.keys(METHODS)].map((method) => `res.${method}`);
const REQUEST_START = 'http.server.request.start';

const leases = new WeakMap<object, ResponseLease>();
const closingNow = new Set<ResponseLease>();
let active = false;

/** The target as the client sent it: routers rewrite `url` on the way. */
export function targetOf(req: IncomingMessage): string {
  return (req as { originalUrl?: string }).originalUrl ?? req.url ?? '/';
}

/** A response is owed from the request's arrival until it ends, or until it is plain that nobody needs it. */
class ResponseLease extends Lease {
  abandoned = false;
  /** The program has begun to answer, or knows that the client has left. */
  private excused = false;
  private closed = false;
  private readonly departure: Departure;

  constructor(
    scopes: readonly Scope[],
    private readonly res: ServerResponse,
  ) {
    super(scopes);
    res.once('pipe', () => this.excuse());
    res.prependListener('close', () => this.onClose());
    this.departure = new Departure(res);
  }

  excuse(): void {
    this.excused = true;
    if (this.closed) for (const scope of this.scopes) scope.stir();
  }

  onClose(): void {
    if (this.closed) return;
    this.closed = true;
    if (this.released) return;
    this.departure.afterClose(() => this.excuse());
    // The rest of the close, on the request and the socket, follows before the next turn.
    closingNow.add(this);
    afterIo(() => closingNow.delete(this));
  }

  override release(): void {
    this.departure.stopWatching();
    super.release();
  }

  override reconcile(): void {
    if (this.released || !this.closed || !(this.excused || this.res.headersSent)) return;
    this.release();
    this.abandoned = true;
    announceImplied('res.abandon', this.scopes, [], this.res);
  }
}

/** Aborting a controller as the client leaves is how earlier middleware tells the handler of it. */
const excuseOnAbort: Interceptor = (original, self, args) => {
  const scope = closingNow.size > 0 ? currentScope() : undefined;
  for (const lease of scope ? closingNow : []) if (lease.scopes[0] === scope) lease.excuse();
  return Reflect.apply(original, self, args);
};

/** Makes the innermost of the scopes an owner of the response. Those around it have heard of it already, or will now. */
export function adoptResponse(res: ServerResponse, scopes: readonly Scope[]): void {
  if (!active || !scopes.some(({ rules }) => rules.wantsAny(NAMES))) return;
  if (!(res instanceof ServerResponse) || Object.getPrototypeOf(res).end !== ServerResponse.prototype.end) {
    warnOnce('the methods of this kind of response, such as an HTTP/2 one, are not instrumented');
    return;
  }
  if (res.writableEnded || !res.req.socket) return;
  const known = leases.get(res);
  const lease = known ?? new ResponseLease(scopes, res);
  const added = known ? scopes.filter((scope) => !known.scopes.includes(scope)) : scopes;
  if (known) {
    known.scopes = [...added, ...known.scopes];
    for (const scope of added) scope.hold(known);
  }
  leases.set(res, lease);
  announceImplied('res.begin', added, [res.req.method, targetOf(res.req).split('?', 1)[0]], res);
}

/** For a framework that has an answer ready, and drops it because the client has left. */
export function excuseResponse(res: ServerResponse): void {
  leases.get(res)?.excuse();
}

/** For a response that gets no 'close' of its own: one queued behind another, or one whose client had left already. */
export function responseClosed(res: ServerResponse): void {
  leases.get(res)?.onClose();
}

/** `end` calls `writeHead`, which may call `setHeader`. Only the outermost call is the program's. */
let inside: unknown;

function interceptorFor(method: string, secretAt: number | undefined): Interceptor {
  const observed = observe({
    name: `res.${method}`,
    // The callback of `write` or `end` may never come, and the protocol is about the order of the calls.
    api: 'sync',
    secretAt,
    leaseOf: (res) => {
      const lease = leases.get(res as object);
      return lease && !lease.abandoned ? lease : null;
    },
    describe(call, res, args) {
      call.target = res;
      const shown = args.filter((arg) => typeof arg !== 'function');
      return method === 'writeHead' && shown.length > 2 ? [shown[0], shown[2]] : shown;
    },
    showResult: (result) => (typeof result === 'boolean' ? result : null),
    settling(_call, lease, failure) {
      if (method === 'end' && !failure) lease?.release();
    },
  });
  return (original, res, args) => {
    if (inside === res) return Reflect.apply(original, res, args);
    const outer = inside;
    inside = res;
    try {
      return observed(original, res, args);
    } finally {
      inside = outer;
    }
  };
}

function onRequest(message: unknown): void {
  const scopes = currentScopes();
  if (scopes) adoptResponse((message as { request: IncomingMessage; response: ServerResponse }).response, scopes);
}

/** Wraps the prototype, below whatever middleware puts on each response, so that the events are the real calls. */
export const instrumentHttp: () => Undo = counted(() => {
  active = true;
  diagnostics.subscribe(REQUEST_START, onRequest);
  return [
    ...Object.entries(METHODS).map(([method, secretAt]) =>
      patch(ServerResponse.prototype, method, interceptorFor(method, secretAt)),
    ),
    patch(AbortController.prototype, 'abort', excuseOnAbort),
    registerNames(NAMES),
    () => {
      active = false;
      diagnostics.unsubscribe(REQUEST_START, onRequest);
    },
  ];
});
