import type { Fields, ViolationError } from '#core';
import { announce, type Scope } from '../scope/scope.js';
import { callSite } from './call-site.js';
import { capture, captureErrorCode, identityOf, isObject } from './capture.js';

/** How a call's outcome arrives. */
export type Api = 'sync' | 'callback' | 'promise';

/** A wrapped method, as its events describe it. */
export interface Operation {
  name: string;
  /** It belongs to the user: its errors are told in full, and `onViolation: 'throw'` may refuse it. */
  isUsers?: boolean;
  /** The position of an argument that holds a body or parameters. It is left out unless a specification looks at it. */
  secretAt?: number;
}

let lastCallId = 0;

/** One call of a wrapped method: its two events, and the scopes that wait for it meanwhile. */
export class Call {
  /** The object that it was made on, for `targetId`. */
  target: unknown;
  /** Further fields for its events. */
  fields: Fields | undefined;
  site: string | undefined;
  done = false;
  /** Its callback is only presumed to be one, and may never be called, like the `next` of a middleware that refuses. */
  mayNeverEnd = false;
  private readonly id = ++lastCallId;
  private wantsPre = false;
  private wantsPost = false;
  private args: unknown[] | undefined;
  private argIds: unknown[] | undefined;

  constructor(
    private readonly operation: Operation,
    readonly scopes: readonly Scope[],
    public api: Api,
  ) {}

  /** Announces the call. Gives an error if a scope refuses it, and `refusable` allows that. */
  begin(args: unknown[], refusable = false): ViolationError | undefined {
    let wantsSite = false;
    let argsInspected = 0;
    for (const scope of this.scopes) {
      const interest = scope.rules.interestIn(this.operation.name);
      this.wantsPre ||= interest.pre;
      this.wantsPost ||= interest.post;
      wantsSite ||= (interest.pre || interest.post) && scope.wantsStacks;
      argsInspected = Math.max(argsInspected, interest.args);
    }
    // An outcome that a monitor wants is waited for in any case.
    this.mayNeverEnd &&= !this.wantsPost;
    for (const scope of this.scopes) this.count(scope, 1);
    if (!this.wantsPre && !this.wantsPost) return undefined;
    if (wantsSite) this.site ??= callSite();
    this.captureArguments(args, argsInspected);
    return this.wantsPre ? announce(this.scopes, this.event('func_pre'), refusable) : undefined;
  }

  /** `audience` may leave out scopes that ignore the resource. */
  succeed(result: unknown, refusable = false, audience = this.scopes, resultId?: number): ViolationError | undefined {
    let refusal: ViolationError | undefined;
    if (this.wantsPost && !this.done) {
      const event = this.event('func_post');
      event.res = capture(result);
      if (resultId !== undefined || isObject(result)) event.resultId = resultId ?? identityOf(result);
      refusal = announce(audience, event, refusable);
    }
    this.finish();
    return refusal;
  }

  fail(error: unknown, audience = this.scopes): void {
    if (this.wantsPost && !this.done) {
      const event = this.event('func_post');
      event.error = this.operation.isUsers ? capture(error) : captureErrorCode(error);
      announce(audience, event, false);
    }
    this.finish();
  }

  /** Ends the call without an outcome. */
  finish(): void {
    if (this.done) return;
    this.done = true;
    for (const scope of this.scopes) {
      this.count(scope, -1);
      scope.stir();
    }
  }

  private count(scope: Scope, change: number): void {
    if (this.mayNeverEnd) scope.perhapsPending += change;
    else scope.pending += change;
  }

  private captureArguments(args: unknown[], inspected: number): void {
    const { secretAt, isUsers } = this.operation;
    this.args = args.slice();
    let hasObjects = isUsers === true;
    for (let i = 0; i < args.length; i++) {
      const isHidden = i === secretAt && i >= inspected && args[i] != null && !ArrayBuffer.isView(args[i]);
      this.args[i] = isHidden ? '…' : capture(args[i]);
      hasObjects ||= isObject(args[i]);
    }
    if (hasObjects) this.argIds = args.map(identityOf);
  }

  private event(phase: 'func_pre' | 'func_post'): Fields {
    const event: Fields = { event: phase, name: this.operation.name, id: this.id, api: this.api, args: this.args };
    if (isObject(this.target)) event.targetId = identityOf(this.target);
    if (this.argIds) event.argIds = this.argIds;
    if (this.site) event.at = this.site;
    return this.fields ? Object.assign(event, this.fields) : event;
  }
}

/** Announces something that the program did not call, but that has happened, as if it were a call. */
export function announceImplied(name: string, scopes: readonly Scope[], args: unknown[], target?: object): void {
  const call = new Call({ name }, scopes, 'sync');
  call.target = target;
  // The stack would show whoever happened to notice.
  call.site = '';
  call.begin(args);
  call.succeed(undefined);
}
