import type { Expression, Operator, Variable } from '../syntax/ast.js';
import { sameValue } from './values.js';

/** Gives a variable's value, or `undefined` while it is unbound. */
export type Lookup = (variable: Variable) => unknown;

/** The result of arithmetic that has none, such as `'a' + 1` or `1 / 0`. No comparison with it holds. */
export const NO_VALUE = Number.NaN;

function calculate(operator: Operator, a: number, b: number): number | boolean {
  switch (operator) {
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '^':
      return Number.isNaN(a) ? a : a ** b;
    case 'negate':
      return 0 - a;
    case 'min':
    case 'max':
      return Math[operator](a, b);
    default:
      return Math[operator as 'abs' | 'sin' | 'cos' | 'tan'](a);
  }
}

/** Text has text as a part, and a list has an item. */
function hasPart(where: 'startsWith' | 'endsWith' | 'contains', whole: unknown, part: unknown): boolean | number {
  if (typeof whole === 'string' && typeof part === 'string')
    return where === 'contains' ? whole.includes(part) : whole[where](part);
  if (!Array.isArray(whole) || Number.isNaN(part)) return NO_VALUE;
  const items = where === 'contains' ? whole : where === 'startsWith' ? whole.slice(0, 1) : whole.slice(-1);
  return items.some((item) => sameValue(item ?? null, part));
}

/** Applies an operator to known values. One that takes a single operand ignores `b`. */
export function apply(operator: Operator, a: unknown, b: unknown): unknown {
  switch (operator) {
    case '&&':
      return a === true && b === true;
    case '||':
      return a === true || b === true;
    case '==':
      return sameValue(a, b);
    case '!=':
      return !Number.isNaN(a) && !Number.isNaN(b) && !sameValue(a, b);
    case 'startsWith':
    case 'endsWith':
    case 'contains':
      return hasPart(operator, a, b);
    case 'lower':
      return typeof a === 'string' ? a.toLowerCase() : NO_VALUE;
    case 'length':
      return typeof a === 'string' || Array.isArray(a) ? a.length : NO_VALUE;
    default: {
      const result = calculate(operator, typeof a === 'number' ? a : NO_VALUE, typeof b === 'number' ? b : NO_VALUE);
      return typeof result === 'boolean' || Number.isFinite(result) ? result : NO_VALUE;
    }
  }
}

/** The value of an expression, or `undefined` if a variable in it is unbound. */
export function evaluate(expression: Expression, lookup: Lookup): unknown {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'variable') return lookup(expression);
  const { operator, operands } = expression;
  let result = evaluate(operands[0], lookup);
  if (operands.length === 1) return result === undefined ? undefined : apply(operator, result, 0);
  for (let i = 1; i < operands.length && result !== undefined; i++) {
    const operand = evaluate(operands[i], lookup);
    result = operand === undefined ? undefined : apply(operator, result, operand);
  }
  return result;
}
