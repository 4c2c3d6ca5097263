import type { Pattern } from '../events/clause.js';
import { EventTypes } from '../events/event-types.js';
import type { EventShape } from '../events/shapes.js';
import { hashText } from '../events/values.js';
import { allTerms, type Equation, type Syntax, type TypeUse } from '../syntax/ast.js';
import type { Token } from '../syntax/lexer.js';
import {
  type Diagnostic,
  diagnosticAt,
  Findings,
  type Source,
  type Span,
  SpecError,
  textAt,
} from '../text/diagnostics.js';
import { shorten } from '../text/printable.js';
import { type Annotations, readAnnotations } from './annotations.js';
import { checkConditions } from './conditions.js';
import { checkContractivity } from './contractivity.js';
import { resolveNames } from './declarations.js';
import { type Importer, parseFiles } from './files.js';
import { link } from './link.js';
import { checkTypeCycles } from './type-cycles.js';
import { checkVariables } from './variables.js';

/** A specification that has passed every static check. The interpreter and the engine both start from it. */
export interface Program {
  source: Source;
  /** Its own declarations, and the imported ones that they lead to. */
  syntax: Syntax;
  equations: Map<string, Equation>;
  /** The variables that each equation takes from the place where it is used, sorted. Main's are the undeclared ones. */
  captures: Map<string, string[]>;
  patterns: Map<TypeUse, Pattern>;
  shapes: EventShape[];
  annotations: Annotations;
  warnings: Diagnostic[];
  /** On imports that may not do what was meant. Only lint shows them. */
  remarks: Diagnostic[];
  /** It has a `within` or a `for`. */
  isTimed: boolean;
  longestDuration: number;
  fingerprint: string;
}

export function checkProgram(source: Source, importer: Importer): Program {
  const findings = new Findings(source);
  const files = parseFiles(source, importer, findings);
  const { syntax, contributing, remarks } = link(files, findings);

  const { types, equations } = resolveNames(syntax, findings);
  const typesAreFinite = checkTypeCycles(types, findings);
  checkContractivity(equations, findings);
  const captures = checkVariables(equations, findings);
  if (!typesAreFinite) findings.throwErrors();

  const eventTypes = new EventTypes(types, syntax.types, findings);
  checkConditions(syntax.types, eventTypes, findings);
  const terms = syntax.equations.flatMap(({ body }) => allTerms(body));
  const uses = terms.filter((term) => term.kind === 'event');
  const durations = terms.flatMap((term) => (term.kind === 'clock' ? term.milliseconds : []));
  const patterns = new Map(uses.map((use) => [use, eventTypes.patternOf(use)]));
  findings.throwErrors();

  const { shapes } = eventTypes;
  const used = new Set(syntax.types);
  const annotations = readAnnotations(contributing, (type) => used.has(type), findings);
  return {
    source,
    syntax,
    equations,
    captures,
    patterns,
    shapes,
    annotations,
    warnings: findings.warnings,
    remarks,
    isTimed: durations.length > 0,
    longestDuration: durations.reduce((longest, duration) => Math.max(longest, duration), 0),
    fingerprint: fingerprintOf(files.flatMap(({ tokens }) => tokens)),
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
  const message = `'${shorten(textAt(at), 60)}' needs a variable that no event has bound yet`;
  return new SpecError(
    [diagnosticAt(at, message, 'Make every path to this place pass an event that binds it.')],
    source,
  );
}
