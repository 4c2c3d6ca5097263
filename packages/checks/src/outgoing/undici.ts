import diagnostics from 'node:diagnostics_channel';
import type { Readable } from 'node:stream';
import { entered, isHeard, onEmitterMade, patch } from '#instrument';
import { afterIo, currentScopes, type Scope } from '#scope';
import { announceRequest, type Caller, callerNow, OwedBody } from './body.js';
import { isStreamSettled } from './streams.js';

interface Request {
  method: string;
  origin: unknown;
  path: string;
  completed: boolean;
  aborted: boolean;
}

interface Message {
  response?: { statusCode: number };
  error?: unknown;
}

/** What undici says where it gives up a body because its response has been collected. That is a leak, not a release. */
export const COLLECTED = 'Response object has been garbage collected';

/** One request of undici's, which is also behind the global fetch. */
export class Transfer {
  /** The body, where that is a Node stream. */
  stream: Readable | undefined;
  isCollected = false;
  /** The wrapper of fetch speaks for it, and knows more. */
  isClaimed = false;
  private chunks = 0;
  private chunksAtLastLook = -1;
  private isPaused = false;

  constructor(
    readonly request: Request,
    readonly caller: Caller | undefined,
  ) {}

  get isEmpty(): boolean {
    return this.request.completed && this.chunks === 0;
  }

  onData(wantsMore: boolean): void {
    this.chunks++;
    this.isPaused = !wantsMore;
  }

  /** Whether it holds its socket, and nothing has been taken from it since this was last asked. */
  isStalled(): boolean {
    const { request, chunks, chunksAtLastLook } = this;
    if (request.completed || request.aborted || !this.isPaused) return this.isCollected;
    this.chunksAtLastLook = chunks;
    return chunksAtLastLook < 0 || chunks === chunksAtLastLook;
  }
}

const REDIRECTS = [301, 302, 303, 307, 308];

const counted = new WeakSet<object>();
const transfers = new WeakMap<Request, Transfer>();
/** How many calls of the wrapped fetch each scope is waiting for. Their requests have been told of. */
export const fetching = new WeakMap<Scope, number>();
/** The one whose headers have just come. Its body is made, and its promise resolved, before those of any other come. */
let answered: Transfer | undefined;

export function transferJustAnswered(): Transfer | undefined {
  return answered;
}

function onCreate(request: Request): void {
  const scopes = currentScopes();
  const isOfFetch = scopes !== undefined && (fetching.get(scopes[0]) ?? 0) > 0;
  entered.wrapper = onCreate;
  const caller = isOfFetch ? { scopes, site: undefined } : callerNow();
  transfers.set(request, new Transfer(request, caller));
  if (caller && !isOfFetch) announceRequest(caller, request.method, `${request.origin}${request.path}`);
  const prototype = Object.getPrototypeOf(request);
  // The first is its name since undici 8.
  const method = 'onResponseData' in prototype ? 'onResponseData' : 'onData';
  if (counted.has(prototype) || typeof prototype[method] !== 'function') return;
  counted.add(prototype);
  patch(prototype, method, (original, self, args) => {
    const wantsMore = Reflect.apply(original, self, args);
    transfers.get(self as Request)?.onData(wantsMore !== false);
    return wantsMore;
  });
}

function onHeaders(request: Request, status: number): void {
  const transfer = transfers.get(request);
  answered = transfer;
  afterIo(() => {
    if (answered === transfer) answered = undefined;
    if (!transfer?.caller || transfer.isClaimed || !isHeard(transfer.caller.scopes, 'outgoing.response')) return;
    // A redirect that is followed is handed to nobody, who could therefore not have read it.
    if (!transfer.stream && REDIRECTS.includes(status)) return;
    const isSettled = (body: OwedBody): boolean =>
      transfer.stream ? transfer.isEmpty || isStreamSettled(transfer.stream, body) : !transfer.isStalled();
    new OwedBody(transfer.caller, [request.method, `${request.origin}${request.path}`], isSettled).owe();
  });
}

/** Every copy of undici speaks on the same channels. */
export function followUndici(): void {
  const on = (name: string, listener: (request: Request, message: Message) => void): void =>
    diagnostics.subscribe(`undici:request:${name}`, (message) => listener(Object(message).request, message as Message));
  on('create', onCreate);
  on('headers', (request, { response }) => onHeaders(request, response?.statusCode ?? 0));
  on('error', (request, { error }) => {
    const transfer = transfers.get(request);
    if (transfer && error === COLLECTED) transfer.isCollected = true;
  });
  onEmitterMade((made) => {
    if (answered && 'dump' in made && 'bodyUsed' in made) answered.stream ??= made as unknown as Readable;
  });
}
