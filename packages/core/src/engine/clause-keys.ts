import { type Clause, conjuncts, type Goal, slotOf } from '../events/clause.js';
import { evaluate } from '../events/evaluate.js';
import {
  type Expression,
  type Operation,
  type Operator,
  operationsIn,
  type Scalar,
  variablesIn,
} from '../syntax/ast.js';
import type { Env, Operand } from './binding.js';

/** A value that is worked out from the captures of a shape. Those of one name are equal. */
export interface Computed {
  name: string;
  from(captured: unknown[]): unknown;
}

/** A capture of a shape, or something `computed` from them, and what it must equal: an `input`, or else a constant. */
export interface Check {
  capture: number;
  computed: Computed | null;
  input: Pick<Operand, 'read'> | null;
  constant: Scalar;
}

// Beyond these, looking for keys would cost more than it saves.
const MOST_GOALS = 16;
const MOST_OPERATIONS = 32;
/** Below this, a sum of integers is exact, and any other is off by far less than a half. */
const SMALL = 2 ** 48;

function sidesOf(goal: Goal, operator: Operator): Expression[] | undefined {
  const expression = goal.kind === 'condition' ? goal.expression : undefined;
  return expression?.kind === 'operation' && expression.operator === operator ? expression.operands : undefined;
}

function isSmallInteger(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < SMALL;
}

/** Finds in a clause's conditions what the event must have in common with the inputs, so that it can be looked up by that. */
export class ClauseKeys {
  constructor(
    private readonly clause: Clause,
    private readonly inputs: Operand[],
  ) {}

  /** An event that matches passes all the checks of one of these lists. */
  required(): Check[][] {
    const { goals } = this.clause;
    if (this.inputs.length === 0 || goals.length > MOST_GOALS) return [[]];
    const common = this.keysIn(goals);
    const choices = goals.map((goal) => sidesOf(goal, '||')?.map((option) => this.keysIn(conjuncts(option))));
    const choice = choices.find((options) => options?.every((keys) => keys.length > 0));
    return choice?.map((keys) => [...common, ...keys]) ?? [common];
  }

  /** If the inputs stand only in `!=`: an event that matches the `general` clause, and passes none of the checks, matches. */
  exceptions(): { general: Clause; keys: Check[] } | undefined {
    const { clause } = this;
    if (!clause.shape || clause.slots.some((slot) => this.isInput(slot)) || clause.goals.length > MOST_GOALS)
      return undefined;
    const keys: Check[] = [];
    const goals: Goal[] = [];
    for (const goal of clause.goals) {
      if (goal.kind !== 'condition') return undefined;
      const { expression } = goal;
      if (!variablesIn(expression).some((variable) => this.isInput(slotOf(variable)))) {
        goals.push(goal);
        continue;
      }
      const [offered, expected] = this.ordered(sidesOf(goal, '!=') ?? []) ?? [];
      if (!offered || !expected) return undefined;
      keys.push(this.check(offered, expected));
      // This holds of whatever has a value.
      goals.push({
        kind: 'condition',
        expression: { ...(expression as Operation), operator: '==', operands: [offered, offered] },
      });
    }
    return { general: { ...clause, goals }, keys };
  }

  private isInput(slot: number): boolean {
    return slot < this.inputs.length;
  }

  private isOfEvent(expression: Expression): boolean {
    const slots = variablesIn(expression).map(slotOf);
    const { slots: captured, constants } = this.clause;
    return (
      slots.some((slot) => captured.includes(slot)) &&
      slots.every((slot) => captured.includes(slot) || constants.has(slot))
    );
  }

  private isGiven(expression: Expression): boolean {
    return variablesIn(expression).every(
      (variable) => this.isInput(slotOf(variable)) || this.clause.constants.has(slotOf(variable)),
    );
  }

  /** The side that the event decides, then the one that the inputs do. */
  private ordered([left, right]: Expression[]): Expression[] | undefined {
    if (!left) return undefined;
    return [
      [left, right],
      [right, left],
    ].find(([offered, expected]) => this.isOfEvent(offered) && this.isGiven(expected));
  }

  private keysIn(goals: Goal[]): Check[] {
    return this.equationsIn(goals).flatMap((sides) => {
      const [offered, expected] = this.ordered(sides) ?? [];
      if (offered) return this.check(offered, expected);
      return this.checkOfSum(sides[0], sides[1]) ?? this.checkOfSum(sides[1], sides[0]) ?? [];
    });
  }

  /** With each local variable written out as what defines it. */
  private equationsIn(goals: Goal[]): Expression[][] {
    let equations = goals.map((goal) => sidesOf(goal, '==')).filter((sides) => sides !== undefined);
    const isLocal = (side: Expression): boolean =>
      side.kind === 'variable' && !this.isOfEvent(side) && !this.isGiven(side);
    for (;;) {
      const definition = equations.find((sides) => sides.some(isLocal));
      const size = equations.flat().flatMap(operationsIn).length;
      if (!definition || size > MOST_OPERATIONS) return equations;
      const [local, value] = isLocal(definition[0]) ? definition : definition.toReversed();
      const writeOut = (part: Expression): Expression => {
        if (part.kind === 'operation') return { ...part, operands: part.operands.map(writeOut) };
        return part.kind === 'variable' && slotOf(part) === slotOf(variablesIn(local)[0]) ? value : part;
      };
      equations = equations.filter((sides) => sides !== definition).map((sides) => sides.map(writeOut));
    }
  }

  private check(offered: Expression, expected: Expression): Check {
    const input = { read: (env: Env): unknown => this.given(expected, env) };
    if (offered.kind === 'variable')
      return { capture: this.clause.slots.indexOf(slotOf(offered)), computed: null, input, constant: null };
    return { capture: -1, computed: this.computed(offered), input, constant: null };
  }

  /** For `seq - last == 1`. Moving a term to the other side is exact only for integers. */
  private checkOfSum(sum: Expression, total: Expression): Check | undefined {
    if (sum.kind !== 'operation' || !['+', '-'].includes(sum.operator) || !this.isGiven(total)) return undefined;
    const [offered, term] = this.ordered(sum.operands) ?? [];
    if (!offered) return undefined;
    const read = (env: Env): number | undefined => {
      const [whole, part] = [this.given(total, env), this.given(term, env)];
      if (!isSmallInteger(whole) || !isSmallInteger(part)) return undefined;
      return sum.operator === '+' ? whole - part : offered === sum.operands[0] ? whole + part : part - whole;
    };
    const { name, from } = this.computed(offered);
    const rounded = (value: unknown): unknown => (typeof value === 'number' ? Math.round(value) : value);
    const computed = { name: `rounded ${name}`, from: (captured: unknown[]): unknown => rounded(from(captured)) };
    return { capture: -1, computed, input: { read }, constant: null };
  }

  private given(expression: Expression, env: Env): unknown {
    const { inputs, clause } = this;
    return evaluate(expression, (variable) =>
      this.isInput(slotOf(variable)) ? inputs[slotOf(variable)].read(env) : clause.constants.get(slotOf(variable)),
    );
  }

  private computed(expression: Expression): Computed {
    const { slots, constants } = this.clause;
    const nameOf = (part: Expression): string => {
      if (part.kind === 'operation') return `${part.operator}(${part.operands.map(nameOf)})`;
      if (part.kind === 'literal') return JSON.stringify(part.value);
      return slots.includes(slotOf(part))
        ? `#${slots.indexOf(slotOf(part))}`
        : JSON.stringify(constants.get(slotOf(part)));
    };
    const from = (captured: unknown[]): unknown =>
      evaluate(expression, (variable) => {
        const capture = slots.indexOf(slotOf(variable));
        return capture >= 0 ? captured[capture] : constants.get(slotOf(variable));
      });
    return { name: nameOf(expression), from };
  }
}
