import { announceImplied, type CallSite, isHeard, siteOfCall } from '#instrument';
import { currentScopes, isRequest, type Scope } from '#scope';
import { Listeners } from '../listeners.js';

/** Who has made an outgoing request, and where. */
export interface Caller {
  readonly scopes: readonly Scope[];
  readonly site: CallSite | undefined;
}

/** The one who is making a wrapped call now, if anybody cares. */
export function callerNow(): Caller | undefined {
  const scopes = currentScopes();
  if (!scopes || !(isHeard(scopes, 'outgoing.response') || isHeard(scopes, 'outgoing.request'))) return undefined;
  return { scopes, site: siteOfCall(scopes) };
}

/** Without credentials, a query or a token in the path. */
function shown({ scopes }: Caller, url: string): string {
  const [, scheme = '', host = '', path = ''] = /^(\w+:\/\/)?(?:[^/?#]*@)?([^/?#]*)([^?#]*)/.exec(url) ?? [];
  return scheme + host + scopes[0].rules.secrets.pathShown(path);
}

export function announceRequest(caller: Caller, method: string, url: string): void {
  const { scopes, site } = caller;
  if (isHeard(scopes, 'outgoing.request'))
    announceImplied(scopes, { name: 'outgoing.request', args: [method, shown(caller, url)], site });
}

const listeners = new Listeners(['outgoing.response', 'outgoing.settle']);
let lastNumber = 0;

/** Nearly every body has been read by the end of its request, and then the ready-made check need never hear of it. */
function canWait(scopes: readonly Scope[]): boolean {
  const [scope] = scopes;
  const isOpenRequest = scopes.length === 1 && isRequest(scope) && !scope.hasEnded;
  return isOpenRequest && !listeners.needEveryCall(scope) && !listeners.haveSeenNone(scope);
}

/** A response body that its caller has to deal with. Nothing is hooked to see that: it is looked at before a verdict. */
export class OwedBody {
  released = true;
  private isTold = false;
  private readonly number = ++lastNumber;

  constructor(
    private readonly caller: Caller,
    private readonly described: [method: string, url: string],
    private readonly isSettled: (body: OwedBody) => boolean,
  ) {}

  /** At first, and again if whoever was reading it lets go. */
  owe(): void {
    const { scopes } = this.caller;
    if (!this.released) return;
    this.released = false;
    for (const scope of scopes) scope.holdings.set(this, this);
    if (canWait(scopes)) scopes[0].onEnd(lookAtHoldings);
    else this.tell();
  }

  look(): void {
    if (this.released) return;
    if (!this.isSettled(this)) {
      if (!this.isTold) this.tell();
      return;
    }
    if (this.isTold) announceImplied(this.caller.scopes, { name: 'outgoing.settle', args: [this.number] });
    this.released = true;
    this.isTold = false;
  }

  private tell(): void {
    const { caller, number, described } = this;
    const args = [described[0], shown(caller, described[1])];
    this.isTold = true;
    announceImplied(caller.scopes, { name: 'outgoing.response', args, result: number, site: caller.site });
  }
}

function lookAtHoldings(scope: Scope): void {
  scope.reconcile();
}
