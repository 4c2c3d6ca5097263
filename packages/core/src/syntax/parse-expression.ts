import { LIMITS } from '../limits/limits.js';
import type { Span } from '../text/diagnostics.js';
import type { Expression, FunctionName, Literal, Operator, Scalar } from './ast.js';
import { type Cursor, isLowerName, SyntaxFault } from './cursor.js';
import { stringValue } from './lexer.js';

const CONSTANTS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const ONE = { least: 1, most: 1, count: 'one argument', example: 'x' };
const TWO = { least: 2, most: 2, count: 'two arguments', example: "x, 'text'" };
const MANY = { least: 2, most: Number.POSITIVE_INFINITY, count: 'two or more arguments', example: 'x, y' };
const FUNCTIONS = new Map(
  Object.entries({
    abs: ONE,
    sin: ONE,
    cos: ONE,
    tan: ONE,
    min: MANY,
    max: MANY,
    startsWith: TWO,
    endsWith: TWO,
    contains: TWO,
    lower: ONE,
    length: ONE,
  } satisfies Record<FunctionName, unknown>),
);

export function parseLiteral(cursor: Cursor): Literal | undefined {
  const token = cursor.peek();
  const value =
    token.kind === 'string'
      ? stringValue(token)
      : token.kind === 'number'
        ? Number(token.text)
        : CONSTANTS.get(token.text);
  if (value === undefined) return undefined;
  if (token.kind === 'number' && !(/^\d+$/.test(token.text) ? Number.isSafeInteger(value) : Number.isFinite(value))) {
    throw new SyntaxFault(
      token,
      'this number is too large to hold exactly',
      'Write a long id as a string, here and in events.',
    );
  }
  cursor.next();
  return { kind: 'literal', value, span: cursor.spanFrom(token) };
}

/** Inside `<...>` a bare `>` closes the list, so it is no operator there. */
export function parseExpression(cursor: Cursor, inAngles = false): Expression {
  return new ExpressionParser(cursor).disjunction(inAngles);
}

class ExpressionParser {
  private chained = 0;

  constructor(private readonly cursor: Cursor) {}

  disjunction(inAngles: boolean): Expression {
    return this.cursor.nested(() => this.joined('||', () => this.joined('&&', () => this.comparison(inAngles))));
  }

  private operation(operator: string, operands: Expression[], first: Span): Expression {
    return { kind: 'operation', operator: operator as Operator, operands, span: this.cursor.spanFrom(first) };
  }

  private joined(operator: string, parseOperand: () => Expression): Expression {
    const operands = this.cursor.separated(operator, parseOperand);
    return operands.length === 1 ? operands[0] : this.operation(operator, operands, operands[0].span);
  }

  private comparison(inAngles: boolean): Expression {
    const { cursor } = this;
    const atComparison = (): boolean => COMPARISONS.includes(cursor.peek().text) && !(inAngles && cursor.at('>'));
    const left = this.sum();
    if (cursor.at('=')) throw new SyntaxFault(cursor.peek(), "'=' does not compare", "Write '==', as in: with t == 1");
    if (!atComparison()) return left;
    const operator = cursor.next().text;
    if (cursor.at('='))
      throw new SyntaxFault(cursor.peek(), `'${operator}=' is no operator`, `Write '${operator}': it never coerces.`);
    const result = this.operation(operator, [left, this.sum()], left.span);
    if (atComparison()) throw new SyntaxFault(cursor.peek(), 'comparisons do not chain', 'Write: a < b && b < c');
    return result;
  }

  private sum(): Expression {
    if (this.cursor.depth <= 1) this.chained = 0;
    return this.leftToRight(['+', '-'], () => this.leftToRight(['*', '/'], () => this.unary()));
  }

  private leftToRight(operators: string[], parseOperand: () => Expression): Expression {
    let left = parseOperand();
    while (operators.includes(this.cursor.peek().text)) {
      const token = this.cursor.next();
      if (++this.chained > LIMITS.chainLength) {
        const message = `too much arithmetic in one expression: the limit is ${LIMITS.chainLength} operators`;
        throw new SyntaxFault(token, message, 'Split it over several event types.');
      }
      left = this.operation(token.text, [left, parseOperand()], left.span);
    }
    return left;
  }

  private unary(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    if (cursor.take('-')) {
      const operand = cursor.nested(() => this.unary());
      if (operand.kind !== 'literal' || typeof operand.value !== 'number')
        return this.operation('negate', [operand], first);
      return { kind: 'literal', value: 0 - operand.value, span: cursor.spanFrom(first) };
    }
    const base = this.primary();
    return cursor.take('^') ? this.operation('^', [base, cursor.nested(() => this.unary())], first) : base;
  }

  private primary(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    const literal = parseLiteral(cursor);
    if (literal) return literal;
    if (cursor.take('(')) {
      const inner = this.disjunction(false);
      cursor.expect(')', 'Close the bracket.');
      return inner;
    }
    if (cursor.at('!')) cursor.fail('a value', "There is no '!' in conditions. Write: contains(x, 'a') == false");
    if (!isLowerName(first))
      cursor.fail('a value', 'Write a number, a string, true, false, null or a lower-case variable.');
    return cursor.peek(1).text === '(' ? this.functionCall() : cursor.variable();
  }

  private functionCall(): Expression {
    const { cursor } = this;
    const name = cursor.next();
    const takes = FUNCTIONS.get(name.text);
    if (!takes) {
      const hint = `The functions are ${[...FUNCTIONS.keys()].join(', ')}.`;
      throw new SyntaxFault(name, `unknown function '${name.text}'`, hint);
    }
    cursor.next();
    const operands = cursor.separated(',', () => this.disjunction(false));
    cursor.expect(')', 'Close the list of arguments.');
    if (operands.length < takes.least || operands.length > takes.most)
      throw new SyntaxFault(name, `${name.text} takes ${takes.count}`, `Write ${name.text}(${takes.example}).`);
    return this.operation(name.text, operands, name);
  }
}
