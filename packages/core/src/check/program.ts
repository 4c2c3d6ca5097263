import type { Pattern } from '../events/clause.js';
import { EventTypes } from '../events/event-types.js';
import type { EventShape } from '../events/shapes.js';
import { hashText } from '../events/values.js';
import { LIMITS } from '../limits/limits.js';
import { allTerms, type Equation, type Syntax, type TypeUse } from '../syntax/ast.js';
import { type Token, tokenize } from '../syntax/lexer.js';
import { parse } from '../syntax/parse.js';
import { type Diagnostic, diagnosticAt, Findings, type Source, type Span, SpecError } from '../text/diagnostics.js';
import { shorten } from '../text/printable.js';
import { type Annotations, readAnnotations } from './annotations.js';
import { checkConditions } from './conditions.js';
import { checkContractivity } from './contractivity.js';
import { resolveNames } from './declarations.js';
import { checkTypeCycles } from './type-cycles.js';
import { checkVariables } from './variables.js';

/** A specification that has passed every static check. The interpreter and the engine both start from it. */
export interface Program {
  source: Source;
  syntax: Syntax;
  equations: Map<string, Equation>;
  /** The variables that each equation takes from the place where it is used, sorted. Main's are the undeclared ones. */
  captures: Map<string, string[]>;
  patterns: Map<TypeUse, Pattern>;
  shapes: EventShape[];
  annotations: Annotations;
  warnings: Diagnostic[];
  fingerprint: string;
}

export function checkProgram(source: Source): Program {
  const findings = new Findings(source);
  if (source.text.length > LIMITS.specCharacters) {
    const message = `the specification is too large: the limit is ${LIMITS.specCharacters} characters`;
    findings.fatal({ start: 0, end: 0, line: 1, column: 1 }, message, 'Split it into several specifications.');
  }
  const { tokens, comments } = tokenize(source.text, findings);
  findings.throwErrors();
  const syntax = { ...parse(tokens, findings), comments };
  findings.throwErrors();

  const { types, equations } = resolveNames(syntax, findings);
  const typesAreFinite = checkTypeCycles(types, findings);
  checkContractivity(equations, findings);
  const captures = checkVariables(equations, findings);
  if (!typesAreFinite) findings.throwErrors();

  const eventTypes = new EventTypes(types, syntax.types, findings);
  checkConditions(syntax.types, eventTypes, findings);
  const uses = syntax.equations.flatMap(({ body }) => allTerms(body)).filter((term) => term.kind === 'event');
  const patterns = new Map(uses.map((use) => [use, eventTypes.patternOf(use)]));
  findings.throwErrors();

  const { shapes } = eventTypes;
  const annotations = readAnnotations(syntax, new Set(tokens.map(({ text }) => text.replace(/['"]/g, ''))), findings);
  return {
    source,
    syntax,
    equations,
    captures,
    patterns,
    shapes,
    annotations,
    warnings: findings.warnings,
    fingerprint: fingerprintOf(tokens),
  };
}

/** Comments and layout are left out, so that editing them keeps snapshots valid. Stored snapshots depend on this hash. */
function fingerprintOf(tokens: Token[]): string {
  const text = tokens.map((token) => token.text).join('\n');
  return [0x243f6a88, 0x13198a2e, 0x299f31d0]
    .map((seed) => (hashText(text, seed) >>> 0).toString(16).padStart(8, '0'))
    .join('');
}

/** The error for a step that computes with a variable which no event has bound. */
export function unboundError({ source }: Program, at: Span): SpecError {
  const message = `'${shorten(source.text.slice(at.start, at.end), 60)}' needs a variable that no event has bound yet`;
  return new SpecError(
    [diagnosticAt(at, message, 'Make every path to this place pass an event that binds it.')],
    source,
  );
}
