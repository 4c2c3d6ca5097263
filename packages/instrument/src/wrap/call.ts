import { type Fields, isObject, SITE, type Site, type Sited } from '#core';
import {
  announce,
  currentScopes,
  INCIDENTAL,
  type Marks,
  OTHER_PARTY,
  outsideScopes,
  type Refusal,
  type Scope,
  type Stoppable,
  shared,
  UNREAD,
} from '#scope';
import { CallSite, type Locator } from '../sites/call-site.js';
import { HandlerSite } from '../sites/function-site.js';
import { capture, captureErrorCode, identityOf } from './capture.js';
import { entered } from './patch.js';

/** How a call's outcome arrives. */
export type Api = 'sync' | 'callback' | 'promise';

/** A wrapped method, as its events describe it. */
export interface Operation {
  name: string;
  /** It belongs to the user: its errors are told in full, and `onViolation: 'throw'` may refuse it. */
  isUsers?: boolean;
  /** Fields that all of its events have. */
  constants?: Fields;
  /** What an event shows of an argument that no specification looks at, such as a body or parameters. */
  showUnread?(arg: unknown, position: number): unknown;
}

const OF_THE_CALL = ['args', 'res', 'error'];

const calls = shared('calls', () => ({ lastId: 0 }));

/** Of the wrapped call that is beginning, if any of the scopes wants that. */
export function siteOfCall(scopes: readonly Scope[], fallback?: Locator): CallSite | undefined {
  return scopes.some((scope) => scope.wantsStacks) ? stackOfCall(scopes[0], fallback) : undefined;
}

/** The same, whether or not it does. */
export function stackOfCall({ handler }: Scope, fallback?: Locator): CallSite {
  return new CallSite(entered.wrapper, fallback ?? (handler && new HandlerSite(handler)));
}

function count(scopes: readonly Scope[], name: string, change: 1 | -1, mayNeverEnd: boolean): void {
  for (const scope of scopes) {
    const { audience } = scope.rules.interestIn(name);
    scope.pending.add(change, audience, mayNeverEnd);
    if (change < 0) scope.stir(audience);
  }
}

/** Holds up the verdicts of those scopes that speak of such calls, as a pending one would, until the result is called. */
export function expectCall(scopes: readonly Scope[], name: string): () => void {
  const waiting = scopes.filter(({ rules }) => rules.interestIn(name).audience.length > 0);
  count(waiting, name, 1, false);
  return () => count(waiting.splice(0), name, -1, false);
}

/** One call of a wrapped method: its two events, and the scopes that wait for it meanwhile. */
export class Call {
  /** The object that it was made on, for `targetId`. */
  target: unknown;
  /** Further fields for its events. */
  fields: Fields | undefined;
  /** `null` says that it has none. */
  site: Site | null | undefined;
  /** For when the user's code is not on its stack. */
  fallbackSite: Locator | undefined;
  /** Another scope, whose call this may be. */
  otherParty: Scope | undefined;
  done = false;
  /** Its callback is only presumed to be one, and may never be called, like the `next` of a middleware that refuses. */
  mayNeverEnd = false;
  private readonly id = ++calls.lastId;
  private wantsPre = false;
  private wantsPost = false;
  private wantsPlainPost = false;
  private isSiteRead = false;
  private args: unknown[] | undefined;
  private argIds: unknown[] | undefined;

  constructor(
    private readonly operation: Operation,
    readonly scopes: readonly Scope[],
    public api: Api,
  ) {}

  begin(args: unknown[], stoppable: Stoppable = 'no'): Refusal {
    let wantsSite = false;
    let argsInspected = 0;
    for (const scope of this.scopes) {
      const interest = scope.rules.interestIn(this.operation.name);
      this.wantsPre ||= interest.pre;
      this.wantsPost ||= interest.post;
      this.wantsPlainPost ||= interest.plainPost;
      wantsSite ||= (interest.pre || interest.post) && scope.wantsStacks;
      this.isSiteRead ||= interest.reads.has('at');
      argsInspected = Math.max(argsInspected, interest.args);
    }
    // An outcome that a monitor wants is waited for in any case.
    this.mayNeverEnd &&= !this.wantsPost;
    count(this.scopes, this.operation.name, 1, this.mayNeverEnd);
    if (!this.wantsPre && !this.wantsPost) return undefined;
    this.captureArguments(args, argsInspected);
    if (wantsSite && this.site === undefined && this.mayBeBlamed())
      this.site = siteOfCall(this.scopes, this.fallbackSite);
    return this.wantsPre ? announce(this.scopes, this.event('func_pre'), stoppable, this.operation.name) : undefined;
  }

  /** `audience` may leave out scopes that ignore the resource. */
  succeed(result: unknown, stoppable: Stoppable = 'no', audience = this.scopes, resultId?: number): Refusal {
    let refusal: Refusal;
    if (this.isOutcomeWanted) {
      const event = this.event('func_post');
      event.res = capture(result);
      if (resultId !== undefined || isObject(result)) event.resultId = resultId ?? identityOf(result);
      refusal = announce(audience, event, stoppable, this.operation.name);
    }
    this.finish();
    return refusal;
  }

  fail(error: unknown): void {
    if (this.isOutcomeWanted) {
      const event = this.event('func_post');
      event.error = this.operation.isUsers ? capture(error) : captureErrorCode(error);
      announce(this.scopes, event, 'no', this.operation.name);
    }
    this.finish();
  }

  /** Tells of something else about the call than its start or its outcome. */
  remark(event: string, fields: Fields): void {
    if (this.args) announce(this.scopes, Object.assign(this.event(event), fields), 'no');
  }

  /** Ends the call without an outcome. */
  finish(): void {
    if (this.done) return;
    this.done = true;
    count(this.scopes, this.operation.name, -1, this.mayNeverEnd);
  }

  private get isOutcomeWanted(): boolean {
    return !this.done && (this.fields ? this.wantsPost : this.wantsPlainPost);
  }

  /** A stack is dear, and many calls are filtered out, such as the `readFile` of each module that is loaded. */
  private mayBeBlamed(): boolean {
    if (this.wantsPost || this.isSiteRead) return true;
    const event = this.event('func_pre');
    return this.scopes.some(({ rules }) =>
      rules.interestIn(this.operation.name).audience.some((position) => rules.specs[position].heeds(event)),
    );
  }

  private captureArguments(args: unknown[], inspected: number): void {
    const { showUnread, isUsers } = this.operation;
    this.args = args.slice();
    let hasObjects = isUsers === true;
    for (let i = 0; i < args.length; i++) {
      this.args[i] = capture(showUnread && i >= inspected ? showUnread(args[i], i) : args[i]);
      hasObjects ||= isObject(args[i]);
    }
    if (hasObjects) this.argIds = args.map(identityOf);
  }

  private event(phase: string): Fields {
    const { name, isUsers, constants } = this.operation;
    const event: Fields & Marks & Sited = { event: phase, name, id: this.id, api: this.api, args: this.args };
    if (isObject(this.target)) event.targetId = identityOf(this.target);
    if (this.argIds) event.argIds = this.argIds;
    if (this.site) event[SITE] = this.site;
    if (this.isSiteRead && this.site?.at) event.at = this.site.at;
    if (isUsers) event[INCIDENTAL] = OF_THE_CALL;
    if (this.otherParty) event[OTHER_PARTY] = this.otherParty.reporter.subject;
    if (constants) Object.assign(event, constants);
    return this.fields ? Object.assign(event, this.fields) : event;
  }
}

/** Something that has happened without a wrapped call, as the call that would have done it. */
export interface ImpliedCall extends Partial<Pick<Call, 'target' | 'fields' | 'site' | 'otherParty'>> {
  name: string;
  args: unknown[];
  result?: unknown;
}

/** Whether any of the scopes would hear of such a call. */
export function isHeard(scopes: readonly Scope[], name: string): boolean {
  return scopes.some(({ rules }) => rules.interestIn(name).audience.length > 0);
}

/** The current scopes, if any of them would. */
export function scopesHearing(name: string): readonly Scope[] | undefined {
  const scopes = currentScopes();
  return scopes && isHeard(scopes, name) ? scopes : undefined;
}

export function announceImplied(scopes: readonly Scope[], { name, args, result, site, ...details }: ImpliedCall): void {
  // The stack and the context would show whoever happened to notice.
  const call = Object.assign(new Call({ name }, scopes, 'sync'), details, { site: site ?? null });
  outsideScopes(() => {
    call.begin(args);
    call.succeed(result);
  });
}

/** For `showUnread`: leaves out the data at one position. Of bytes, an event has only the length anyway. */
export function hidingAt(hidden: number): (arg: unknown, position: number) => unknown {
  return (arg, position) => (position === hidden && arg != null && !ArrayBuffer.isView(arg) ? UNREAD : arg);
}
