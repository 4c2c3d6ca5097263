import type { ServerResponse } from 'node:http';
import type { Site } from '#core';
import { announceImplied, Resources } from '#instrument';
import { afterIo, currentScope, Lease, type Scope } from '#scope';
import { Departure } from './departure.js';
import { hangSite } from './hang-site.js';

const NOBODY: readonly Scope[] = [];

class ResponseLease extends Lease {
  constructor(
    scopes: readonly Scope[],
    readonly res: ServerResponse,
    readonly isAbandoned: () => boolean,
  ) {
    super(scopes);
  }
}

export const responses = new Resources<ResponseLease>({
  impliedRelease: ({ res }) => ({ name: res.finished ? 'res.end' : 'res.abandon', args: [], target: res }),
  isReleased: (lease) => lease.res.finished || lease.isAbandoned(),
});

/** Those whose close is being announced. The rest of it, on the request and the socket, follows before the next turn. */
const closingNow = new Set<OwedResponse>();

/** Aborting a controller as the client leaves is how earlier middleware tells the handler of it. */
export function onAbortSignalled(): void {
  const scope = closingNow.size > 0 ? currentScope() : undefined;
  for (const owed of scope ? closingNow : []) if (scope?.lineage.includes(owed.scopes[0])) owed.excuse();
}

/**
 * A response is owed from the request's arrival until it ends, or until it is plain that nobody needs it.
 *
 * Nearly all are answered once, and in order. So the scopes may be told nothing until something else happens, and then
 * get the short of it: the beginning, and the end if there has been one.
 */
export class OwedResponse {
  readonly departure: Departure;
  scopes = NOBODY;
  /** Set once the scopes hear of every call. */
  lease: ResponseLease | undefined = undefined;
  /** Where it was ended, for when they are told of that later. */
  endSite: Site | undefined = undefined;
  /** They have been told that it is abandoned, so what is still written to it is of no concern. */
  isGivenUp = false;
  /** The program has begun to answer, or knows that the client has left. */
  private excused = false;
  private closed = false;

  constructor(private readonly res: ServerResponse) {
    this.departure = new Departure(res);
  }

  private abandons(): boolean {
    this.isGivenUp = this.closed && (this.excused || this.res.headersSent);
    return this.isGivenUp;
  }

  addScopes(scopes: readonly Scope[]): void {
    const added = this.scopes.length === 0 ? scopes : scopes.filter((scope) => !this.scopes.includes(scope));
    this.scopes = this.scopes.length === 0 ? added : [...added, ...this.scopes];
    if (this.lease) this.tell(added);
    else for (const scope of added) scope.holdings.set(this, this);
  }

  /** To its scopes it is something to look at before a verdict, until they have been told of it. */
  get released(): boolean {
    return this.lease !== undefined || this.res.finished;
  }

  look(): void {
    this.reveal();
  }

  reveal(): void {
    if (!this.lease) this.tell(this.scopes);
  }

  excuse(): void {
    this.excused = true;
    if (this.closed) for (const scope of this.scopes) scope.stir();
  }

  onClose(): void {
    if (this.closed || this.res.finished) return;
    this.closed = true;
    this.reveal();
    this.departure.afterClose(() => this.excuse());
    closingNow.add(this);
    afterIo(() => closingNow.delete(this));
  }

  private tell(scopes: readonly Scope[]): void {
    const { res } = this;
    const { method, url = '/', originalUrl = url } = res.req as { method?: string; url?: string; originalUrl?: string };
    this.lease?.release();
    this.lease = new ResponseLease(this.scopes, res, () => this.abandons());
    responses.hold(res, this.lease);
    announceImplied(scopes, {
      name: 'res.begin',
      args: [method, scopes[0]?.rules.secrets.pathShown(originalUrl.split('?', 1)[0])],
      target: res,
      site: hangSite(() => this.scopes[0]),
    });
    if (res.finished)
      responses.releaseUnseen(this.lease, { name: 'res.end', args: [], target: res, site: this.endSite });
  }
}
