import { announceImplied, type CallSite, isHeard, siteOfCall } from '#instrument';
import { currentScopes, type Scope } from '#scope';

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

let lastNumber = 0;

/** A response body that its caller has to deal with. Nothing is hooked to see that: it is looked at before a verdict. */
export class OwedBody {
  released = true;
  private readonly number = ++lastNumber;

  constructor(
    private readonly caller: Caller,
    private readonly described: [method: string, url: string],
    private readonly isSettled: (body: OwedBody) => boolean,
  ) {}

  /** At first, and again if whoever was reading it lets go. */
  owe(): void {
    const { caller, number, described } = this;
    const { scopes, site } = caller;
    if (!this.released) return;
    this.released = false;
    for (const scope of scopes) scope.holdings.set(this, this);
    const args = [described[0], shown(caller, described[1])];
    announceImplied(scopes, { name: 'outgoing.response', args, result: number, site });
  }

  look(): void {
    if (this.released || !this.isSettled(this)) return;
    this.released = true;
    announceImplied(this.caller.scopes, { name: 'outgoing.settle', args: [this.number] });
  }
}
