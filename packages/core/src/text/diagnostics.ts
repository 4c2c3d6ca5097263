import { brand } from '../api/brand.js';
import { printable } from './printable.js';

export interface Diagnostic {
  message: string;
  /** Counted from 1, like `column`. */
  line: number;
  column: number;
  hint?: string;
}

/** A place in a specification. `start` and `end` are offsets into its text. */
export interface Span {
  start: number;
  end: number;
  line: number;
  column: number;
}

export interface Source {
  text: string;
  filename: string;
}

export const LINE_BREAK = /\r\n|[\n\r]/;
const FRAME_WIDTH = 100;
const MOST_PRINTED = 20;
const MOST_COLLECTED = 200;

export function diagnosticAt({ line, column }: Span, message: string, hint?: string): Diagnostic {
  return hint === undefined ? { message, line, column } : { message, line, column, hint };
}

/** The position, the message, the line of source with a mark under the place, and the hint. */
export function formatDiagnostic(source: Source, { message, line, column, hint }: Diagnostic, label = 'error'): string {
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

  constructor(diagnostics: Diagnostic[], source: Source = { text: '', filename: 'spec' }) {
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
    return new SpecError(
      this.errors.toSorted((a, b) => a.line - b.line || a.column - b.column),
      this.source,
    );
  }
}

function addOnce(list: Diagnostic[], added: Diagnostic): number {
  const known = list.some(
    (old) => old.line === added.line && old.column === added.column && old.message === added.message,
  );
  return known ? list.length : list.push(added);
}
