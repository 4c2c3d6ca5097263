import { AsyncResource } from 'node:async_hooks';
import { type CompiledSpec, messageLine, SECRET, shorten, type Violation, ViolationError } from '#core';
import { after, type Finding, mapLeaves, outsideScopes, type Reporter, type Rules, type Warning } from '#scope';
import { type Framework, pathOf, type Route } from '../request/framework.js';
import { type Findings, violationChannel } from './findings.js';
import type { LineHunt } from './line-hunt.js';

export interface ReportingGuard {
  readonly rules: Rules;
  readonly findings: Findings;
  /** The status of the error that a violation raises. Without one, it raises none. */
  readonly refusalStatus: number | undefined;
  /** Its monitors hear of many requests. */
  readonly isShared: boolean;
  readonly framework: Pick<Framework<never>, 'errors'>;
  readonly hunt: LineHunt;
}

/** The request that is reported on. */
export interface Reported {
  readonly routePattern: string | undefined;
  /** Has the error take the place of a success response. Says whether it is in time for that. */
  failResponse(error: Error & { status: number }, failureFrom: number, onMissed: () => void): boolean;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** An error's message may end up on a page. This one tells of the rejected event, and of nobody else's. */
function ownPart({ message, expected }: Violation): string {
  const [own] = /^.*(\n {2}got .*(\n {12}at .*)?)?/.exec(message) as RegExpExecArray;
  const types = new Set(expected.map(({ pattern }) => pattern.replace(/\(.*/, '(…)')));
  return `${own}\n${messageLine('expected', [...types].join(' or ') || 'no further event')}`;
}

/** A request's way to report: to the middleware's findings, and under 'throw' to the client. */
export class RequestReporter implements Reporter {
  readonly isRequest = true;
  firstViolation: Violation | undefined = undefined;
  private routes: Route[] | undefined = undefined;
  /** Found before there was a route, by which repeats are told. */
  private heldBack: Violation[] | undefined = undefined;
  /** Lets subscribers see the request's tracing context, although a verdict comes from a timer. */
  private readonly context = violationChannel.hasSubscribers ? new AsyncResource('RmlRequest') : undefined;

  constructor(
    private readonly guard: ReportingGuard,
    private readonly request: Reported,
    private readonly method: string,
    private readonly target: string,
  ) {}

  get subject(): string {
    return `${this.method} ${shorten(this.shownPath(pathOf(this.target)), 200)}`;
  }

  get refuse(): Reporter['refuse'] {
    return this.guard.refusalStatus === undefined ? undefined : (finding) => this.errorFor(finding);
  }

  onRoute(route: Route): void {
    this.routes = this.routes ? [...this.routes, route] : [route];
    this.logHeldBack();
  }

  /** Without what its routes show to be secret, such as the token of `/reset/:token`. */
  shownPath(path: string): string {
    const { secrets } = this.guard.rules;
    const hidden = (this.routes ?? [])
      .flatMap(({ params }) => Object.entries(params))
      .flatMap(([name, value]) => (value && secrets.isSecretAt(['params', name]) ? [value].flat() : []))
      .flatMap((value) => String(value).split('/').filter(Boolean));
    const isHidden = (segment: string): boolean => hidden.some((value) => decoded(segment).includes(value));
    return secrets.pathShown(path.replace(/[^/]+/g, (segment) => (isHidden(segment) ? SECRET : segment)));
  }

  violation(finding: Finding): void {
    const { findings, refusalStatus, hunt } = this.guard;
    const violation = hunt.onViolation(this.told(finding.violation), this.request.routePattern);
    this.firstViolation ??= violation;
    const isToLog = this.context
      ? this.context.runInAsyncScope(findings.violation, findings, violation)
      : findings.violation(violation);
    if (isToLog) this.logWhenRouted(violation);
    if (refusalStatus === undefined) return;
    const log = (): void => findings.logViolation(violation, this.request.routePattern);
    // After an error that was thrown, a redirect is an error handler's answer.
    const isInTime = finding.isRefused
      ? this.request.failResponse(this.errorFor(finding), 300, () => {})
      : this.request.failResponse(this.errorFor(finding), 400, log);
    if (!isInTime) log();
  }

  logHeldBack(): void {
    const { heldBack } = this;
    this.heldBack = undefined;
    if (heldBack)
      for (const violation of heldBack)
        this.guard.findings.logViolation(this.told(violation), this.request.routePattern);
  }

  warn(warning: Warning): void {
    this.guard.findings.warn(warning);
  }

  fault(error: unknown, source: string | CompiledSpec): void {
    this.guard.findings.fault(error, source, this.subject);
  }

  /** Later events of this request would be judged without the lost ones. Gives the error, if the request is to fail. */
  storeFailed(cause: unknown, refuses: boolean): Error | undefined {
    this.guard.findings.storeFailed(cause, refuses);
    if (!refuses) return undefined;
    const message = 'the request cannot be checked, because the store of its monitor has failed';
    const error = this.withStatus(new Error(message, { cause }), 503);
    this.request.failResponse(error, 400, () => {});
    return error;
  }

  private logWhenRouted(violation: Violation): void {
    this.heldBack = [...(this.heldBack ?? []), violation];
    if (this.routes || violation.event?.event !== 'request') this.logHeldBack();
    else outsideScopes(() => after(() => this.logHeldBack(), this.guard.rules.grace).unref());
  }

  private told(violation: Violation): Violation {
    const path = pathOf(this.target);
    const shown = this.shownPath(path);
    const hide = (leaf: string | number): unknown => (typeof leaf === 'string' ? leaf.replaceAll(path, shown) : leaf);
    const masked = shown === path || path === '/' ? violation : (mapLeaves(violation, hide) as Violation);
    return { ...masked, request: { method: this.method, path: shown } };
  }

  private errorFor(finding: Finding): Error & { status: number } {
    const violation = this.told(finding.violation);
    const { isShared, framework, refusalStatus } = this.guard;
    const isPrivate = isShared || finding.involvesOthers || framework.errors?.areShownToClients;
    const error = new ViolationError(isPrivate ? { ...violation, message: ownPart(violation) } : violation);
    // Not among its keys, since some handlers answer with the error as JSON.
    if (isPrivate) Object.defineProperty(error, 'violation', { value: violation, enumerable: false });
    return this.withStatus(error, refusalStatus as number);
  }

  /** Frameworks differ in where they look for it. */
  private withStatus(error: Error, status: number): Error & { status: number } {
    const adapted = Object.assign(error, { status, statusCode: status, expose: false });
    this.guard.framework.errors?.adapt?.(adapted);
    this.guard.findings.raised.add(adapted);
    return adapted;
  }
}
