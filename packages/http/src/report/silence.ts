import { type Rules, warnOnce } from '#scope';
import type { Findings } from './findings.js';

const REQUESTS_BEFORE_WARNING = 100;

/** Notices a middleware that checks less than it seems to. */
export class Silence {
  private keyless = 0;
  private hasHadKey = false;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
    private readonly routeSpecs: readonly number[],
  ) {}

  /** Call this before the request is counted. */
  onAdmitted(): void {
    const { rules, findings } = this;
    const { requests } = findings.counts;
    this.hasHadKey = true;
    if (requests === 0) for (const blindSpot of rules.blindSpots()) warnOnce(blindSpot);
    if (requests !== REQUESTS_BEFORE_WARNING) return;
    const routeless = this.routeless();
    // Where it is known why a specification sees nothing, that has been said.
    const explained = [...findings.warnings.values()].flatMap(({ blind }) => blind?.specs ?? []);
    if (routeless) {
      findings.warn({ kind: 'no route', message: routeless });
      explained.push(...this.routeSpecs.map((position) => rules.specs[position]));
    }
    for (const sentence of rules.unseen(explained))
      findings.notice(sentence, `after ${requests} requests, ${sentence}`);
  }

  onKeyless(): void {
    const message = ++this.keyless === REQUESTS_BEFORE_WARNING && this.neverKeyed();
    if (message) this.findings.warn({ kind: 'no key', message });
  }

  /** Why a run without violations has not shown that there are none. */
  blindSpots(): string[] {
    const { rules, findings } = this;
    const known = [...findings.warnings.values()].filter(
      ({ blind }) => blind && (blind.isCertain || !blind.specs.some((spec) => rules.hasSeen(spec))),
    );
    const others = [this.neverKeyed(), findings.warnings.has('no route') ? this.routeless() : undefined];
    return [...rules.blindSpots(), ...known.map(({ message }) => message), ...others.flatMap((text) => text ?? [])];
  }

  private neverKeyed(): string | undefined {
    if (this.hasHadKey || this.keyless === 0) return undefined;
    return `\`scope\` has given no key for any of ${this.keyless} requests, so none was checked. Mount the middleware after whatever the key comes from, such as the session.`;
  }

  private routeless(): string | undefined {
    if (this.routeSpecs.length === 0 || this.findings.hasSeenRoute) return undefined;
    return 'a specification names the `route` event, and no request has reached a route of a router that can be seen. Mount the middleware before the routes, or use the `request` event.';
  }
}
