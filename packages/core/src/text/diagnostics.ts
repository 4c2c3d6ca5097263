import { brand } from '../api/brand.js';
import { printable } from './printable.js';

export interface Diagnostic {
  message: string;
  /** Counted from 1, like `column`. */
  line: number;
  column: number;
  hint?: string;
  /** If the place is in an imported file. */
  filename?: string;
}

/** A place in a specification. `start` and `end` are offsets into the text of its source. */
export interface Span {
  source: Source;
  start: number;
  end: number;
  line: number;
  column: number;
}

export interface Source {
  text: string;
  filename: string;
  isImported?: true;
  /** What its imports have led to, by the names that they give. */
  imports?: Map<string, Source>;
}

export function startOf(source: Source): Span {
  return { source, start: 0, end: 0, line: 1, column: 1 };
}

/** Of what is predefined. */
export const NOWHERE = startOf({ text: '', filename: 'spec' });

export function textAt({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** The source, and all that it imports. */
function sourcesIn(root: Source): Source[] {
  const found = new Set([root]);
  for (const source of found) for (const imported of source.imports?.values() ?? []) found.add(imported);
  return [...found];
}

/** A span as users get it. */
export function positionOf({ source, line, column }: Span): Pick<Diagnostic, 'line' | 'column' | 'filename'> {
  return source.isImported ? { line, column, filename: source.filename } : { line, column };
}

export function byPosition(a: Diagnostic, b: Diagnostic): number {
  return (a.filename ?? '').localeCompare(b.filename ?? '') || a.line - b.line || a.column - b.column;
}

export const LINE_BREAK = /\r\n|[\n\r]/;
const FRAME_WIDTH = 100;
const MOST_PRINTED = 20;
const MOST_COLLECTED = 200;

export function diagnosticAt(span: Span, message: string, hint?: string): Diagnostic {
  return { message, ...positionOf(span), ...(hint !== undefined && { hint }) };
}

/** The position, the message, the line of source with a mark under the place, and the hint. */
export function formatDiagnostic(root: Source, diagnostic: Diagnostic, label = 'error'): string {
  const { message, line, column, hint, filename } = diagnostic;
  const source = sourcesIn(root).findLast((other) => other.filename === filename) ?? root;
  const text = (source.text.split(LINE_BREAK, line)[line - 1] ?? '').replaceAll('\t', ' ');
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const lead = printable(text.slice(from, column - 1));
  const gutter = ' '.repeat(String(line).length);
  const lines = [
    printable(`${source.filename}:${line}:${column}: ${label}: ${message}`),
    `  ${line} | ${printable(text.slice(from, from + FRAME_WIDTH + 20))}`,
    `  ${gutter} | ${' '.repeat(lead.length)}^`,
  ];
  if (hint) lines.push(`  hint: ${printable(hint)}`);
  return lines.join('\n');
}

/** A specification is wrong. The message shows each diagnostic in its line of source. */
export class SpecError extends Error {
  override name = 'SpecError';
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[], source = NOWHERE.source) {
    const printed = diagnostics.slice(0, MOST_PRINTED).map((diagnostic) => formatDiagnostic(source, diagnostic));
    if (diagnostics.length > MOST_PRINTED) printed.push('… and more errors');
    super(printed.join('\n\n'));
    this.diagnostics = diagnostics;
  }
}
brand(SpecError, 'SpecError');

/** Gathers the findings of every pass, so that they are reported together. */
export class Findings {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];

  constructor(private readonly source: Source) {}

  error(at: Span, message: string, hint: string): void {
    if (addOnce(this.errors, diagnosticAt(at, message, hint)) === MOST_COLLECTED) this.throwErrors();
  }

  /** For an error that leaves nothing to go on with. */
  fatal(at: Span, message: string, hint: string): never {
    this.error(at, message, hint);
    throw this.toError();
  }

  warn(at: Span, message: string, hint: string): void {
    if (this.warnings.length < MOST_COLLECTED) addOnce(this.warnings, diagnosticAt(at, message, hint));
  }

  throwErrors(): void {
    if (this.errors.length > 0) throw this.toError();
  }

  private toError(): SpecError {
    return new SpecError(this.errors.toSorted(byPosition), this.source);
  }
}

function addOnce(list: Diagnostic[], added: Diagnostic): number {
  const known = list.some((old) => old.message === added.message && byPosition(old, added) === 0);
  return known ? list.length : list.push(added);
}
