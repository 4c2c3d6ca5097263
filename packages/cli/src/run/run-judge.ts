import fs from 'node:fs';
import {
  type Censor,
  type CompiledSpec,
  culpritOf,
  type Debt,
  type EngineMonitor,
  type Origin,
  siteOf,
  TextReader,
  type Violation,
} from '#core';
import { compileAccept, thingOf } from '#scope';
import { TraceChecker } from '../check/trace-checker.js';
import { explained, messageFor } from '../input-error.js';
import { EventSplitter } from '../trace/event-splitter.js';
import { readAlikeBy } from '../trace/fields.js';
import { PROCESS_FIELD, type Recorded, withoutMarks } from '../trace/recording.js';
import { Findings } from './findings.js';

/** Follows the trace that the processes of a run append to, and makes one finding of each mistake in it. */
export class RunJudge {
  readonly findings: Findings;
  /** Why the rest of the run has not been checked, if it has not. */
  failure: string | undefined;
  private readonly fd: number;
  private readonly buffer = Buffer.alloc(64 * 1024);
  private readonly reader = new TextReader();
  private readonly splitter: EventSplitter;
  private readonly checkers: TraceChecker[];
  /** Obligations that have been reported, or that a rejected event has left unmet. */
  private readonly reported = new WeakSet<Origin>();
  /** Which specification has reported each thing that is still held. */
  private readonly claims = new Map<string, CompiledSpec>();
  /** For each process, the line of its last event if that was rejected. */
  private readonly rejectedAt = new Map<unknown, string | undefined>();
  private rejection: string | undefined;

  constructor(specs: CompiledSpec[], trace: string, accepted: string[]) {
    this.findings = new Findings(compileAccept(accepted));
    try {
      this.fd = fs.openSync(trace, 'w+');
    } catch (error) {
      throw explained(error, `write ${trace}`);
    }
    this.checkers = specs.map((spec) => this.checkerOf(spec));
    this.splitter = new EventSplitter((event: Recorded, line) => {
      this.rejection = undefined;
      for (const checker of this.checkers) checker.take(event, line);
      if (!event.rmlEnd) this.rejectedAt.set(event.rmlProcess, this.rejection);
      return true;
    }, readAlikeBy(specs));
  }

  hasSeen(position: number): boolean {
    return this.checkers[position].events > this.checkers[position].unknown;
  }

  catchUp(): void {
    this.contained(() => {
      for (let length = fs.readSync(this.fd, this.buffer); length > 0; length = fs.readSync(this.fd, this.buffer)) {
        this.splitter.push(this.reader.read(this.buffer.subarray(0, length), false));
      }
    });
  }

  finish(): void {
    this.catchUp();
    fs.closeSync(this.fd);
    this.contained(() => {
      for (const checker of this.checkers) checker.finish();
    });
  }

  private checkerOf(spec: CompiledSpec): TraceChecker {
    const recorded = new WeakMap<object, Recorded>();
    const censor: Censor = {
      ...spec.censor,
      event(event) {
        const shown = spec.censor.event(withoutMarks(event));
        recorded.set(shown, event);
        return shown;
      },
    };
    const onLate = (violation: Violation): void =>
      this.findings.add(violation, recorded.get(culpritOf(violation) ?? {}) ?? {});
    return new TraceChecker(
      spec,
      { key: PROCESS_FIELD, skipUnknown: true, keepGoing: true, censor },
      {
        onFinding: ({ violation }) => violation.kind === 'late' && onLate(violation),
        onStep: ({ event, verdict }, monitor) => verdict === 'false' && this.onRejected(event, monitor),
        onEnd: (debts, key, where) => this.onEnd(spec, debts, key, where),
      },
    );
  }

  /** One line may make several calls, each of which is wrong for the same reason. */
  private onRejected(event: Recorded, { violation, lastConcerned }: EngineMonitor): void {
    const isRepeat = this.rejection !== undefined;
    this.rejection = siteOf(event)?.at;
    if (lastConcerned) this.reported.add(lastConcerned);
    const isSameLine = this.rejection !== undefined && this.rejection === this.rejectedAt.get(event.rmlProcess);
    if (violation && !isRepeat && !isSameLine) this.findings.add(violation, event);
  }

  private onEnd(spec: CompiledSpec, debts: Debt[], key: string | undefined, where: Recorded): void {
    for (const { origin, explain } of debts) {
      if (origin && this.reported.has(origin)) continue;
      if (origin) this.reported.add(origin);
      const violation = explain();
      const thing = thingOf(spec, violation);
      const claim = thing && `${key} ${thing}`;
      if (claim && !this.claims.has(claim)) this.claims.set(claim, spec);
      if (!claim || this.claims.get(claim) === spec) this.findings.add(violation, origin?.event ?? where);
    }
  }

  /** The program runs on, whatever happens to its monitors. */
  private contained(work: () => void): void {
    try {
      if (!this.failure) work();
    } catch (error) {
      this.failure = `${messageFor(error)?.replace(/^rml: /, '') ?? error}. The rest of the run is not checked`;
    }
  }
}
