import type { Argument, Shape } from './ast.js';
import { type Cursor, isLowerName } from './cursor.js';
import { stringValue } from './lexer.js';
import { parseExpression, parseLiteral } from './parse-expression.js';

const SHAPE_HINT = 'A shape is {key: shape}, [a, b, ...], a string, a number, true, false, null, a variable or _.';

function parseShape(cursor: Cursor): Shape {
  const options = cursor.nested(() => cursor.separated('|', () => parseSingleShape(cursor)));
  return options.length === 1 ? options[0] : { kind: 'choice', options, span: cursor.spanFrom(options[0].span) };
}

/** A shape without a `|` at its top. */
export function parseSingleShape(cursor: Cursor): Shape {
  const first = cursor.peek();
  if (cursor.take('_')) return { kind: 'wildcard', span: cursor.spanFrom(first) };
  if (cursor.at('{')) return parseObject(cursor);
  if (cursor.at('[')) return parseList(cursor);
  if (cursor.take('(')) {
    const inner = parseShape(cursor);
    cursor.expect(')', 'Close the bracket.');
    return inner;
  }
  if (cursor.peek(1).kind === 'number' && cursor.take('-')) {
    return { kind: 'literal', value: 0 - Number(parseLiteral(cursor)?.value), span: cursor.spanFrom(first) };
  }
  return parseLiteral(cursor) ?? (isLowerName(first) ? cursor.variable() : cursor.fail('a shape', SHAPE_HINT));
}

function parseObject(cursor: Cursor): Shape {
  const first = cursor.next();
  const fields: { key: string; shape: Shape }[] = [];
  while (!cursor.take('}')) {
    const key = cursor.peek();
    if (key.kind === 'symbol' || key.kind === 'end') {
      cursor.fail(
        'a field name',
        "Write {key: shape}. Fields that a shape does not name are ignored, so it needs no '...'.",
      );
    }
    cursor.next();
    cursor.expect(':', "Write {key: shape}, with quotes around a key such as 'x-id'.");
    fields.push({ key: key.kind === 'string' ? stringValue(key) : key.text, shape: parseShape(cursor) });
    if (!cursor.at('}') && !cursor.take(','))
      cursor.fail("',' or '}'", 'Put commas between fields, and quotes around strings.');
  }
  return { kind: 'object', fields, span: cursor.spanFrom(first) };
}

function parseList(cursor: Cursor): Shape {
  const first = cursor.next();
  const items: Shape[] = [];
  let open = false;
  while (!open && !cursor.at(']')) {
    open = cursor.take('...');
    if (open) break;
    items.push(parseShape(cursor));
    if (!cursor.at(']') && !cursor.take(',')) cursor.fail("',' or ']'", 'Put commas between the items of a list.');
  }
  cursor.expect(']', "'...' comes last in a list.");
  return { kind: 'list', items, open, span: cursor.spanFrom(first) };
}

/** The bracketed arguments of an event type. */
export function parseArguments(cursor: Cursor): Argument[] {
  cursor.next();
  const args = cursor.at(')') ? [] : cursor.separated(',', () => parseArgument(cursor));
  cursor.expect(')', 'Put commas between arguments, and close the list.');
  return args;
}

function parseArgument(cursor: Cursor): Argument {
  if (cursor.at('{') || cursor.at('[') || cursor.at('_')) return parseShape(cursor);
  const shape = cursor.attempt(() => {
    const parsed = parseShape(cursor);
    return cursor.at(',') || cursor.at(')') ? parsed : undefined;
  });
  return shape ?? parseExpression(cursor);
}
