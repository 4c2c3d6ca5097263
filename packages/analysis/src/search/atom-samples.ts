import {
  type Clause,
  type Event,
  type Expression,
  evaluate,
  findUnsolvable,
  isRecord,
  LimitError,
  slotOf,
  solveClause,
  variablesIn,
} from '#core';
import { valuesFitting } from './shape-samples.js';

const MOST_ATTEMPTS = 400;
const MOST_PER_CLAUSE = 6;

/** The values at which an expression may change its answer, and their neighbours. */
export function telltaleValues(expression: Expression, compute: (part: Expression) => unknown): unknown[] {
  const value = compute(expression);
  const inner =
    expression.kind === 'operation' ? expression.operands.flatMap((operand) => telltaleValues(operand, compute)) : [];
  if (value === undefined || Number.isNaN(value) || (typeof value === 'boolean' && expression.kind === 'operation'))
    return inner;
  return [...(typeof value === 'number' ? [value, value + 1, value - 1] : [value]), ...inner];
}

/** Every way to pick one candidate for each place, those near the front of the lists first. */
function* combinations(candidates: unknown[][]): Generator<unknown[]> {
  function* summingTo(place: number, sum: number): Generator<unknown[]> {
    if (place === candidates.length) {
      if (sum === 0) yield [];
      return;
    }
    const room = candidates.slice(place + 1).reduce((total, list) => total + list.length - 1, 0);
    for (let i = Math.max(0, sum - room); i <= Math.min(sum, candidates[place].length - 1); i++) {
      for (const rest of summingTo(place + 1, sum - i)) yield [candidates[place][i], ...rest];
    }
  }
  const largest = candidates.reduce((total, list) => total + list.length - 1, 0);
  for (let sum = 0; sum <= largest; sum++) yield* summingTo(0, sum);
}

/** Solves the clause's conditions with the captures left open. The solver gives values only where equations fix them. */
function solved(clause: Clause, known: unknown[]): unknown[] | undefined {
  try {
    return solveClause(
      { ...clause, shape: undefined, slots: [], goals: clause.goals.filter(({ kind }) => kind !== 'absent') },
      known,
    );
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Whether it is certain that no event can meet the clause's conditions. */
export function isUnsatisfiable(clause: Clause, inputs: unknown[]): boolean {
  const known = new Set([...inputs.keys()].filter((slot) => inputs[slot] !== undefined));
  const conditions = { ...clause, slots: [], goals: clause.goals.filter(({ kind }) => kind === 'condition') };
  return !findUnsolvable([conditions], known, () => {}) && !solved(conditions, inputs);
}

/** Events of the clause's shape that `accepts` takes. Captures that the inputs leave open are filled from `pool`. */
export function samplesOfClause(
  clause: Clause,
  inputs: unknown[],
  pool: unknown[],
  accepts: (event: Event) => boolean,
): Event[] {
  const { shape, slots, constants, goals } = clause;
  if (!shape) return [];
  const known = inputs.slice();
  for (const [slot, value] of constants) known[slot] = value;
  const hints = goals.flatMap((goal) => {
    if (goal.kind === 'fits')
      return valuesFitting(
        goal.shape,
        goal.slots.map((slot) => known[slot] ?? pool[0]),
      );
    return goal.kind === 'condition'
      ? telltaleValues(goal.expression, (part) => evaluate(part, (variable) => known[slotOf(variable)]))
      : [];
  });
  const numbers = hints.filter((hint) => typeof hint === 'number').sort((a, b) => a - b);
  const between = numbers.slice(1, 30).map((number, i) => (number + numbers[i]) / 2);
  const constrained = new Set(
    goals.flatMap((goal) =>
      goal.kind === 'condition' ? variablesIn(goal.expression).map(slotOf) : goal.kind === 'fits' ? goal.slot : [],
    ),
  );
  const open = [...new Set(slots)].filter((slot) => known[slot] === undefined).slice(0, 12);
  const candidates = open.map((slot) => (constrained.has(slot) ? [...new Set([...pool, ...hints, ...between])] : pool));

  const samples: Event[] = [];
  let [attempts, found] = [0, 0];
  for (const choice of combinations(candidates)) {
    // All of the choice, then all but its last, which an equation may define.
    for (const kept of goals.length > 0 && open.length > 0 ? [open.length, open.length - 1] : [open.length]) {
      const given = known.slice();
      for (let i = 0; i < kept; i++) given[open[i]] = choice[i];
      const values = kept === open.length ? given : (solved(clause, given) ?? []);
      const events = valuesFitting(
        shape.shape,
        slots.map((slot) => (values[slot] === undefined ? pool[0] : values[slot])),
      )
        .filter(isRecord)
        .filter(accepts);
      samples.push(...events);
      if (events.length > 0) {
        found++;
        break;
      }
    }
    if (++attempts >= MOST_ATTEMPTS || found >= Math.max(MOST_PER_CLAUSE, pool.length)) break;
  }
  return samples;
}
