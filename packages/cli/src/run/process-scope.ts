import fs from 'node:fs';
import { threadId } from 'node:worker_threads';
import { type CompiledSpec, type Event, printable } from '#core';
import { shownFrom } from '#instrument';
import { type Monitors, NO_REJECTIONS, outsideScopes, ownMonitors, type Reporter, type Rules, Scope } from '#scope';
import { type Recorded, recordedTime, startMark } from '../trace/recording.js';
import { type Briefing, isBlind, type Note, SCOPE_MET } from './environment.js';
import { followParts, PASSED, type Passed } from './parts.js';

// Taken before fs is wrapped.
const { openSync, writeSync } = fs;

export interface MonitoredProcess {
  scope: Scope;
  /** Is called now and then, since a process that is killed gets no last look. */
  look(): void;
  /** The process is exiting. */
  conclude(): void;
}

function complain(message: string): void {
  outsideScopes(() => console.error('%s', message));
}

/** Each line is written at once, so that even a killed process leaves it. */
function lineWriter(file: string): (data: object) => void {
  let fd: number | undefined;
  return (data) => {
    // Never created here: a process that outlives `rml run` must not leave a file behind.
    fd ??= openSync(file, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    const line = Buffer.from(`${JSON.stringify(data)}\n`);
    for (let written = 0; written < line.length; ) written += writeSync(fd, line, written);
  };
}

/** Turns all but violations into notes, each once. */
function noting(rules: Rules, subject: string, write: (note: Note) => void): Omit<Reporter, 'violation'> {
  const said = new Set<string>();
  const say = (kind: string, note: Note): void => {
    if (said.size < said.add(kind).size) write(note);
  };
  return {
    subject,
    warn: ({ kind, message, blind }) =>
      say(kind, { message, blind: blind && (blind.isCertain || blind.specs.map((spec) => rules.specs.indexOf(spec))) }),
    fault(error: unknown, source: string | CompiledSpec): void {
      const what =
        typeof source === 'string' ? `${source} failed` : `the monitor of ${source.filename} gave up, with no verdict`;
      say(what, { message: `${what}: ${error}`, blind: true });
    },
  };
}

function noteUnwrappedCalls({ rules, reporter }: Scope): void {
  for (const spec of rules.specs) {
    const message = rules.setting.blindSpotOf(spec);
    // What the specification has switched on itself is missing only where its library is.
    if (message && spec.program.annotations.instruments.length === 0)
      reporter.warn({ kind: message, message, blind: { specs: [spec], isCertain: false } });
  }
}

/** A whole process under `rml run`, whose monitors live there. */
export function recordingProcess(rules: Rules, briefing: Briefing): MonitoredProcess {
  const name = threadId === 0 ? String(process.pid) : `${process.pid}.${threadId}`;
  const [writeEvent, writeNote] = [briefing.trace, briefing.notes].map(lineWriter);
  const pseudonyms = rules.secrets.pseudonyms(briefing.salt);
  const note = (said: Partial<Note & typeof SCOPE_MET>): void => {
    try {
      writeNote(said);
    } catch {
      if (said.message) complain(printable(`rml: ${said.message}`));
    }
  };
  const reporter = noting(rules, `Process ${name}`, note);
  const start = startMark(rules);
  const record = (line: () => Recorded): void => {
    try {
      writeEvent({ ...start, ...line(), rmlProcess: name, rmlTime: recordedTime() });
    } catch (error) {
      scope.stopped = true;
      reporter.fault(error, `recording process ${name}`);
    }
  };
  const shown = new Set<number>();
  /** The first event of each specification shows that it sees something. */
  const isNews = (event: Event, position: number): boolean =>
    shown.size < shown.add(position).size || rules.specs[position].heeds(event);
  const recorder: Monitors = {
    verdict: 'currently_true',
    step(event: Event & Passed, audience: readonly number[]) {
      // As under middleware, what lies outside the requests or tests that are judged is of no concern.
      const isJudged = briefing.scope === 'process' || event[PASSED]?.rmlScope !== undefined;
      if (isJudged && (briefing.isKept || audience.some((position) => isNews(event, position))))
        record(() => Object.assign(rules.secrets.forRecording(event, pseudonyms), event[PASSED]));
      return NO_REJECTIONS;
    },
  };
  const scope = new Scope(rules, recorder, { ...reporter, violation() {} }, undefined, true);
  shownFrom.folder = briefing.folder;
  followParts(scope, briefing.scope, { write: (marks) => record(() => marks), onFirstJudged: () => note(SCOPE_MET) });
  const { exposure } = rules.secrets;
  if (exposure) reporter.warn({ kind: exposure, message: exposure });
  const look = (): void => {
    scope.reconcile();
    // Deadlines pass without an event.
    if (rules.timed.length > 0 && scope.hasHeard && !scope.stopped) record(() => ({}));
  };
  return { scope, look, conclude: () => noteUnwrappedCalls(scope) };
}

/** A whole process that judges itself when it exits. */
export function selfCheckingProcess(rules: Rules): MonitoredProcess {
  const notes: Note[] = [];
  let hasViolation = false;
  const reporter: Reporter = {
    ...noting(rules, 'The process', (note) => {
      notes.push(note);
      complain(printable(`rml: ${note.message}`));
    }),
    violation({ violation }) {
      hasViolation = true;
      complain(violation.message);
    },
  };
  const scope = new Scope(rules, ownMonitors(rules), reporter, undefined, true);
  const conclude = (): void => {
    scope.blame(scope.owing());
    noteUnwrappedCalls(scope);
    for (const sentence of rules.unseen()) complain(`rml: ${sentence}`);
    if (hasViolation || notes.some((note) => isBlind(note, (i) => rules.hasSeen(rules.specs[i]))))
      process.exitCode ||= 1;
  };
  return { scope, look: () => scope.reconcile(), conclude };
}
