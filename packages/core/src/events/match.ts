import { LIMITS, LimitError } from '../limits/limits.js';
import { type Expression, type Operation, type Variable, variablesIn } from '../syntax/ast.js';
import { type Clause, conjuncts, type Goal, slotOf } from './clause.js';
import { evaluate } from './evaluate.js';
import { combine, type Linear, linearize, type Relation, satisfiable } from './linear.js';
import { type EventShape, fitsShape } from './shapes.js';
import { sameValue } from './values.js';

/** Values by slot; `undefined` is unbound. */
type Slots = unknown[];

/** Gives the event's values for the captures of a shape, if the event fits it. */
export type ShapeReader = (shape: EventShape) => unknown[] | undefined;

/** The answer depends on an input that is still unbound. */
export class NeedsInput {
  constructor(readonly input: number) {}
}

type Outcome = Slots | NeedsInput | undefined;

/** Matches an event against clauses. On success, the first slots of the result hold the inputs as now bound. */
export function matchClauses(clauses: Clause[], inputs: Slots, read: ShapeReader): Outcome {
  return new Solver(read, inputs.length).firstMatch(clauses, inputs);
}

/** Solves a clause that has no shape. Every unknown is existential, and gets a value only where equations fix one. */
export function solveClause(clause: Clause, known: Slots): Slots | undefined {
  return new Solver(() => undefined, 0).firstMatch([clause], known) as Slots | undefined;
}

/** The conditions that keep an event of the clause's shape from matching, if nothing else does, and the values by slot. */
export function failedConditions(
  { slots, constants, goals }: Clause,
  inputs: Slots,
  captured: unknown[],
): { failed: Expression[]; values: Slots } | undefined {
  const values = inputs.slice();
  for (const [slot, value] of constants) values[slot] = value;
  if (!unify(values, slots, captured)) return undefined;
  const answers = new Map<Goal, boolean | undefined>();
  for (let isLearning = true; isLearning; ) {
    const open = goals.filter((goal) => answers.get(goal) === undefined);
    for (const goal of open) answers.set(goal, attempt(goal, values));
    isLearning = open.some((goal) => answers.get(goal) !== undefined);
  }
  // Those with unknowns may fail only together.
  const verdict = [...answers.values()].includes(false) ? false : undefined;
  const guilty = goals.filter((goal) => answers.get(goal) === verdict);
  const failed = guilty.flatMap((goal) => (goal.kind === 'condition' && !goal.isImplied ? goal.expression : []));
  return failed.length > 0 && failed.length === guilty.length ? { failed, values } : undefined;
}

function unify(values: Slots, slots: number[], captured: unknown[]): boolean {
  for (let i = 0; i < slots.length; i++) {
    if (values[slots[i]] === undefined) values[slots[i]] = captured[i];
    else if (!sameValue(values[slots[i]], captured[i])) return false;
  }
  return true;
}

function difference({ operands }: Operation, values: Slots): Linear | undefined {
  const [left, right] = operands.map((operand) => linearize(operand, (variable) => values[slotOf(variable)], slotOf));
  return left && right && combine(1, left, -1, right);
}

function isNumeric({ constant, coefficients }: Linear): boolean {
  return Number.isFinite(constant) && [...coefficients.values()].every(Number.isFinite);
}

/** Uses an equation to give its one unknown a value. No answer if it cannot be used yet. */
function define(equation: Operation, values: Slots): boolean | undefined {
  for (const [side, other] of [equation.operands, equation.operands.toReversed()]) {
    const value = side.kind === 'variable' ? evaluate(other, (variable) => values[slotOf(variable)]) : undefined;
    if (value === undefined) continue;
    values[slotOf(side as Variable)] = value;
    return !Number.isNaN(value);
  }
  const form = difference(equation, values);
  if (form?.coefficients.size !== 1) return undefined;
  const [[slot, coefficient]] = form.coefficients;
  values[slot] = 0 - form.constant / coefficient;
  return isNumeric(form);
}

/** Decides a goal if enough is known. */
function attempt(goal: Goal, values: Slots): boolean | undefined {
  if (goal.kind === 'absent') return undefined;
  if (goal.kind === 'fits') {
    if (values[goal.slot] === undefined) return undefined;
    const captured: unknown[] = [];
    return fitsShape(goal.shape, values[goal.slot], captured) && unify(values, goal.slots, captured);
  }
  const { expression } = goal;
  const value = evaluate(expression, (variable) => values[slotOf(variable)]);
  if (value !== undefined) return value === true;
  return expression.kind === 'operation' && expression.operator === '==' ? define(expression, values) : undefined;
}

/** A comparison with unknowns as a linear relation, or its answer where that is plain. */
function relationOf(expression: Expression, values: Slots): Relation | boolean {
  if (expression.kind !== 'operation') return false;
  const { operator, operands } = expression;
  const form = difference(expression, values);
  if (!form) return false;
  if (!isNumeric(form)) {
    const known = operands.map((operand) => evaluate(operand, (variable) => values[slotOf(variable)]));
    return operator === '!=' && known.some((value) => value !== undefined && typeof value !== 'number');
  }
  if (operator === '>' || operator === '>=') return { form: combine(-1, form), is: operator === '>' ? '<' : '<=' };
  return { form, is: operator as Relation['is'] };
}

function disjunctsOf(goal: Goal): Expression[] | undefined {
  const expression = goal.kind === 'condition' ? goal.expression : undefined;
  return expression?.kind === 'operation' && expression.operator === '||' ? expression.operands : undefined;
}

class Solver {
  private steps = 0;

  constructor(
    private readonly read: ShapeReader,
    private readonly inputCount: number,
  ) {}

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.solverSteps) {
      throw new LimitError(`a condition has too many unknowns to solve: the limit is ${LIMITS.solverSteps} steps`);
    }
  }

  firstMatch(clauses: Clause[], known: Slots): Outcome {
    for (const { shape, slots, constants, goals } of clauses) {
      const captured = shape ? this.read(shape) : [];
      if (!captured) continue;
      const values = known.slice();
      if (constants.size > 0) for (const [slot, value] of constants) values[slot] = value;
      const outcome = unify(values, slots, captured) ? this.solve(goals, values) : undefined;
      if (outcome) return outcome;
    }
    return undefined;
  }

  /** Goals are constraints, not statements: go round them until nothing more is learnt. */
  private solve(goals: Goal[], values: Slots): Outcome {
    let open = goals;
    for (let before = Number.POSITIVE_INFINITY; open.length > 0 && open.length < before; ) {
      before = open.length;
      const undecided: Goal[] = [];
      for (const goal of open) {
        const holds = attempt(goal, values);
        if (holds === false) return undefined;
        if (holds === undefined) undecided.push(goal);
      }
      open = undecided;
      this.spend(open.length);
    }
    if (open.length === 0) return values;
    const branching = open.find(disjunctsOf);
    if (!branching) return this.finish(open, values);
    const others = open.filter((goal) => goal !== branching);
    for (const option of disjunctsOf(branching) ?? []) {
      this.spend(1);
      const outcome = this.solve(conjuncts(option).concat(others), values.slice());
      if (outcome) return outcome;
    }
    return undefined;
  }

  /** What is left are negations, and linear relations whose unknowns are existential. */
  private finish(goals: Goal[], values: Slots): Outcome {
    const relations: Relation[] = [];
    let needed: NeedsInput | undefined;
    for (const goal of goals) {
      if (goal.kind === 'absent') {
        const outcome = this.firstMatch(goal.clauses, values);
        if (outcome instanceof NeedsInput) needed ??= outcome;
        else if (outcome) return undefined;
      } else if (goal.kind === 'condition') {
        const input = variablesIn(goal.expression)
          .map(slotOf)
          .find((slot) => slot < this.inputCount && values[slot] === undefined);
        if (input !== undefined) needed ??= new NeedsInput(input);
        const relation = input !== undefined || relationOf(goal.expression, values);
        if (relation === false) return undefined;
        if (relation !== true) relations.push(relation);
      }
    }
    if (relations.length > 0 && !satisfiable(relations, (steps) => this.spend(steps))) return undefined;
    return needed ?? values;
  }
}
