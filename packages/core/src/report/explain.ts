import { unboundError } from '../check/program.js';
import { lookUp, type Origin } from '../engine/binding.js';
import { type Expectations, expectationsOf, type Question, type Waiting } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import type { State } from '../engine/spine.js';
import { type Event, sameValue, setField } from '../events/values.js';
import { type Equation, typeKey, variablesIn } from '../syntax/ast.js';
import { printable, shorten, showValue } from '../text/printable.js';
import type { Censor } from './censor.js';
import { jsonSafe } from './json-safe.js';
import { siteOf } from './site.js';
import {
  DEFAULT_SUBJECT,
  describeEvent,
  type Expectation,
  messageLine,
  type ReportedEvent,
  type Violation,
} from './violation.js';

const MOST_EXPECTED = 10;
const MOST_PRINTED = 5;

/** The last events of a trace, oldest first, and how many it has had. */
export interface History {
  recent: Event[];
  count: number;
}

function describe({ atom, env, origin }: Waiting, machine: Machine, censor: Censor): Expectation {
  const { name, args, span } = atom.use;
  const bindings: Expectation['bindings'] = {};
  const values = new Map<unknown, unknown>();
  for (const { expression, distance, compute } of atom.inputs) {
    const bound = distance < 0 ? compute(env) : lookUp(env, distance).value;
    const names = variablesIn(expression).map((variable) => variable.name);
    const value = bound === undefined ? undefined : censor.value(bound, names);
    values.set(expression.kind === 'variable' ? expression.name : expression, value);
    if (expression.kind === 'variable' && value !== undefined) setField(bindings, expression.name, jsonSafe(value));
  }
  const shown = args.map((arg) => {
    const value = arg.kind === 'literal' ? arg.value : values.get(arg.kind === 'variable' ? arg.name : arg);
    return value === undefined
      ? shorten(machine.program.source.text.slice(arg.span.start, arg.span.end), 60)
      : showValue(value, 60);
  });
  const pattern = shorten(printable(args.length > 0 ? `${name}(${shown.join(', ')})` : name), 300);
  const since = origin && { since: { index: origin.index, event: censor.event(origin.event) } };
  return { pattern, bindings, line: span.line, column: span.column, ...since };
}

interface Answer {
  expected: Expectation[];
  /** The same, in the engine's terms. */
  waiting: Waiting[];
  /** How many more there are; for a question other than 'owed', only whether there are any. */
  more: number;
}

export function answer(
  question: Question,
  state: State,
  machine: Machine,
  censor: Censor,
  most = MOST_EXPECTED,
): Answer {
  return answerFrom(question, expectationsOf(state, question, machine), machine, censor, most);
}

function answerFrom(
  question: Question,
  found: Expectations,
  machine: Machine,
  censor: Censor,
  most = MOST_EXPECTED,
): Answer {
  const { waiting, passedOver, stuckAt } = found;
  if (stuckAt && question === 'owed') throw unboundError(machine.program, stuckAt);
  // What looks most like the rejected event comes first, then what is already under way.
  const { fits } = machine.classifier;
  const rank = ({ atom, origin }: Waiting): number =>
    question === 'rejected' ? (atom.routes.some(({ shape }) => fits[shape]) ? 0 : 2) + (origin ? 0 : 1) : 0;
  const ranked = waiting.toSorted((a, b) => rank(a) - rank(b));
  const distinct = new Map<string, [Expectation, Waiting]>();
  for (const item of ranked) {
    const expectation = describe(item, machine, censor);
    const key = question === 'owed' ? `${expectation.since?.index} ${expectation.pattern}` : expectation.pattern;
    if (!distinct.has(key)) distinct.set(key, [expectation, item]);
  }
  const kept = [...distinct.values()].slice(0, most);
  const more = distinct.size - kept.length + passedOver;
  return { expected: kept.map(([expectation]) => expectation), waiting: kept.map(([, item]) => item), more };
}

function keyOf({ atom: { use } }: Waiting): string {
  return typeKey(use.name, use.args.length);
}

/** In the specification's own words, if it has any for them. */
function namesOf({ expected, waiting }: Answer, { program }: Machine): string[] {
  return expected.map(({ pattern }, i) => program.annotations.expected.get(keyOf(waiting[i])) ?? pattern);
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

function headline(what: string, { expected }: Answer, { program }: Machine): string {
  const { line } = expected[0] ?? (program.equations.get('Main') as Equation).span;
  return printable(`${DEFAULT_SUBJECT} ${shorten(what, 200)} (${program.source.filename}:${line})`);
}

/** For the event that was classified last, which is also the last of `history`. */
export function explainRejection(
  state: State,
  history: History,
  machine: Machine,
  censor: Censor,
): [Violation, concerned: Origin | null] {
  const { program, classifier } = machine;
  const found = answer('rejected', state, machine, censor);
  const { expected, more } = found;
  const recent = history.recent.map((event) => censor.event(event));
  const event = recent[recent.length - 1];
  const wording = program.shapes
    .map(({ id, declaration }) => classifier.fits[id] && program.annotations.unexpected.get(declaration))
    .find(Boolean);

  const patterns = [...new Set(namesOf(found, machine).slice(0, MOST_PRINTED))];
  if (more > 0 || expected.length > MOST_PRINTED) patterns.push('…');
  // Where the headline says what was done to a thing, what is expected of other things is beside the point.
  const named = classifier.captured.flatMap((values, id) => (classifier.fits[id] ? values : []));
  const concerned = found.waiting.find((item) => isAboutAny(item, named));
  const isRelated = (item: Waiting): boolean => (concerned ? item === concerned : !item.isApart);
  const related = wording && named.length > 0 ? found.waiting.findIndex(isRelated) : 0;
  const since = expected[related]?.since;
  const previous = recent.at(-2);
  const expectation =
    related < 0
      ? messageLine('', 'nothing more was expected')
      : messageLine('expected', patterns.join(' or ') || 'no further event');
  // Of a specification that only forbids, as `bad >> empty` does, the headline has said everything.
  const main = program.equations.get('Main')?.body;
  const isForbidden = Boolean(wording) && main?.kind === 'filter' && main.left.kind === 'empty';
  const lines = [
    headline(wording || `broke the protocol at event ${history.count}`, found, machine),
    ...eventLines('got', event),
    ...(isForbidden ? [] : [expectation]),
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

function explainOwed(found: Answer, history: History, machine: Machine, censor: Censor): Violation {
  const { program } = machine;
  const { expected, waiting } = found;
  const names = namesOf(found, machine);
  const wording = waiting[0] && program.annotations.missing.get(keyOf(waiting[0]));
  const lines = [headline(wording ? `ended with ${wording}` : 'ended too early', found, machine)];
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
  return { kind: 'incomplete', message: lines.join('\n'), spec: program.source.filename, expected, recent };
}
