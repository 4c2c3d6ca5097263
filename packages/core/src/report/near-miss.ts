// Why an event that looks like what was expected is not.
import type { Classifier } from '../engine/classifier.js';
import type { Waiting } from '../engine/expectations.js';
import { type Clause, slotOf } from '../events/clause.js';
import { evaluate } from '../events/evaluate.js';
import { failedConditions } from '../events/match.js';
import { isRecord, ownField, sameValue } from '../events/values.js';
import { type Expression, isTextFunction, operationsIn, type Shape, variablesIn } from '../syntax/ast.js';
import { textAt } from '../text/diagnostics.js';
import { shorten, showValue } from '../text/printable.js';
import { type Censor, SECRET } from './censor.js';
import { isNumberAsText, lookalikeNote, numberAsTextNote } from './lookalikes.js';
import { messageLine, type ReportedEvent } from './violation.js';

const MOST_CONDITIONS = 3;
const MOST_CLAUSES = 50;

interface Failure {
  clause: Clause;
  failed: Expression[];
  values: unknown[];
}

/** If the event that was classified last fits a shape of the type, with its arguments, and fails only conditions. */
export function failureOf({ atom, env }: Waiting, { read }: Classifier): Failure | undefined {
  const failures = atom.clauses.flatMap((clause) => {
    const captured = clause.goals.length > 0 && clause.shape && read(clause.shape);
    const failure =
      captured &&
      failedConditions(
        clause,
        atom.inputs.map((input) => input.read(env)),
        captured,
      );
    return failure ? { clause, ...failure } : [];
  });
  return failures.sort((a, b) => a.failed.length - b.failed.length)[0];
}

/** Calls `visit` with each literal and variable of the shape, and with what stands in its place. Says whether all pass. */
function everyLeaf(shape: Shape, value: unknown, visit: (leaf: Shape, value: unknown) => boolean): boolean {
  switch (shape.kind) {
    case 'choice':
      return shape.options.some((option) => everyLeaf(option, value, visit));
    case 'list':
      return shape.items
        .map((item, i) => everyLeaf(item, Array.isArray(value) ? value[i] : undefined, visit))
        .every(Boolean);
    case 'object':
      return shape.fields
        .map(({ key, shape: field }) => everyLeaf(field, isRecord(value) ? ownField(value, key) : undefined, visit))
        .every(Boolean);
    default:
      return visit(shape, value);
  }
}

/** By slot, what a report may show of the values that the clause was given. */
function givenValues({ atom, env }: Waiting, { constants }: Clause, censor: Censor): unknown[] {
  const shown = atom.inputs.map((input) => {
    const value = input.read(env);
    return value === undefined
      ? undefined
      : censor.value(
          value,
          variablesIn(input.expression).map(({ name }) => name),
        );
  });
  for (const [slot, value] of constants) shown[slot] = value;
  return shown;
}

/** The event's values are taken from the report's copy of it. What is worked out from a hidden value is hidden too. */
function shownValues(item: Waiting, { clause, values }: Failure, event: ReportedEvent, censor: Censor): unknown[] {
  const shown = givenValues(item, clause, censor);
  const slots = clause.slots.values();
  everyLeaf(clause.shape?.shape as Shape, event, (leaf, value) => {
    if (leaf.kind === 'variable') shown[slots.next().value as number] = value ?? (value === null ? null : SECRET);
    return true;
  });
  const hidesSome = shown.some((value, slot) => value !== undefined && !sameValue(value, values[slot]));
  return Array.from(values, (value, slot) => {
    if (shown[slot] !== undefined || value === undefined) return shown[slot];
    return hidesSome ? SECRET : value;
  });
}

function noteOn(condition: Expression, shown: unknown[]): string | undefined {
  const notes = operationsIn(condition).map(({ operator, operands }) => {
    const values = operands.map((operand) => evaluate(operand, (variable) => shown[slotOf(variable)]));
    if (operator === '==' || operator === '!=') return lookalikeNote(values[0], values[1]);
    if (operator === 'contains' && Array.isArray(values[0]))
      return values[0].map((item) => lookalikeNote(values[1], item)).find(Boolean);
    const text = isTextFunction(operator) ? undefined : values.find(isNumberAsText);
    return text && numberAsTextNote(text);
  });
  return notes.find(Boolean);
}

function conditionLines(condition: Expression, shown: unknown[]): string[] {
  const bound = variablesIn(condition).filter((variable) => shown[slotOf(variable)] !== undefined);
  const values = new Set(bound.map((variable) => `${variable.name} = ${showValue(shown[slotOf(variable)], 60)}`));
  const text = shorten(textAt(condition.span).replace(/\s*[\n\r]\s*/g, ' '), 200);
  const note = noteOn(condition, shown);
  return [
    messageLine('failed', values.size > 0 ? `${text}, where ${shorten([...values].join(', '), 300)}` : text),
    ...(note ? [messageLine('note', note)] : []),
  ];
}

/** If the event would fit the clause, were values that look alike the same. */
function lookalikeIn(item: Waiting, clause: Clause, event: ReportedEvent, censor: Censor): string | undefined {
  if (!clause.shape) return undefined;
  const given = givenValues(item, clause, censor);
  const slots = clause.slots.values();
  let note: string | undefined;
  const fits = everyLeaf(clause.shape.shape, event, (leaf, value) => {
    const expected =
      leaf.kind === 'literal' ? leaf.value : leaf.kind === 'variable' ? given[slots.next().value as number] : undefined;
    if (value === undefined || expected === undefined || sameValue(value, expected)) return value !== undefined;
    const own = lookalikeNote(value, expected);
    note ??= own;
    return own !== undefined;
  });
  return fits ? note : undefined;
}

/** `closest` is the one among `waiting` that is most like the event. */
export function nearMissLines(
  waiting: Waiting[],
  closest: Waiting | undefined,
  event: ReportedEvent,
  classifier: Classifier,
  censor: Censor,
): string[] {
  const failure = closest && failureOf(closest, classifier);
  if (failure) {
    const shown = shownValues(closest, failure, event, censor);
    return failure.failed.slice(0, MOST_CONDITIONS).flatMap((condition) => conditionLines(condition, shown));
  }
  for (const item of waiting) {
    for (const clause of item.atom.clauses.slice(0, MOST_CLAUSES)) {
      const note = lookalikeIn(item, clause, event, censor);
      if (note) return [messageLine('note', note)];
    }
  }
  return [];
}
