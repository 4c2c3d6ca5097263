import fs from 'node:fs';
import { threadId } from 'node:worker_threads';
import { type CompiledSpec, type Event, ownField, printable, siteOf, type Violation } from '#core';
import { detach, MonitoredScope, type Rules, Scope } from '#instrument';
import { PROCESS_FIELD } from '../check/trace-checker.js';

// Taken before fs is wrapped.
const { openSync, writeSync } = fs;

function complain(message: string): void {
  detach(() => console.error(message));
}

/** A whole process under `rml run`. Each event is written at once, so that even a killed process leaves its trace. */
export class RecordingScope extends Scope {
  private fd: number | undefined;
  private hasFailed = false;
  private readonly name = threadId === 0 ? String(process.pid) : `${process.pid}.${threadId}`;

  constructor(
    rules: Rules,
    private readonly trace: string,
  ) {
    super(rules, undefined, true);
  }

  hear(event: Event): undefined {
    if (this.hasFailed || this.rules.audienceOf(event).length === 0) return;
    try {
      // Never created here: a process that outlives `rml run` must not leave a file behind.
      this.fd ??= openSync(this.trace, fs.constants.O_WRONLY | fs.constants.O_APPEND);
      const line = Buffer.from(
        `${JSON.stringify({ ...event, at: ownField(event, 'at') ?? siteOf(event), [PROCESS_FIELD]: this.name })}\n`,
      );
      for (let written = 0; written < line.length; ) written += writeSync(this.fd, line, written);
    } catch (error) {
      this.fault(error);
    }
  }

  fault(error: unknown): void {
    this.hasFailed = true;
    complain(printable(`rml: process ${this.name} is no longer monitored: ${error}`));
  }
}

/** A whole process that judges itself when it exits. */
export class SelfCheckingScope extends MonitoredScope {
  protected readonly subject = 'The process';
  private hasFailed = false;

  constructor(rules: Rules) {
    super(rules, undefined, true);
  }

  /** Returns whether the process kept to its specifications. */
  conclude(): boolean {
    this.blame();
    for (const sentence of this.rules.unseen()) complain(`rml: ${sentence}`);
    return !this.hasFailed;
  }

  protected report(violation: Violation): void {
    this.hasFailed = true;
    complain(violation.message);
  }

  protected override adviceOn(): string[] {
    return [];
  }

  monitorFailed(error: unknown, spec: CompiledSpec): void {
    this.fault(`the monitor of ${spec.filename} gave up, with no verdict: ${error}`);
  }

  fault(error: unknown): void {
    this.hasFailed = true;
    complain(printable(`rml: ${error}`));
  }

  // Its work ends with the process, so there is never anything to wait for.
  giveUp(): void {}
  onWaiting(): void {}
}
