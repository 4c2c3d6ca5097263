import { LIMITS } from '../limits/limits.js';
import type { Span } from '../text/diagnostics.js';
import { shorten } from '../text/printable.js';
import type { Variable } from './ast.js';
import type { Token } from './lexer.js';

const RESERVED = new Set('matches not with let var if else empty all true false null _'.split(' '));

/** Unwinds the parser to the next declaration. Not an Error: the parser also backtracks with it, and needs no stack. */
export class SyntaxFault {
  constructor(
    readonly at: Span,
    readonly message: string,
    readonly hint: string,
  ) {}
}

export function isUpperName(token: Token): boolean {
  return token.kind === 'name' && /^\p{Lu}/u.test(token.text);
}

export function isLowerName(token: Token): boolean {
  return token.kind === 'name' && !isUpperName(token) && !RESERVED.has(token.text);
}

/** The parser's place in the tokens. */
export class Cursor {
  position = 0;
  depth = 0;

  constructor(readonly tokens: Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  take(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  expect(text: string, hint: string): void {
    if (!this.take(text)) this.fail(`'${text}'`, hint);
  }

  fail(expected: string, hint: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end of the file' : shorten(token.text, 40);
    const quoted = token.kind === 'end' || token.kind === 'string' ? found : `'${found}'`;
    throw new SyntaxFault(token, `expected ${expected}, found ${quoted}`, hint);
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom({ source, start, line, column }: Span): Span {
    return { source, start, end: this.tokens[this.position - 1].end, line, column };
  }

  /** One or more items. */
  separated<T>(separator: string, parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.take(separator)) items.push(parseItem());
    return items;
  }

  variable(): Variable {
    if (!isLowerName(this.peek()))
      this.fail('a variable', 'Variables start with a lower-case letter and are not keywords.');
    const token = this.next();
    return { kind: 'variable', name: token.text, span: this.spanFrom(token) };
  }

  /** One or more, between commas. */
  variables(): Variable[] {
    const variables = this.separated(',', () => this.variable());
    if (variables.length <= LIMITS.variables) return variables;
    throw new SyntaxFault(
      variables[0].span,
      `too many variables: the limit is ${LIMITS.variables}`,
      'Bind a list or an object to one variable.',
    );
  }

  checkDepth(depth: number): void {
    if (depth <= LIMITS.specNesting) return;
    const message = `nested too deeply: the limit is ${LIMITS.specNesting} levels`;
    throw new SyntaxFault(this.peek(), message, 'Give the inner part a name of its own.');
  }

  nested<T>(parse: () => T): T {
    this.checkDepth(++this.depth);
    const result = parse();
    this.depth--;
    return result;
  }

  /** The result of `parse`, or nothing and the cursor back where it was. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const { position, depth } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
    }
    this.position = position;
    this.depth = depth;
    return undefined;
  }
}
