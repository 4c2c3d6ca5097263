import {
  capturedIn,
  closestName,
  diagnosticAt,
  type Program,
  type Span,
  shorten,
  type TypeDeclaration,
  variablesIn,
} from '#core';
import type { Finding } from './finding.js';
import { ALLOW_PREFERENCE } from './wording.js';

const ANNOTATIONS = ['instrument', 'missing', 'unexpected', 'expected', 'secret'];

function note(span: Span, message: string, hint: string): Finding {
  return { rule: 'unused', severity: 'note', ...diagnosticAt(span, message, hint) };
}

/** A name that stands once in a declaration constrains nothing. It is mostly a typo, or a string without its quotes. */
function loneVariables(type: TypeDeclaration): Finding[] {
  const { parameters, condition } = type;
  const captured = capturedIn(type);
  const counts = new Map<string, number>();
  for (const { name } of [...parameters, ...captured, ...(condition ? variablesIn(condition) : [])])
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const isLone = ({ name }: { name: string }): boolean => counts.get(name) === 1;
  return [
    ...parameters
      .filter(isLone)
      .map(({ name, span }) =>
        note(
          span,
          `parameter '${name}' is never used, so any value will do for it`,
          'Put it in the shape or the condition.',
        ),
      ),
    ...captured
      .filter(isLone)
      .map(({ name, span }) =>
        note(
          span,
          `'${name}' is a variable that nothing uses, so it fits any value`,
          `Write '${name}' in quotes for a string, or _ for any value.`,
        ),
      ),
  ];
}

function ineffectiveComment(text: string, instruments: string[]): string | undefined {
  if (text.startsWith('rml-lint'))
    return text.startsWith(ALLOW_PREFERENCE) ? undefined : `The only such comment is: // ${ALLOW_PREFERENCE}`;
  const [, name, value] = /^@(\w+)\s*(.*)/.exec(text) ?? [];
  if (name === 'instrument') {
    const isKnown = value.split(/[\s,]+/).every((word) => instruments.includes(word));
    return isKnown ? undefined : `'@instrument' takes ${instruments.join(', ')}.`;
  }
  const meant = name && !ANNOTATIONS.includes(name) && closestName(name, ANNOTATIONS);
  return meant ? `Did you mean '@${meant}'?` : undefined;
}

/** Variables and comments that look as if they did something, and do not. */
export function strayFindings({ syntax }: Program, instruments: string[]): Finding[] {
  const comments = syntax.comments.flatMap(({ text, span }) => {
    const hint = ineffectiveComment(text, instruments);
    return hint ? [note(span, `the comment '${shorten(text, 40)}' has no effect`, hint)] : [];
  });
  return [...syntax.types.flatMap(loneVariables), ...comments];
}
