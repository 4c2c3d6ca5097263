import type { Span } from '../text/diagnostics.js';
import {
  type Argument,
  type BinaryKind,
  isTextFunction,
  type Operation,
  operationsIn,
  type PostfixKind,
  type Term,
  type TypeUse,
  variablesIn,
} from './ast.js';
import { type Cursor, isLowerName, isUpperName, SyntaxFault } from './cursor.js';
import type { Outline } from './outline.js';
import { parseExpression } from './parse-expression.js';
import { atClock, parseClock, parseCounts } from './parse-postfix.js';
import { parseArguments } from './parse-shape.js';

const POSTFIX = new Map<string, PostfixKind>([
  ['*', 'star'],
  ['+', 'plus'],
  ['?', 'optional'],
  ['!', 'closure'],
]);
const MISPLACED = new Map([
  ['let', 'A let stands in braces, with the expression that it covers: {let x; ...}'],
  ['!', "To negate, declare a type with 'not matches'. A '!' after an expression accepts its beginnings."],
]);
const STARTS_TERM = ['(', '{', 'empty', 'all', 'if'];

/** All four binary operators are associative, so a long row of operands can be a shallow tree. */
function balanced(kind: BinaryKind, operands: Term[], from = 0, to = operands.length): Term {
  if (to - from === 1) return operands[from];
  const middle = (from + to) >> 1;
  const [left, right] = [balanced(kind, operands, from, middle), balanced(kind, operands, middle, to)];
  return { kind, left, right, span: { ...left.span, end: right.span.end } };
}

export class TermParser {
  /** The deepest nesting, postfix operators included, inside the operand being parsed. */
  private deepest = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly outline: Outline,
  ) {}

  term(): Term {
    const row = (kind: BinaryKind, symbol: string, parseOperand: () => Term): Term =>
      balanced(kind, this.cursor.separated(symbol, parseOperand));
    return this.cursor.nested(() =>
      row('shuffle', '|', () => row('union', '\\/', () => row('and', '/\\', () => this.concatenation()))),
    );
  }

  private concatenation(): Term {
    const operands = [this.postfix()];
    while (this.atTerm()) operands.push(this.postfix());
    return balanced('concat', operands);
  }

  private atTerm(): boolean {
    const token = this.cursor.peek();
    if (this.outline.starts.has(this.cursor.position)) return false;
    return isLowerName(token) || isUpperName(token) || STARTS_TERM.includes(token.text);
  }

  private postfix(): Term {
    const { cursor } = this;
    const first = cursor.peek();
    const deepestBefore = this.deepest;
    this.deepest = cursor.depth;
    let body = this.primary();
    for (;;) {
      const kind = POSTFIX.get(cursor.peek().text);
      if (kind) {
        cursor.next();
        body = { kind, body, span: cursor.spanFrom(first) };
      } else if (cursor.at('{') && cursor.peek(1).kind === 'number') {
        body = { kind: 'repeat', body, ...parseCounts(cursor), span: cursor.spanFrom(first) };
      } else if (atClock(cursor)) body = { kind: 'clock', body, ...parseClock(cursor), span: cursor.spanFrom(first) };
      else break;
      cursor.checkDepth(++this.deepest);
    }
    if (cursor.at('>>')) {
      const hint =
        "'>>' filters events, it does not mean \"then\". For a sequence write 'a b'; to filter, declare one type for the left side.";
      throw new SyntaxFault(cursor.peek(), "the left side of '>>' must be one event type", hint);
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return body;
  }

  private primary(): Term {
    const { cursor } = this;
    const first = cursor.peek();
    if (!this.atTerm())
      cursor.fail(
        'a trace expression',
        MISPLACED.get(first.text) ?? 'Write an event type, an equation, empty, all, or {let x; ...}.',
      );
    cursor.next();
    switch (first.text) {
      case 'empty':
      case 'all':
        return { kind: first.text, span: cursor.spanFrom(first) };
      case '(': {
        const inner = this.term();
        cursor.expect(')', `Close the bracket opened at line ${first.line}, column ${first.column}.`);
        return inner;
      }
      case '{':
        return this.block(first);
      case 'if':
        return this.conditional(first);
    }
    if (isUpperName(first)) return this.call(first.text, first);
    const use: TypeUse = {
      kind: 'event',
      name: first.text,
      args: this.eventArguments(first.text),
      span: cursor.spanFrom(first),
    };
    return cursor.take('>>') ? this.filter(use) : use;
  }

  private block(first: Span): Term {
    const { cursor } = this;
    if (!cursor.take('let') && !cursor.take('var')) {
      cursor.fail(
        "'let'",
        'A block is {let x; ...}. Group with ( ), repeat with {3}, and declare shapes as event types.',
      );
    }
    const variables = cursor.variables();
    cursor.expect(';', 'Write {let x, y; ...}.');
    const body = this.term();
    cursor.expect('}', `Close the block opened at line ${first.line}, column ${first.column}.`);
    return { kind: 'let', variables, body, span: cursor.spanFrom(first) };
  }

  private conditional(first: Span): Term {
    const { cursor } = this;
    const hint = 'Write: if (condition) t else u. Use empty for a branch with no events.';
    cursor.expect('(', hint);
    const condition = parseExpression(cursor);
    cursor.expect(')', hint);
    const left = this.term();
    cursor.expect('else', hint);
    return { kind: 'if', condition, left, right: this.term(), span: cursor.spanFrom(first) };
  }

  private filter(guard: TypeUse): Term {
    const left = this.term();
    const right: Term = this.cursor.take(':') ? this.term() : { kind: 'all', span: guard.span };
    return { kind: 'filter', guard, left, right, span: this.cursor.spanFrom(guard.span) };
  }

  private call(name: string, first: Span): Term {
    const { cursor } = this;
    if (cursor.at('(') && ['number', 'string'].includes(cursor.peek(1).kind))
      cursor.fail("'<'", `Arguments of an equation go in angle brackets: ${name}<...>`);
    if (!cursor.take('<')) return { kind: 'call', name, args: [], span: cursor.spanFrom(first) };
    const args = cursor.separated(',', () => parseExpression(cursor, true));
    cursor.expect('>', `Write ${name}<a, b>.`);
    return { kind: 'call', name, args, span: cursor.spanFrom(first) };
  }

  /** In `a (b)` the brackets hold either arguments or the next term; the declared types decide. */
  private eventArguments(name: string): Argument[] {
    const { cursor } = this;
    if (!cursor.at('(')) return [];
    const arities = this.outline.arities.get(name);
    const inside = cursor.peek(1);
    const couldBeTerm = inside.kind === 'name' || inside.text === '(' || inside.text === '{';
    if (!couldBeTerm || inside.text === '_') return parseArguments(cursor);
    const isType = (variable: { name: string }): boolean => this.outline.arities.get(variable.name)?.has(0) === true;
    const isDeclaredType = ({ operator, operands }: Operation): boolean =>
      isTextFunction(operator) && this.outline.arities.get(operator)?.has(operands.length) === true;
    const args = cursor.attempt(() => {
      const parsed = parseArguments(cursor);
      const [only] = parsed;
      if (parsed.length > 1 || only.kind === 'literal' || only.kind === 'object' || !arities?.has(0)) return parsed;
      if (only.kind === 'variable' && arities.has(1)) return parsed;
      if (operationsIn(only).some(isDeclaredType)) return undefined;
      // `a (b | c)` and `a (b* c)` also read as a choice and a product of variables.
      return only.kind !== 'choice' && !variablesIn(only).every(isType) && arities.has(1) ? parsed : undefined;
    });
    if (args) return args;
    // Brackets that are no term either are best explained as the arguments that this type needs.
    const needsArguments = arities !== undefined && !arities.has(0) && !this.outline.arities.has(inside.text);
    return needsArguments && isLowerName(inside) ? parseArguments(cursor) : [];
  }
}
