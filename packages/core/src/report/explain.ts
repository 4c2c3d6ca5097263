import type { Origin } from '../engine/binding.js';
import type { Lateness } from '../engine/clocks.js';
import { type Expectations, expectationsOf, type RunningClock, type Waiting } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import type { State } from '../engine/spine/spine.js';
import { type Event, sameValue } from '../events/values.js';
import { type Equation, typeKey } from '../syntax/ast.js';
import type { Span } from '../text/diagnostics.js';
import { printable, shorten } from '../text/printable.js';
import { type Answer, answer, answerFrom } from './answer.js';
import type { Censor } from './censor.js';
import { nearMissLines } from './near-miss.js';
import { siteOf } from './site.js';
import { DEFAULT_SUBJECT, describeEvent, messageLine, type ReportedEvent, type Violation } from './violation.js';

const MOST_PRINTED = 5;

/** The last events of a trace, oldest first, and how many it has had. */
export interface History {
  recent: Event[];
  count: number;
}

function keyOf({ atom: { use } }: Waiting): string {
  return typeKey(use.name, use.args.length);
}

/** In the specification's own words, if it has any for them. */
function namesOf({ expected, waiting }: Answer, { program }: Machine, prefix = ''): string[] {
  return expected.map(({ pattern }, i) => program.annotations.expected.get(keyOf(waiting[i])) ?? prefix + pattern);
}

function isAboutAny({ atom, env }: Waiting, values: unknown[]): boolean {
  const bound = atom.inputs.map((input) => input.read(env)).filter((value) => value !== undefined);
  return bound.some((value) => values.some((other) => sameValue(value, other)));
}

function eventLines(label: string, event: ReportedEvent): string[] {
  const { at, frames = [] } = siteOf(event) ?? {};
  const places = [...(at ? [`at ${at}`] : []), ...frames];
  return [messageLine(label, describeEvent(event)), ...places.map((place) => messageLine('', shorten(place, 300)))];
}

function headline(what: string, { source, line }: Span): string {
  return printable(`${DEFAULT_SUBJECT} ${shorten(what, 200)} (${source.filename}:${line})`);
}

function placeOf({ waiting }: Answer, { program }: Machine): Span {
  return (waiting[0]?.atom.use ?? (program.equations.get('Main') as Equation)).span;
}

function windowLines({ clock, timer: { origin } }: RunningClock, censor: Censor): string[] {
  const during = messageLine('during', `the ${clock.duration} from ${origin ? `event ${origin.index}` : 'the start'}`);
  return [during, ...(origin ? eventLines('since', censor.event(origin.event)) : [])];
}

/** For the event that was classified last, which is also the last of `history`. */
export function explainRejection(
  state: State,
  history: History,
  machine: Machine,
  censor: Censor,
): [Violation, concerned: Origin | null] {
  const { program, classifier } = machine;
  const searched = expectationsOf(state, 'rejected', machine);
  const found = answerFrom('rejected', searched, machine, censor);
  const { window, exhausted } = found.waiting.length === 0 ? searched : ({} as Expectations);
  const spent = exhausted && answerFrom('next', { waiting: [exhausted], passedOver: 0 }, machine, censor);
  const { expected, more } = found;
  const recent = history.recent.map((event) => censor.event(event));
  const event = recent[recent.length - 1];
  const wording = program.shapes
    .map(({ id, declaration }) => classifier.fits[id] && program.annotations.unexpected.get(declaration))
    .find(Boolean);

  const patterns = spent
    ? namesOf(spent, machine, 'no further ')
    : [...new Set(namesOf(found, machine).slice(0, MOST_PRINTED))];
  if (more > 0 || expected.length > MOST_PRINTED) patterns.push('…');
  // Where the headline says what was done to a thing, what is expected of other things is beside the point.
  const named = classifier.captured.flatMap((values, id) => (classifier.fits[id] ? values : []));
  const concerned = found.waiting.find((item) => isAboutAny(item, named));
  const isRelated = (item: Waiting): boolean => (concerned ? item === concerned : !item.isApart);
  const related = wording && named.length > 0 && !spent ? found.waiting.findIndex(isRelated) : 0;
  const since = window ? undefined : (spent ?? found).expected[related]?.since;
  const previous = recent.at(-2);
  const expectation =
    related < 0
      ? messageLine('', 'nothing more was expected')
      : messageLine('expected', patterns.join(' or ') || 'no further event');
  // Of a specification that only forbids, as `bad >> empty` does, the headline has said everything.
  const main = program.equations.get('Main')?.body;
  const isForbidden = Boolean(wording) && main?.kind === 'filter' && main.left.kind === 'empty';
  const lines = [
    headline(
      wording || `broke the protocol at event ${history.count}`,
      spent || !window ? placeOf(spent ?? found, machine) : window.clock.span,
    ),
    ...eventLines('got', event),
    ...(isForbidden ? [] : [expectation]),
    ...nearMissLines(searched.waiting, found.waiting[0], event, classifier, censor),
    ...(window ? windowLines(window, censor) : []),
    ...(since ? eventLines('since', since.event) : []),
    ...(previous && !isForbidden && since?.index !== history.count - 1 ? eventLines('after', previous) : []),
  ];
  const violation: Violation = {
    kind: 'unexpected',
    message: lines.join('\n'),
    spec: program.source.filename,
    index: history.count,
    event,
    expected,
    recent,
  };
  return [violation, concerned?.origin ?? null];
}

/** One obligation that is still open at the end of a trace. */
export interface Debt {
  origin: Origin | null;
  explain(): Violation;
}

/** All of them, oldest first, to be explained one by one. */
export function debtsOf(state: State, history: History, machine: Machine, censor: Censor): Debt[] {
  const { waiting, stuckAt } = expectationsOf(state, 'owed', machine, true);
  const byOrigin = new Map<Origin | null, Waiting[]>(waiting.length === 0 ? [[null, []]] : []);
  for (const item of waiting) byOrigin.get(item.origin)?.push(item) ?? byOrigin.set(item.origin, [item]);
  const explain = (own: Waiting[]): Violation =>
    explainOwed(
      answerFrom('owed', { waiting: own, passedOver: 0, stuckAt }, machine, censor),
      history,
      machine,
      censor,
    );
  return [...byOrigin]
    .map(([origin, own]) => ({ origin, explain: () => explain(own) }))
    .sort((a, b) => (a.origin?.index ?? 0) - (b.origin?.index ?? 0));
}

export function explainEnd(state: State, history: History, machine: Machine, censor: Censor): Violation {
  return explainOwed(answer('owed', state, machine, censor), history, machine, censor);
}

export function explainLateness(
  { clock, timer, owing }: Lateness<State>,
  history: History,
  machine: Machine,
  censor: Censor,
): Violation {
  const parts = owing.map((part) => expectationsOf(part, 'owed', machine));
  // The deadline counts from the event that started the clock, whatever bound the variables.
  const waiting = parts
    .flatMap((part) => part.waiting)
    .map((item) => ({ ...item, origin: timer.origin ?? item.origin }));
  const passedOver = parts.reduce((sum, part) => sum + part.passedOver, 0);
  const found = answerFrom('owed', { waiting, passedOver }, machine, censor);
  const missing = missingIn(found, machine);
  const first = headline(`missed a deadline of ${clock.duration}${missing ? `, with ${missing}` : ''}`, clock.span);
  return { ...owedViolation(first, found, history, machine, censor), kind: 'late', deadline: timer.deadline };
}

function missingIn({ waiting }: Answer, { program }: Machine): string | undefined {
  return waiting[0] && program.annotations.missing.get(keyOf(waiting[0]));
}

function explainOwed(found: Answer, history: History, machine: Machine, censor: Censor): Violation {
  const missing = missingIn(found, machine);
  const first = headline(missing ? `ended with ${missing}` : 'ended too early', placeOf(found, machine));
  return owedViolation(first, found, history, machine, censor);
}

function owedViolation(first: string, found: Answer, history: History, machine: Machine, censor: Censor): Violation {
  const { expected } = found;
  const names = namesOf(found, machine);
  const lines = [first];
  for (const [i, { since }] of expected.slice(0, MOST_PRINTED).entries()) {
    const isLastOfItsOrigin = i === MOST_PRINTED - 1 || since?.index !== expected[i + 1]?.since?.index;
    if (isLastOfItsOrigin || names[i] !== names[i + 1]) lines.push(messageLine('expected', names[i]));
    if (since && isLastOfItsOrigin) lines.push(...eventLines('since', since.event));
  }
  const more = found.more + Math.max(0, expected.length - MOST_PRINTED);
  if (more > 0) lines.push(messageLine('', `… and ${more} more`));
  if (expected.length === 0)
    lines.push(messageLine('expected', 'nothing: no continuation could be accepted from here'));
  const recent = history.recent.map((event) => censor.event(event));
  return { kind: 'incomplete', message: lines.join('\n'), spec: machine.program.source.filename, expected, recent };
}
