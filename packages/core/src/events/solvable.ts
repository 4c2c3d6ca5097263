import { type Expression, type Operation, type Variable, variablesIn } from '../syntax/ast.js';
import { type Clause, conjuncts, type Goal, slotOf } from './clause.js';

type Known = Set<number>;
type Spend = (work: number) => void;

const RELATIONS = ['==', '!=', '<', '<=', '>', '>='];

function unknownsIn(expression: Expression, known: Known): Variable[] {
  return variablesIn(expression).filter((variable) => !known.has(slotOf(variable)));
}

/** An unknown that keeps the arithmetic from being linear. */
function nonLinear(expression: Expression, known: Known): Variable | undefined {
  if (expression.kind !== 'operation') return undefined;
  const { operator, operands } = expression;
  const isKnown = (operand: Expression): boolean => unknownsIn(operand, known).length === 0;
  const keepsLinear =
    ['+', '-', 'negate'].includes(operator) ||
    (operator === '*' && (isKnown(operands[1]) || isKnown(operands[0]))) ||
    (operator === '/' && isKnown(operands[1]));
  return keepsLinear ? nonLinearOperand(expression, known) : unknownsIn(expression, known)[0];
}

function nonLinearOperand({ operands }: Operation, known: Known): Variable | undefined {
  return nonLinear(operands[0], known) ?? (operands[1] && nonLinear(operands[1], known));
}

/** The slots to which a goal certainly gives a value. */
function definedBy(goal: Goal, known: Known, spend: Spend): number[] {
  if (goal.kind === 'fits') return known.has(goal.slot) ? goal.slots : [];
  if (goal.kind === 'absent' || goal.expression.kind !== 'operation') return [];
  const unknowns = [...new Set(unknownsIn(goal.expression, known).map(slotOf))];
  if (unknowns.length > 0 && goal.expression.operator === '||') {
    const options = goal.expression.operands.map((option) => withDefinitions(conjuncts(option), known, spend));
    return unknowns.filter((slot) => options.every((option) => option.has(slot)));
  }
  return goal.expression.operator === '==' && unknowns.length === 1 && !nonLinearOperand(goal.expression, known)
    ? unknowns
    : [];
}

function withDefinitions(goals: Goal[], initial: Known, spend: Spend): Known {
  const known = new Set(initial);
  for (let before = -1; before < known.size; ) {
    before = known.size;
    spend(goals.length);
    for (const goal of goals) for (const slot of definedBy(goal, known, spend)) known.add(slot);
  }
  return known;
}

function hardUnknown(goals: Goal[], initial: Known, spend: Spend): Variable | undefined {
  const known = withDefinitions(goals, initial, spend);
  for (const goal of goals) {
    let hard: Variable | undefined;
    if (goal.kind === 'absent') hard = findUnsolvable(goal.clauses, known, spend);
    else if (goal.kind === 'condition') hard = hardInCondition(goal.expression, known, spend);
    if (hard) return hard;
  }
  return undefined;
}

function hardInCondition(expression: Expression, known: Known, spend: Spend): Variable | undefined {
  const [unknown] = unknownsIn(expression, known);
  if (!unknown || expression.kind !== 'operation') return unknown;
  if (RELATIONS.includes(expression.operator)) return nonLinearOperand(expression, known);
  if (expression.operator !== '||') return unknown;
  return expression.operands.map((option) => hardUnknown(conjuncts(option), known, spend)).find(Boolean);
}

/** An unknown that the solver in match.ts could neither define nor eliminate, given values for the `inputs` slots. */
export function findUnsolvable(clauses: Clause[], inputs: Known, spend: Spend): Variable | undefined {
  for (const { goals, slots, constants } of clauses) {
    const hard = goals.length > 0 && hardUnknown(goals, new Set([...inputs, ...slots, ...constants.keys()]), spend);
    if (hard) return hard;
  }
  return undefined;
}
