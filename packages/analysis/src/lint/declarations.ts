import { allTerms, diagnosticAt, type Program, type Span, type TypeUse, typeKey } from '#core';
import type { Finding } from './finding.js';

/** Undeclared variables, and declarations that `Main` never reaches. */
export function declarationFindings({ syntax, equations, warnings, remarks }: Program): Finding[] {
  const usedEquations = new Set(['Main']);
  const usedTypes = new Set<string>();
  const use = ({ name, args }: TypeUse): unknown => usedTypes.add(typeKey(name, args.length));
  for (const name of usedEquations) {
    const body = equations.get(name)?.body;
    for (const term of body ? allTerms(body) : []) {
      if (term.kind === 'call') usedEquations.add(term.name);
      else if (term.kind === 'event') use(term);
    }
  }
  const sources = new Map<string, TypeUse[]>();
  for (const { name, parameters, alternatives } of syntax.types) {
    const key = typeKey(name, parameters.length);
    if (!sources.has(key)) sources.set(key, []);
    for (const source of alternatives) if (source.kind === 'event') sources.get(key)?.push(source);
  }
  for (const key of usedTypes) for (const source of sources.get(key) ?? []) use(source);

  const unused = (span: Span, what: string, hint: string): Finding => ({
    rule: 'unused',
    severity: 'note',
    ...diagnosticAt(span, `${what} is never used`, hint),
  });
  return [
    ...warnings.map((warning): Finding => ({ rule: 'undeclared-variable', severity: 'error', ...warning })),
    ...remarks.map((remark): Finding => ({ rule: 'unused', severity: 'note', ...remark })),
    ...syntax.equations
      .filter(({ name }) => !usedEquations.has(name))
      .map(({ name, span }) => unused(span, `equation '${name}'`, 'Use it, or remove it.')),
    ...syntax.types
      .filter(({ name, parameters }) => !usedTypes.has(typeKey(name, parameters.length)))
      .map(({ name, span }) =>
        unused(
          span,
          `event type '${name}'`,
          'Its shapes still let events through to a live monitor. Remove it, unless they are meant to be rejected.',
        ),
      ),
  ];
}
