// What a residual waits for, as users get it.
import { unboundError } from '../check/program.js';
import { lookUp } from '../engine/binding.js';
import { type Expectations, expectationsOf, type Question, type Waiting } from '../engine/expectations.js';
import type { Machine } from '../engine/machine.js';
import type { State } from '../engine/spine/spine.js';
import { setField } from '../events/values.js';
import { variablesIn } from '../syntax/ast.js';
import { positionOf, textAt } from '../text/diagnostics.js';
import { printable, shorten, showValue } from '../text/printable.js';
import type { Censor } from './censor.js';
import { jsonSafe } from './json-safe.js';
import { failureOf } from './near-miss.js';
import type { Expectation } from './violation.js';

const MOST_EXPECTED = 10;

function describe({ atom, env, origin }: Waiting, censor: Censor): Expectation {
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
    return value === undefined ? shorten(textAt(arg.span), 60) : showValue(value, 60);
  });
  const pattern = shorten(printable(args.length > 0 ? `${name}(${shown.join(', ')})` : name), 300);
  const since = origin && { since: { index: origin.index, event: censor.event(origin.event) } };
  return { pattern, bindings, ...positionOf(span), ...since };
}

export interface Answer {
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

export function answerFrom(
  question: Question,
  found: Expectations,
  machine: Machine,
  censor: Censor,
  most = MOST_EXPECTED,
): Answer {
  const { waiting, passedOver, stuckAt } = found;
  if (stuckAt && question === 'owed') throw unboundError(machine.program, stuckAt);
  // What looks most like the rejected event comes first, then what is already under way.
  const { classifier } = machine;
  const rankOf = (item: Waiting): number => {
    const failure = failureOf(item, classifier);
    if (failure) return -1 / failure.failed.length;
    return (item.atom.usual.routes.some(({ shape }) => classifier.fits[shape]) ? 0 : 2) + (item.origin ? 0 : 1);
  };
  const ranks = new Map(waiting.map((item) => [item, question === 'rejected' ? rankOf(item) : 0]));
  const ranked = waiting.toSorted((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number));
  const distinct = new Map<string, [Expectation, Waiting]>();
  for (const item of ranked) {
    const expectation = describe(item, censor);
    const key = question === 'owed' ? `${expectation.since?.index} ${expectation.pattern}` : expectation.pattern;
    if (!distinct.has(key)) distinct.set(key, [expectation, item]);
  }
  const kept = [...distinct.values()].slice(0, most);
  const more = distinct.size - kept.length + passedOver;
  return { expected: kept.map(([expectation]) => expectation), waiting: kept.map(([, item]) => item), more };
}
