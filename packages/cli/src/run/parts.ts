import type { IncomingMessage } from 'node:http';
import type { Event } from '#core';
import { hookLoadedRouters } from '#express';
import { Exchange, type Participant, pathOf, queryOf } from '#http';
import { interceptRequests } from '#instrument';
import {
  currentScope,
  currentScopes,
  INCIDENTAL,
  type Monitors,
  NO_REJECTIONS,
  type Reporter,
  runIn,
  Scope,
  type Waiter,
} from '#scope';
import { followTests } from '#test';
import { type Recorded, startMark } from '../trace/recording.js';
import type { RunScope } from './environment.js';

/** The tests and requests that an event has passed on its way to the process, as its recording is to name them. */
export const PASSED = Symbol('passed');
export type Passed = { [PASSED]?: Recorded };

/** Nothing waits for these verdicts, so they keep no process alive. */
const UNHURRIED: Waiter = { onWaiting() {}, giveUp() {}, letsProcessExit: true };

interface Recorder {
  write(marks: Recorded): void;
  onFirstJudged(): void;
}

let lastNumber = 0;

/** A test or a request of a recorded process. It has no monitors here: it names its events, and says when it is over. */
class Part implements Monitors {
  readonly verdict = 'currently_true';
  readonly scope: Scope;
  /** It has had events since it last said that it is over. */
  private readonly open: Set<number>;

  constructor(
    ofProcess: Scope,
    around: readonly Scope[],
    reporter: Reporter,
    private readonly marks: Recorded,
    private readonly write: (marks: Recorded) => void,
  ) {
    const { rules } = ofProcess;
    this.scope = new Scope(rules, this, reporter, around, true);
    this.open = new Set(rules.firstVerdicts.flatMap((verdict, i) => (verdict === 'currently_false' ? [i] : [])));
  }

  step(event: Event & Passed, audience: readonly number[]): typeof NO_REJECTIONS {
    const { scope } = this;
    const caller = currentScope();
    // A test is not excused by a later one, or by a hook of the suite, that clears up after it.
    const isTooLate =
      this.marks.rmlTest && scope.hasEnded && scope.pending.certain <= 1 && caller && !caller.lineage.includes(scope);
    if (isTooLate) {
      scope.reconcile();
      scope.blame(scope.owing());
    }
    for (const position of audience) this.open.add(position);
    event[PASSED] = { ...this.marks, ...event[PASSED] };
    return NO_REJECTIONS;
  }

  owes(position: number): boolean {
    return this.marks.rmlScope !== undefined && this.open.has(position);
  }

  end(position: number): undefined {
    this.open.delete(position);
    this.write({ ...this.marks, rmlEnd: this.scope.rules.specs[position].fingerprint });
  }
}

/** Under `--scope request`, a specification gets the events that it would under middleware. */
function participantOf(scope: Scope, { req, res }: Exchange, hasEvents: boolean): Participant {
  const tell = (event: object, among?: number[]): undefined => void (hasEvents && scope.hear(event, 'no', among));
  const url = req.url ?? '/';
  let isAborted = false;
  let route: unknown;
  tell({
    event: 'request',
    method: req.method,
    path: pathOf(url),
    query: { ...queryOf(url) },
    [INCIDENTAL]: ['query'],
  });
  return {
    scope,
    guard: { mayFail: false },
    onRoute(chosen) {
      if (hasEvents && chosen !== route)
        tell(
          { event: 'route', method: chosen.method, route: chosen.pattern, params: chosen.params },
          scope.rules.naming('route'),
        );
      route = chosen;
      return undefined;
    },
    onResponse() {},
    onAbort() {
      isAborted = true;
      tell({ event: 'abort' });
    },
    onClose(work) {
      if (!isAborted) tell({ event: 'response', status: res.statusCode });
      scope.end(work, UNHURRIED);
    },
    raise() {},
  };
}

/** Gives each test and each request of the process a scope. Those of the kind `judged` get monitors of their own. */
export function followParts(ofProcess: Scope, judged: RunScope, { write, onFirstJudged }: Recorder): void {
  const partFor = (kind: RunScope, subject: string, around: readonly Scope[], marks: Recorded): Scope => {
    // Where the process is judged as a whole, it does not matter which of its parts an event is charged to.
    const warn: Reporter['warn'] = (warning) =>
      void ((warning.blind || kind === judged) && ofProcess.reporter.warn(warning));
    if (kind === judged && lastNumber === 0) onFirstJudged();
    const reporter = { ...ofProcess.reporter, subject, warn, isRequest: kind === 'request' };
    return new Part(
      ofProcess,
      around,
      reporter,
      kind === judged ? { ...marks, ...startMark(ofProcess.rules), rmlScope: ++lastNumber } : marks,
      write,
    ).scope;
  };
  const labelOf = ({ method, url = '/' }: IncomingMessage): string =>
    `${method} ${ofProcess.rules.secrets.pathShown(pathOf(url))}`;

  let hasServed = false;
  interceptRequests(({ server, req, res }, proceed) => {
    // By its first request, a server has loaded its framework.
    if (!hasServed) hookLoadedRouters();
    hasServed = true;
    const exchange = Exchange.of(req, res);
    if (!currentScopes() || exchange.participants.length > 0) return proceed();
    const scope = partFor('request', labelOf(req), exchange.context.around ?? [], { rmlRequest: labelOf(req) });
    exchange.join(participantOf(scope, exchange, judged === 'request'));
    scope.handler = server.listeners('request')[0];
    return runIn(scope, proceed);
  });
  followTests((name) => {
    const scope = partFor('test', `the test "${name}"`, ofProcess.lineage, { rmlTest: name });
    return { scope, end: () => void scope.end('over', UNHURRIED) };
  });
}
