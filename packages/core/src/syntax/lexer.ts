import { LIMITS } from '../limits/limits.js';
import type { Findings, Source, Span } from '../text/diagnostics.js';
import { showValue } from '../text/printable.js';
import type { Comment } from './ast.js';

export interface Token extends Span {
  kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** As written; a string keeps its quotes, so it never equals a symbol or a keyword. */
  text: string;
}

const PATTERNS = [
  ['break', /\r\n|[\n\r]/y],
  ['space', /[^\S\n\r]+/y],
  ['comment', /\/\/[^\n\r]*/y],
  ['name', /[\p{L}_$][\p{L}\p{N}_$]*/uy],
  ['number', /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y],
  ['symbol', /\.\.\.|\\\/|\/\\|>>|&&|\|\||[=!<>]=|\/(?!\*)|[-+*^?!|(){}[\]<>,;:=]/y],
] as const;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** The value of a string token. An unknown escape keeps its backslash, so `'C:\data'` means what it shows. */
export function stringValue(token: Token): string {
  return token.text.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|.)/gs, (whole, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return ESCAPES[code] ?? (`'"\\/`.includes(code) ? code : whole);
  });
}

function stringEnd(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === '\\' && !/[\n\r]/.test(text[at + 1])) at++;
  }
  return undefined;
}

function describeStray(char: string): [message: string, hint: string] {
  if (`'"`.includes(char)) return ['this string is never closed', `End it with ${char} on the same line.`];
  if ('‘’“”„‚´`'.includes(char))
    return [`curly quote ${char}`, `Write strings with straight quotes: 'text' or "text".`];
  if ('–—−'.includes(char)) return [`typographic dash ${char}`, 'Write a plain minus sign: -'];
  if (char === '…') return ['typographic ellipsis …', 'Write three full stops: ...'];
  if ('/#'.includes(char)) return ['this is not how a comment starts', 'Comments run from // to the end of the line.'];
  if (char === '.')
    return [
      "unexpected '.'",
      "There are no properties or methods. Reach an inner field with a nested shape, {user: {id: x}}, and write startsWith(x, 'a') or length(x).",
    ];
  if (char === '%') return ["there is no operator '%'", 'The arithmetic of conditions is + - * / ^.'];
  const code = (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  const hint =
    char === '&' ? 'Write /\\ between trace expressions, && in a condition.' : 'Remove it, or put it in a string.';
  return [`unexpected character ${showValue(char)} (U+${code})`, hint];
}

export function tokenize(source: Source, findings: Findings): { tokens: Token[]; comments: Comment[] } {
  const { text } = source;
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let [start, line, lineStart] = [0, 1, 0];
  const spanTo = (end: number): Span => ({ source, start, end, line, column: start - lineStart + 1 });
  const push = (kind: Token['kind'], end: number): void => {
    tokens.push({ kind, text: text.slice(start, end), source, start, end, line, column: start - lineStart + 1 });
  };

  while (start < text.length) {
    const found = PATTERNS.find(([, pattern]) => {
      pattern.lastIndex = start;
      return pattern.test(text);
    });
    const kind = found?.[0] ?? 'string';
    let end = found ? found[1].lastIndex : `'"`.includes(text[start]) ? stringEnd(text, start) : undefined;
    if (end === undefined) {
      findings.error(spanTo(start + 1), ...describeStray(String.fromCodePoint(text.codePointAt(start) as number)));
      // The rest of the line would only repeat the complaint.
      for (end = start + 1; end < text.length && text[end] !== '\n' && text[end] !== '\r'; ) end++;
    } else if (kind === 'break') [line, lineStart] = [line + 1, end];
    else if (kind === 'comment') comments.push({ text: text.slice(start + 2, end).trim(), span: spanTo(end) });
    else if (kind !== 'space') push(kind, end);
    if (tokens.length > LIMITS.specTokens) {
      findings.fatal(
        spanTo(end),
        `the specification is too large: the limit is ${LIMITS.specTokens} names, literals and symbols`,
        'Split it into several specifications.',
      );
    }
    start = end;
  }
  push('end', start);
  return { tokens, comments };
}
