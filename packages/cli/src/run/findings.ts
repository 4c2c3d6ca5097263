import { hintsFor } from '#checks';
import { culpritOf, messageLine, printable, retold, siteOf, type Violation } from '#core';
import type { Recorded } from '../trace/recording.js';
import { counted } from '../words.js';

const NAMES_KEPT = 1_000;
const NAMES_SHOWN = 5;

/** The violations of a run that have one cause at one line. */
export interface Finding {
  spec: string;
  kind: Violation['kind'];
  /** Such as `ended with a file still open`. */
  cause: string;
  at: string | undefined;
  /** The lines that have led there, in any of them. */
  frames: string[];
  count: number;
  tests: string[];
  requests: string[];
  /** Of the first. */
  message: string;
}

function subjectOf({ rmlProcess, rmlTest, rmlRequest }: Recorded): string {
  if (rmlRequest) return rmlTest ? `${rmlRequest}, in the test "${rmlTest}",` : rmlRequest;
  return rmlTest ? `The test "${rmlTest}"` : rmlProcess ? `Process ${rmlProcess}` : 'The run';
}

function addOnce(list: string[], item: string | undefined): void {
  if (item !== undefined && list.length < NAMES_KEPT && !list.includes(item)) list.push(item);
}

export class Findings {
  private readonly byCause = new Map<string, Finding>();

  constructor(private readonly accepts: (violation: Violation) => boolean) {}

  get all(): Finding[] {
    return [...this.byCause.values()];
  }

  /** `where` says where the thing was acquired, or the event made. */
  add(violation: Violation, where: Recorded): void {
    if (this.accepts(violation)) return;
    const { spec, kind, message } = violation;
    const culprit = culpritOf(violation);
    const { at, frames = [] } = (culprit && siteOf(culprit)) ?? {};
    const cause = message
      .split('\n', 1)[0]
      .slice('The trace '.length)
      .replace(/( at event \d+)? \([^(]*:\d+\)$/, '');
    const key = JSON.stringify([
      spec,
      cause,
      at,
      culprit?.name ?? culprit?.event,
      frames.find((frame) => frame.startsWith('through ')),
    ]);
    const told = (): string => retold(violation, subjectOf(where), hintsFor(violation, 'flags')).message;
    const finding = this.byCause.get(key) ?? {
      spec,
      kind,
      cause,
      at,
      frames: [],
      count: 0,
      tests: [],
      requests: [],
      message: told(),
    };
    this.byCause.set(key, finding);
    finding.count++;
    for (const frame of frames) addOnce(finding.frames, frame);
    addOnce(finding.tests, where.rmlTest);
    addOnce(finding.requests, where.rmlRequest);
  }
}

function listed(label: string, names: string[], noun: string): string[] {
  const shown = names.slice(0, NAMES_SHOWN).map((name, i) => messageLine(i === 0 ? label : '', name));
  return names.length > NAMES_SHOWN
    ? [...shown, messageLine('', `… and ${counted(names.length - NAMES_SHOWN, `more ${noun}`)}`)]
    : shown;
}

/** With every line that is not in its message already. One that `wasShown` is only named. */
export function describeFinding(finding: Finding, wasShown: boolean): string {
  const { message, cause, at, frames, count, tests, requests } = finding;
  const others = frames.filter((frame) => !message.includes(printable(frame)));
  return [
    wasShown ? printable(`As above: ${cause}${at ? `, at ${at}` : ''}`) : message,
    ...(count > 1 ? [messageLine('count', `${count} times`)] : []),
    ...others.map((frame, i) => messageLine(i === 0 ? 'also' : '', frame)),
    ...(tests.length > 1 ? listed('tests', tests, 'test') : []),
    ...(requests.length > 1 ? listed('requests', requests, 'request') : []),
  ].join('\n');
}
