import { capturedIn, type TypeDeclaration, typeKey } from '../syntax/ast.js';
import type { Findings } from '../text/diagnostics.js';
import type { ParsedFile } from './files.js';

/** What `// @name text` comments say. They are comments, so they never change a verdict. */
export interface Annotations {
  /** From `@instrument`: the APIs that a live scope wraps for this specification. */
  instruments: string[];
  /** From `@missing` above a type, by `typeKey`: completes "ended with ...". */
  missing: Map<string, string>;
  /** From `@unexpected` above a type: what the program did when such an event is rejected. */
  unexpected: Map<TypeDeclaration, string>;
  /** From `@expected` above a type, by `typeKey`: what to call it where it is waited for. */
  expected: Map<string, string>;
  /** From `@secret`: variables and fields whose values no report shows. */
  secrets: string[];
}

/** Of the files of a specification. `isUsed` leaves out the imported types that it has no need of. */
export function readAnnotations(
  files: ParsedFile[],
  isUsed: (type: TypeDeclaration) => boolean,
  findings: Findings,
): Annotations {
  const annotations: Annotations = {
    instruments: [],
    missing: new Map(),
    unexpected: new Map(),
    expected: new Map(),
    secrets: [],
  };
  for (const file of files) readFile(file, isUsed, annotations, findings);
  return annotations;
}

function readFile(
  { comments, types, tokens }: ParsedFile,
  isUsed: (type: TypeDeclaration) => boolean,
  annotations: Annotations,
  findings: Findings,
): void {
  let next = 0;
  for (const { text, span } of comments) {
    const [, name, value] = /^@(\w+)\s+(.+)/.exec(text) ?? [];
    while (next < types.length && types[next].span.start < span.start) next++;
    const type = next < types.length && isUsed(types[next]) ? types[next] : undefined;
    if (name === 'instrument') annotations.instruments.push(...value.split(/[\s,]+/, 20));
    else if (name === 'missing' && type) annotations.missing.set(typeKey(type.name, type.parameters.length), value);
    else if (name === 'expected' && type) annotations.expected.set(typeKey(type.name, type.parameters.length), value);
    else if (name === 'unexpected' && type) annotations.unexpected.set(type, value);
    else if (text === '@secret' && type) annotations.secrets.push(...capturedIn(type).map((variable) => variable.name));
    else if (name === 'secret') {
      const names = value.split(/[\s,]+/, 20);
      annotations.secrets.push(...names);
      const words = new Set(tokens.map((token) => token.text.replace(/['"]/g, '')));
      if (!names.every((word) => words.has(word)))
        findings.warn(span, "'@secret' names something that is not here", 'List variables or keys, and nothing else.');
    }
  }
}
