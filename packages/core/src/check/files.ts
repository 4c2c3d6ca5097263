import { LIMITS } from '../limits/limits.js';
import type { Import, Syntax } from '../syntax/ast.js';
import { type Token, tokenize } from '../syntax/lexer.js';
import { outlineOf } from '../syntax/outline.js';
import { parse } from '../syntax/parse.js';
import { parseImports } from '../syntax/parse-imports.js';
import { type Findings, type Source, startOf } from '../text/diagnostics.js';
import { shorten, showValue } from '../text/printable.js';

/** Finds what an import names, or says why it cannot. */
export type Importer = (specifier: string, from: Source) => Source | { problem: string; hint: string };

export interface ParsedFile extends Syntax {
  source: Source;
  tokens: Token[];
  imports: (Import & { file: ParsedFile })[];
}

/** The files, then all that they import, each once. */
function withImported(files: ParsedFile[]): ParsedFile[] {
  const found = new Set(files);
  for (const { imports } of found) for (const { file } of imports) found.add(file);
  return [...found];
}

/** The specification's own file comes first. Stored snapshots depend on the order. */
export function parseFiles(root: Source, importer: Importer, findings: Findings): ParsedFile[] {
  const parsed = new Map<string, ParsedFile>();
  const path: Source[] = [];
  const keyOf = ({ filename, text }: Source): string => `${filename}\n${text}`;

  function follow({ specifier, span }: Import, from: Source): ParsedFile {
    const source = from.imports?.get(specifier) ?? importer(specifier, from);
    if ('problem' in source)
      findings.fatal(span, `cannot import ${showValue(specifier)}: ${source.problem}`, source.hint);
    const cycleStart = path.findIndex((other) => keyOf(other) === keyOf(source));
    if (cycleStart >= 0) {
      const cycle = shorten([...path.slice(cycleStart), source].map(({ filename }) => filename).join(' -> '), 400);
      findings.fatal(
        span,
        `files import each other in a cycle: ${cycle}`,
        'Move what they share to a file of its own.',
      );
    }
    if (parsed.size + path.length > LIMITS.importedFiles)
      findings.fatal(span, `too many files are imported: the limit is ${LIMITS.importedFiles}`, 'Join some of them.');
    from.imports = (from.imports ?? new Map()).set(specifier, source);
    return parsed.get(keyOf(source)) ?? parseFile(source);
  }

  function parseFile(source: Source): ParsedFile {
    if (source.text.length > LIMITS.specCharacters) {
      const message = `the specification is too large: the limit is ${LIMITS.specCharacters} characters`;
      findings.fatal(startOf(source), message, 'Split it into several specifications.');
    }
    const { tokens, comments } = tokenize(source, findings);
    findings.throwErrors();
    const { imports: written, rest } = parseImports(tokens, findings);
    path.push(source);
    const imports = written.map((item) => ({ ...item, file: follow(item, source) }));
    path.pop();
    const known = withImported(imports.map(({ file }) => file))
      .flatMap(({ types }) => types)
      .map(({ name, parameters }): [string, number] => [name, parameters.length]);
    const file = { ...parse(rest, outlineOf(rest, known), findings), comments, source, tokens, imports };
    findings.throwErrors();
    parsed.set(keyOf(source), file);
    return file;
  }

  return withImported([parseFile(root)]);
}
