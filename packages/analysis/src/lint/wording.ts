import { type Equation, type Program, type Span, shorten, type TypeUse, textAt } from '#core';
import type { Overruling } from '../search/derivations.js';

export const ALLOW_PREFERENCE = 'rml-lint: allow preference';

const PREFERENCE_HINTS: Record<Overruling['operator'], string> = {
  union:
    'A union commits to its left side on the first event. Factor out the common start, as in a (b \\/ c), or put the narrower side first.',
  concat:
    'A sequence leaves its left part only with an event that the left part cannot take. Make the two start differently.',
  shuffle:
    'A shuffle gives an event to its left side whenever that can take it. Swap the sides, or tell their events apart.',
};

export function preferenceHint(operator: Overruling['operator']): string {
  return `${PREFERENCE_HINTS[operator]} If it is intended, add: // ${ALLOW_PREFERENCE}`;
}

export function textOf(span: Span): string {
  return shorten(textAt(span).replace(/\s+/g, ' '), 50);
}

export function describeWinner(winner: TypeUse | undefined): string {
  if (!winner) return "'all'";
  const { source, line, column } = winner.span;
  return `'${textOf(winner.span)}' at ${source.isImported ? `${source.filename}:` : ''}${line}:${column}`;
}

/** The comment speaks for the equation that it stands in or ends the last line of, or else for the next one. */
export function allowedPreferences({ syntax }: Program): (overruling: Overruling) => boolean {
  const owners = syntax.comments
    .filter(({ text }) => text.startsWith(ALLOW_PREFERENCE))
    .map(({ span }) => {
      const { source } = span;
      const equations = syntax.equations
        .filter((equation) => equation.span.source === source)
        .sort((a, b) => a.span.start - b.span.start);
      const before = equations.findLast((equation) => equation.span.start < span.start);
      const isBeside = before && !/[\n\r]/.test(source.text.slice(before.span.end, span.start));
      return isBeside ? before : equations.find((equation) => equation.span.start > span.start);
    });
  const contains = (equation: Equation | undefined, use: TypeUse | undefined): boolean =>
    equation !== undefined &&
    use !== undefined &&
    equation.span.source === use.span.source &&
    equation.span.start <= use.span.start &&
    use.span.end <= equation.span.end;
  return ({ winner, loser }) => owners.some((equation) => contains(equation, winner) || contains(equation, loser));
}
