import { printable } from '#core';
import { type Context, currentContext, currentScopes, isRequest, type Scope, scopeBeingLeft } from '#scope';

const REMEDY = 'Wrap such a callback in req.rml.run() (ctx.rml.run() in Koa), or await a promise instead.';

/**
 * The async context that a request's code belongs in. The callback of a pooled connection or a shared queue has that of
 * whoever happened to open or to fill it, and would hand that on to the rest of the request.
 */
export class RequestContext {
  /** The scope of the last middleware to take the request on. */
  innermost: Scope | undefined = undefined;
  /** The scope that the server runs in, such as a test's. A kept-alive socket may bring a request's along. */
  private readonly outside = currentScopes()?.find((scope) => !isRequest(scope));
  private isDetached = false;

  /** The scopes that a new one for this request lies in. */
  get around(): readonly Scope[] | undefined {
    return this.innermost?.lineage ?? currentScopes()?.filter((scope) => !isRequest(scope));
  }

  get isCurrent(): boolean {
    const here = currentContext();
    return this.innermost !== undefined && !!here && (here.lineage.includes(this.innermost) || this.isAround(here));
  }

  forHandler(handler: { name: string } | undefined): Context {
    const context = this.afterHandler();
    if (handler && this.innermost) this.innermost.handler = handler;
    return context;
  }

  /** The context to go on in, now that the last handler has handed the request on. */
  afterHandler(): Context {
    const { innermost } = this;
    const here = currentContext();
    if (here === innermost && !this.isDetached) return here;
    this.isDetached ||= innermost !== undefined && scopeBeingLeft()?.lineage.includes(innermost) === true;
    if (this.isDetached) return null;
    if (!innermost) return here?.lineage.some(isRequest) ? this.outside : here;
    if (here?.lineage.includes(innermost)) return here;
    if (!this.isCurrent) {
      const name = innermost.handler?.name;
      const culprit = name ? `the middleware ${name}` : 'a middleware';
      this.warn(
        `${culprit} called next() from a callback that had lost the async context`,
        'What follows has it back, but',
      );
    }
    return innermost;
  }

  /** What has become of a handler's context, if a middleware has taken the request on since. */
  resumed(context: Context): Context {
    const { innermost } = this;
    return !innermost || this.isDetached || context?.lineage.includes(innermost) ? context : innermost;
  }

  /**
   * A request that is over answers no other, so its context can only have been left on a connection. One whose client
   * has left may still be at work.
   */
  onAnswered(): void {
    const here = currentContext();
    if (here?.work === 'over' && isRequest(here) && !this.isCurrent)
      this.warn(`the answer came from a callback with the async context of an earlier ${here.reporter.subject}`, 'So');
  }

  private isAround(scope: Scope): boolean {
    return isRequest(scope) && this.innermost?.lineage.includes(scope) === true;
  }

  private warn(what: string, lead: string): void {
    const reporter = this.innermost?.reporter;
    const message = `in ${reporter?.subject}, ${what}. ${lead} events in that callback go to the wrong request, or to none. ${REMEDY}`;
    reporter?.warn({ kind: 'lost context', message: printable(message) });
  }
}
