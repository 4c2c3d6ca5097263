import type { Findings } from '../text/diagnostics.js';
import type { Equation, Shape, Syntax, TypeDeclaration, TypeUse, Variable } from './ast.js';
import { Cursor, isLowerName, isUpperName, SyntaxFault } from './cursor.js';
import type { Token } from './lexer.js';
import type { Outline } from './outline.js';
import { parseExpression } from './parse-expression.js';
import { IMPORT_HINT } from './parse-imports.js';
import { parseArguments, parseSingleShape } from './parse-shape.js';
import { TermParser } from './parse-term.js';

const DECLARATION_HINT = 'Declare an event type as `name(x) matches {field: x};` and an equation as `Name = ...;`.';

/** Parses every declaration that it can; the others leave an error in `findings`. */
export function parse(tokens: Token[], outline: Outline, findings: Findings): Pick<Syntax, 'types' | 'equations'> {
  const cursor = new Cursor(tokens);
  const types: TypeDeclaration[] = [];
  const equations: Equation[] = [];
  while (cursor.peek().kind !== 'end') {
    const start = cursor.position;
    try {
      if (isUpperName(cursor.peek())) equations.push(parseEquation(cursor, outline));
      else types.push(parseTypeDeclaration(cursor));
      endDeclaration(cursor, outline);
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      findings.error(fault.at, fault.message, fault.hint);
      cursor.position = Math.max(cursor.position, start + 1);
      cursor.depth = 0;
      while (cursor.peek().kind !== 'end' && !outline.starts.has(cursor.position)) cursor.next();
    }
  }
  return { types, equations };
}

function endDeclaration(cursor: Cursor, outline: Outline): void {
  if (cursor.take(';')) return;
  if (cursor.peek().kind !== 'end' && !outline.starts.has(cursor.position)) {
    cursor.fail(
      "';' or an operator",
      'Trace expressions are joined by a space, /\\, \\/ or |; alternatives of a type by |.',
    );
  }
  const last = cursor.peek(-1);
  throw new SyntaxFault(
    { ...last, column: last.column + last.text.length },
    "missing ';'",
    "End each declaration with ';'.",
  );
}

function parseEquation(cursor: Cursor, outline: Outline): Equation {
  const name = cursor.next();
  if (cursor.at('(') || cursor.at('matches') || cursor.at('not')) {
    const lower = name.text[0].toLowerCase() + name.text.slice(1);
    const hint = `Write '${lower}' for an event type. Upper-case names are equations, as in ${name.text}<x> = ...;`;
    throw new SyntaxFault(name, `event type '${name.text}' must start with a lower-case letter`, hint);
  }
  const parameters = cursor.take('<') ? cursor.variables() : [];
  if (parameters.length === 0 || !cursor.take('>=')) {
    if (parameters.length > 0) cursor.expect('>', `Write ${name.text}<x, y> = ...;`);
    cursor.expect('=', DECLARATION_HINT);
  }
  const body = new TermParser(cursor, outline).term();
  return { name: name.text, parameters, body, span: cursor.spanFrom(name) };
}

function parseTypeDeclaration(cursor: Cursor): TypeDeclaration {
  if (!isLowerName(cursor.peek())) cursor.fail('a declaration', DECLARATION_HINT);
  const name = cursor.next();
  if (name.text === 'import' && !['(', 'not', 'matches'].includes(cursor.peek().text))
    cursor.fail('a name in quotes', IMPORT_HINT);
  if (cursor.at('=') || cursor.at('<')) {
    const upper = name.text[0].toUpperCase() + name.text.slice(1);
    const hint = `Write '${upper} = ...' for an equation, or '${name.text} matches ...' for an event type.`;
    throw new SyntaxFault(name, `equation '${name.text}' must start with an upper-case letter`, hint);
  }
  let parameters: Variable[] = [];
  if (cursor.take('(') && !cursor.take(')')) {
    parameters = cursor.variables();
    cursor.expect(')', 'Put commas between parameters, and close the list.');
  }
  const negated = cursor.take('not');
  cursor.expect('matches', DECLARATION_HINT);
  const alternatives = parseAlternatives(cursor);
  const condition = cursor.take('with') ? parseExpression(cursor) : undefined;
  return { name: name.text, parameters, negated, alternatives, condition, span: cursor.spanFrom(name) };
}

function parseAlternatives(cursor: Cursor): (Shape | TypeUse)[] {
  const parseOne = (): (Shape | TypeUse)[] => {
    const first = cursor.peek();
    if (cursor.take('(')) {
      const inner = cursor.nested(() => parseAlternatives(cursor));
      cursor.expect(')', 'Close the bracket.');
      return inner;
    }
    if (isUpperName(first)) cursor.fail('a shape or an event type', 'Event types start with a lower-case letter.');
    if (!isLowerName(first)) return [parseSingleShape(cursor)];
    cursor.next();
    const args = cursor.at('(') ? parseArguments(cursor) : [];
    return [{ kind: 'event', name: first.text, args, span: cursor.spanFrom(first) }];
  };
  return cursor.separated('|', parseOne).flat();
}
