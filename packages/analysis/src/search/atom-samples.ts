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
const MOST_NEAR_MISSES = 4;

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

/** For a comparison that is linear in one unknown, the value at which it turns. */
function turningPoints(expression: Expression, clause: Clause, known: unknown[]): number[] {
  if (expression.kind !== 'operation') return [];
  if (expression.operator === '&&' || expression.operator === '||')
    return expression.operands.flatMap((operand) => turningPoints(operand, clause, known));
  const values = solved(
    { ...clause, goals: [{ kind: 'condition', expression: { ...expression, operator: '==' } }] },
    known,
  );
  return (values ?? []).filter(
    (value, slot): value is number => typeof value === 'number' && known[slot] === undefined,
  );
}

/** Values worth trying where a condition or a shape argument looks. */
function hintsFor(clause: Clause, known: unknown[], filler: unknown): unknown[] {
  const hints = clause.goals.flatMap((goal) => {
    if (goal.kind === 'absent') return [];
    if (goal.kind === 'fits')
      return valuesFitting(
        goal.shape,
        goal.slots.map((slot) => known[slot] ?? filler),
      );
    const written = telltaleValues(goal.expression, (part) => evaluate(part, (variable) => known[slotOf(variable)]));
    return [
      ...written,
      ...turningPoints(goal.expression, clause, known).flatMap((point) => [
        point,
        Math.floor(point) + 1,
        Math.ceil(point) - 1,
      ]),
    ];
  });
  const numbers = [...new Set(hints)].filter((hint) => typeof hint === 'number').sort((a, b) => a - b);
  return [...hints, ...numbers.slice(1, 30).map((number, i) => (number + numbers[i]) / 2)];
}

export interface ClauseSamples {
  matching: Event[];
  /** Of the same shape, but failing its conditions. Another type may be waiting for those. */
  nearMisses: Event[];
}

/** Events of the clause's shape, by whether `accepts` takes them. Captures that the inputs leave open come from `pool`. */
export function samplesOfClause(
  clause: Clause,
  inputs: unknown[],
  pool: unknown[],
  accepts: (event: Event) => boolean,
): ClauseSamples {
  const { shape, slots, constants, goals } = clause;
  const samples: ClauseSamples = { matching: [], nearMisses: [] };
  if (!shape) return samples;
  const known = inputs.slice();
  for (const [slot, value] of constants) known[slot] = value;
  const constrained = new Set(
    goals.flatMap((goal) =>
      goal.kind === 'condition' ? variablesIn(goal.expression).map(slotOf) : goal.kind === 'fits' ? goal.slot : [],
    ),
  );
  const open = [...new Set(slots)].filter((slot) => known[slot] === undefined).slice(0, 12);
  const hinted = [...new Set([...pool, ...hintsFor(clause, known, pool[0])])];
  const eventsWith = (values: unknown[]): Event[] =>
    valuesFitting(
      shape.shape,
      slots.map((slot) => (values[slot] === undefined ? pool[0] : values[slot])),
    ).filter(isRecord);

  let [attempts, found] = [0, 0];
  for (const choice of combinations(open.map((slot) => (constrained.has(slot) ? hinted : pool)))) {
    const given = known.slice();
    for (const [i, slot] of open.entries()) given[slot] = choice[i];
    const tried = eventsWith(given);
    let matching = tried.filter(accepts);
    if (matching.length === 0 && goals.length > 0 && open.length > 0) {
      if (samples.nearMisses.length < MOST_NEAR_MISSES) samples.nearMisses.push(...tried.slice(0, 1));
      // An equation may define the last capture.
      matching = eventsWith(solved(clause, given.with(open[open.length - 1], undefined)) ?? given).filter(accepts);
    }
    if (matching.length > 0 && ++found <= Math.max(MOST_PER_CLAUSE, pool.length)) samples.matching.push(...matching);
    const hasEnough =
      found >= Math.max(MOST_PER_CLAUSE, pool.length) &&
      (goals.length === 0 || samples.nearMisses.length >= MOST_NEAR_MISSES);
    if (++attempts >= MOST_ATTEMPTS || hasEnough) break;
  }
  return samples;
}
