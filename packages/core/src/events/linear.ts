import type { Expression, Variable } from '../syntax/ast.js';
import { evaluate, type Lookup, NO_VALUE } from './evaluate.js';

/** `constant + Σ coefficient × unknown`, with unknowns by slot. */
export interface Linear {
  constant: number;
  coefficients: Map<number, number>;
}

/** A linear form compared with zero. */
export interface Relation {
  form: Linear;
  is: '==' | '<' | '<=' | '!=';
}

/** `a × x + b × y` */
export function combine(a: number, x: Linear, b = 0, y?: Linear): Linear {
  const coefficients = new Map<number, number>();
  for (const slot of new Set([...x.coefficients.keys(), ...(y?.coefficients.keys() ?? [])])) {
    const coefficient = a * (x.coefficients.get(slot) ?? 0) + b * (y?.coefficients.get(slot) ?? 0);
    if (coefficient !== 0) coefficients.set(slot, coefficient);
  }
  return { constant: a * x.constant + b * (y?.constant ?? 0), coefficients };
}

/** The expression as a linear form in its unknowns, or nothing if it is not one. */
export function linearize(
  expression: Expression,
  lookup: Lookup,
  slotOf: (variable: Variable) => number,
): Linear | undefined {
  const value = evaluate(expression, lookup);
  if (value !== undefined) return { constant: typeof value === 'number' ? value : NO_VALUE, coefficients: new Map() };
  if (expression.kind === 'variable') return { constant: 0, coefficients: new Map([[slotOf(expression), 1]]) };
  if (expression.kind === 'literal') return undefined;
  const [x, y] = expression.operands.map((operand) => linearize(operand, lookup, slotOf));
  if (x && expression.operator === 'negate') return combine(-1, x);
  if (!x || !y) return undefined;
  switch (expression.operator) {
    case '+':
      return combine(1, x, 1, y);
    case '-':
      return combine(1, x, -1, y);
    case '*':
      if (x.coefficients.size === 0) return combine(x.constant, y);
      return y.coefficients.size === 0 ? combine(y.constant, x) : undefined;
    case '/':
      return y.coefficients.size === 0 ? combine(1 / y.constant, x) : undefined;
    default:
      return undefined;
  }
}

function holdsOfConstant({ form: { constant }, is }: Relation): boolean {
  return is === '<' ? constant < 0 : is === '<=' ? constant <= 0 : (constant === 0) === (is === '==');
}

/** Whether real numbers exist that meet all the relations. `spend` is told of the work, and may throw. */
export function satisfiable(relations: Relation[], spend: (steps: number) => void): boolean {
  const convex = relations.filter(({ is }) => is !== '!=');
  if (!convexSatisfiable(convex, spend)) return false;
  // Finitely many hyperplanes cover a convex set only if one of them does.
  return relations.every(
    ({ form, is }) =>
      is !== '!=' ||
      [form, combine(-1, form)].some((side) => convexSatisfiable([...convex, { form: side, is: '<' }], spend)),
  );
}

/** Fourier-Motzkin elimination, by substitution where there is an equation. */
function convexSatisfiable(initial: Relation[], spend: (steps: number) => void): boolean {
  let relations = initial;
  for (;;) {
    spend(relations.length);
    if (relations.some((relation) => relation.form.coefficients.size === 0 && !holdsOfConstant(relation))) return false;
    relations = relations.filter(({ form }) => form.coefficients.size > 0);
    if (relations.length === 0) return true;
    const equation = relations.find(({ is }) => is === '==');
    const [slot] = (equation ?? relations[0]).form.coefficients.keys();
    const weight = ({ form }: Relation): number => form.coefficients.get(slot) ?? 0;
    const next = relations.filter((relation) => weight(relation) === 0);
    if (equation) {
      const pivot = weight(equation);
      for (const other of relations.filter((relation) => relation !== equation && weight(relation) !== 0)) {
        next.push({
          form: combine(Math.abs(pivot), other.form, -Math.sign(pivot) * weight(other), equation.form),
          is: other.is,
        });
      }
    } else {
      const lowers = relations.filter((relation) => weight(relation) < 0);
      for (const upper of relations.filter((relation) => weight(relation) > 0)) {
        spend(lowers.length);
        for (const lower of lowers) {
          const is = upper.is === '<' || lower.is === '<' ? '<' : '<=';
          next.push({ form: combine(-weight(lower), upper.form, weight(upper), lower.form), is });
        }
      }
    }
    relations = next;
  }
}
