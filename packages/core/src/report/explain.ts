import { unboundError } from '../check/program.js';
import { lookUp } from '../engine/binding.js';
import { expectationsOf, type Question, type Waiting } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import type { State } from '../engine/spine.js';
import { type Event, setField } from '../events/values.js';
import { type Equation, typeKey, variablesIn } from '../syntax/ast.js';
import { printable, shorten, showValue } from '../text/printable.js';
import type { Censor } from './censor.js';
import { jsonSafe } from './json-safe.js';
import {
  DEFAULT_SUBJECT,
  describeEvent,
  type Expectation,
  messageLine,
  type ReportedEvent,
  siteOf,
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
  /** The first of them, in the engine's terms. */
  first: Waiting | undefined;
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
  const { waiting, passedOver, stuckAt } = expectationsOf(state, question, machine);
  if (stuckAt && question === 'owed') throw unboundError(machine.program, stuckAt);
  // What looks most like the rejected event comes first, then what is already under way.
  const { fits } = machine.classifier;
  const rank = ({ atom, origin }: Waiting): number =>
    question === 'rejected' ? (atom.routes.some(({ shape }) => fits[shape]) ? 0 : 2) + (origin ? 0 : 1) : 0;
  const ranked = waiting.toSorted((a, b) => rank(a) - rank(b));
  const distinct = new Map<string, Expectation>();
  for (const expectation of ranked.map((item) => describe(item, machine, censor))) {
    const key = question === 'owed' ? `${expectation.since?.index} ${expectation.pattern}` : expectation.pattern;
    if (!distinct.has(key)) distinct.set(key, expectation);
  }
  const expected = [...distinct.values()].slice(0, most);
  return { expected, first: ranked[0], more: distinct.size - expected.length + passedOver };
}

function eventLines(label: string, event: ReportedEvent): string[] {
  const site = siteOf(event);
  return [messageLine(label, describeEvent(event)), ...(site ? [messageLine('', `at ${shorten(site, 300)}`)] : [])];
}

function headline(what: string, { expected }: Answer, { program }: Machine): string {
  const { line } = expected[0] ?? (program.equations.get('Main') as Equation).span;
  return printable(`${DEFAULT_SUBJECT} ${shorten(what, 200)} (${program.source.filename}:${line})`);
}

/** For the event that was classified last, which is also the last of `history`. */
export function explainRejection(state: State, history: History, machine: Machine, censor: Censor): Violation {
  const { program, classifier } = machine;
  const found = answer('rejected', state, machine, censor);
  const { expected, more } = found;
  const recent = history.recent.map((event) => censor.event(event));
  const event = recent[recent.length - 1];
  const wording = program.shapes
    .map(({ id, declaration }) => classifier.fits[id] && program.annotations.unexpected.get(declaration))
    .find(Boolean);

  const patterns = expected.slice(0, MOST_PRINTED).map(({ pattern }) => pattern);
  if (more > 0 || expected.length > MOST_PRINTED) patterns.push('…');
  const since = expected[0]?.since;
  const previous = recent.at(-2);
  const lines = [
    headline(wording || `broke the protocol at event ${history.count}`, found, machine),
    ...eventLines('got', event),
    messageLine('expected', patterns.join(' or ') || 'no further event'),
    ...(since ? eventLines('since', since.event) : []),
    ...(previous && since?.index !== history.count - 1 ? eventLines('after', previous) : []),
  ];
  return {
    kind: 'unexpected',
    message: lines.join('\n'),
    spec: program.source.filename,
    index: history.count,
    event,
    expected,
    recent,
  };
}

export function explainEnd(state: State, history: History, machine: Machine, censor: Censor): Violation {
  const { program } = machine;
  const found = answer('owed', state, machine, censor);
  const { expected, first } = found;
  const wording = first && program.annotations.missing.get(typeKey(first.atom.use.name, first.atom.use.args.length));
  const lines = [headline(wording ? `ended with ${wording}` : 'ended too early', found, machine)];
  for (const [i, { pattern, since }] of expected.slice(0, MOST_PRINTED).entries()) {
    const isLastOfItsOrigin = i === MOST_PRINTED - 1 || since?.index !== expected[i + 1]?.since?.index;
    lines.push(
      messageLine('expected', pattern),
      ...(since && isLastOfItsOrigin ? eventLines('since', since.event) : []),
    );
  }
  const more = found.more + Math.max(0, expected.length - MOST_PRINTED);
  if (more > 0) lines.push(messageLine('', `… and ${more} more`));
  if (expected.length === 0)
    lines.push(messageLine('expected', 'nothing: no continuation could be accepted from here'));
  const recent = history.recent.map((event) => censor.event(event));
  return { kind: 'incomplete', message: lines.join('\n'), spec: program.source.filename, expected, recent };
}
