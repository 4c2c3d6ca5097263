import { culpritOf, messageLine, siteOf, type Violation } from '#core';

const REQUESTS_PER_CAUSE = 1_000;
const MOST_CAUSES = 100;
/** These come from no line of the program. */
const OF_THE_REQUEST = ['request', 'route', 'response', 'abort'];

interface Hunt {
  method: string | undefined;
  route: string | undefined;
  /** `*` stands for any. */
  segments: string[];
  requestsLeft: number;
}

/** Stacks are too dear for every request. So once a cause has been seen, its route has them until the line is known. */
export class LineHunt {
  private readonly running = new Map<string, Hunt>();
  private readonly begun = new Set<string>();

  constructor(private readonly isAllowed: () => boolean) {}

  get isOn(): boolean {
    return this.running.size > 0;
  }

  /** Gives the violation as it is to be told. */
  onViolation(violation: Violation, route: string | undefined): Violation {
    const { spec, kind, expected, request } = violation;
    const culprit = culpritOf(violation);
    if (!culprit || OF_THE_REQUEST.includes(String(culprit.event)) || !this.isAllowed()) return violation;
    const shape = route?.replace(/[:*{][^/]*/g, '*') ?? request?.path.replace(/[^/]*[\d[][^/]*/g, '*') ?? '';
    const cause = JSON.stringify([spec, kind, expected[0]?.line, culprit.name, request?.method, shape]);
    if (siteOf(culprit)?.at) this.running.delete(cause);
    if (siteOf(culprit)?.at || this.begun.has(cause) || this.begun.size >= MOST_CAUSES) return violation;
    this.begun.add(cause);
    this.running.set(cause, {
      method: request?.method,
      route,
      segments: shape.split('/'),
      requestsLeft: REQUESTS_PER_CAUSE,
    });
    const note = `The line is not known. Up to ${REQUESTS_PER_CAUSE} further requests to this route get stacks, to find it.`;
    return { ...violation, message: `${violation.message}\n${messageLine('note', note)}` };
  }

  /** Whether a request for this path, or on this route, is to have stacks. If so, it is counted. */
  takes(method: string | undefined, place: string): boolean {
    const segments = place.split('/');
    for (const [cause, hunt] of this.running) {
      const isAlike = (segment: string, i: number): boolean => segment === '*' || segment === segments[i];
      const fits = place === hunt.route || (segments.length === hunt.segments.length && hunt.segments.every(isAlike));
      if (!fits || method !== hunt.method) continue;
      if (--hunt.requestsLeft === 0) this.running.delete(cause);
      return true;
    }
    return false;
  }
}
