import type { Findings } from '../text/diagnostics.js';
import type { Import } from './ast.js';
import { Cursor, isUpperName, SyntaxFault } from './cursor.js';
import { stringValue, type Token } from './lexer.js';

export const IMPORT_HINT = "Write import './types.rml'; for a file, or import 'fileDescriptors'; for a ready-made one.";

function parseImport(cursor: Cursor): Import {
  const first = cursor.next();
  const specifier = stringValue(cursor.next());
  const isNamed = cursor.take('as');
  if (isNamed && !isUpperName(cursor.peek()))
    cursor.fail("an equation's name", "'as' names the Main of that file, as in: import './locks.rml' as Locks;");
  const alias = isNamed ? cursor.next().text : undefined;
  cursor.expect(';', IMPORT_HINT);
  return { specifier, alias, span: cursor.spanFrom(first) };
}

/**
 * Takes the imports out of the tokens. They are read first, since how `a (b)` is parsed depends on the declared types.
 * Anywhere but before a string, `import` is a name.
 */
export function parseImports(tokens: Token[], findings: Findings): { imports: Import[]; rest: Token[] } {
  const cursor = new Cursor(tokens);
  const imports: Import[] = [];
  const rest: Token[] = [];
  try {
    while (cursor.peek().kind !== 'end') {
      const startsDeclaration = rest.length === 0 || rest[rest.length - 1].text === ';';
      if (startsDeclaration && cursor.at('import') && cursor.peek(1).kind === 'string')
        imports.push(parseImport(cursor));
      else rest.push(cursor.next());
    }
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    findings.fatal(fault.at, fault.message, fault.hint);
  }
  rest.push(cursor.peek());
  return { imports, rest };
}
