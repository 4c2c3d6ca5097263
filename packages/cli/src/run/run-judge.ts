import fs from 'node:fs';
import { hintsFor } from '#checks';
import { type CompiledSpec, printable, retold, TextReader } from '#core';
import { type Finding, PROCESS_FIELD, TraceChecker } from '../check/trace-checker.js';
import { explained, messageFor } from '../input-error.js';
import { EventSplitter } from '../trace/event-splitter.js';
import { counted } from '../words.js';
import { isBlind, type Note } from './environment.js';

const MOST_PRINTED = 20;

/** Follows the trace that the processes of a run append to, and prints violations as they appear in it. */
export class RunJudge {
  private readonly fd: number;
  private readonly buffer = Buffer.alloc(64 * 1024);
  private readonly reader = new TextReader();
  private readonly splitter: EventSplitter;
  private readonly checkers: TraceChecker[];
  private violations = 0;
  private hasFailed = false;

  constructor(
    private readonly specs: CompiledSpec[],
    trace: string,
  ) {
    try {
      this.fd = fs.openSync(trace, 'w+');
    } catch (error) {
      throw explained(error, `write ${trace}`);
    }
    const options = { key: PROCESS_FIELD, skipUnknown: true, keepGoing: true };
    this.checkers = specs.map(
      (spec) => new TraceChecker(spec, options, { onFinding: (finding) => this.print(finding) }),
    );
    this.splitter = new EventSplitter((event, line) => this.checkers.every((checker) => checker.take(event, line)));
  }

  catchUp(): void {
    this.contained(() => {
      for (let length = fs.readSync(this.fd, this.buffer); length > 0; length = fs.readSync(this.fd, this.buffer)) {
        this.splitter.push(this.reader.read(this.buffer.subarray(0, length), false));
      }
    });
  }

  /** Gives the exit code that the verdict calls for. */
  finish(notes: Note[]): number {
    this.catchUp();
    fs.closeSync(this.fd);
    const hasSeen = this.checkers.map((checker) => checker.events > checker.unknown);
    this.contained(() => {
      for (const [i, checker] of this.checkers.entries()) {
        if (!hasSeen[i]) console.error(printable(`rml: ${this.specs[i].filename} saw no event, so it checked nothing`));
        checker.finish();
      }
    });
    for (const message of new Set(notes.map((note) => note.message))) console.error(printable(`rml: ${message}`));
    this.hasFailed ||= notes.some((note) => isBlind(note, (i) => hasSeen[i]));
    if (this.violations > MOST_PRINTED)
      console.error(`rml: … and ${counted(this.violations - MOST_PRINTED, 'more violation')}`);
    return this.violations > 0 ? 1 : this.hasFailed ? 2 : 0;
  }

  /** The program runs on, whatever happens to its monitors. */
  private contained(work: () => void): void {
    try {
      if (!this.hasFailed) work();
    } catch (error) {
      this.hasFailed = true;
      console.error(`${messageFor(error) ?? printable(`rml: ${error}`)}\nrml: the rest of the run is not checked`);
    }
  }

  private print({ violation, key }: Finding): void {
    if (++this.violations > MOST_PRINTED) return;
    const subject = key === undefined ? 'The run' : `Process ${JSON.parse(key)}`;
    console.error(retold(violation, subject, hintsFor(violation, 'flags')).message);
  }
}
