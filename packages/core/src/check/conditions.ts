import type { EventTypes } from '../events/event-types.js';
import { capturedIn, type TypeDeclaration, variablesIn } from '../syntax/ast.js';
import type { Findings } from '../text/diagnostics.js';
import { closestName } from '../text/suggest.js';

/** Checks the conditions of every type, used or not, as if all its parameters were given. */
export function checkConditions(declared: TypeDeclaration[], eventTypes: EventTypes, findings: Findings): void {
  const usedByTypes = new Set(
    declared.flatMap((type) => type.alternatives.map((source) => source.kind === 'event' && source.name)),
  );
  for (const type of declared) {
    const { name, parameters, span, condition } = type;
    // A type that others are made of is checked through them, which keeps long chains linear.
    if (!usedByTypes.has(name)) eventTypes.patternOf({ kind: 'event', name, args: parameters, span });
    if (!condition) continue;

    const captured = capturedIn(type);
    const given = new Set([...parameters, ...(type.negated ? [] : captured)].map((variable) => variable.name));
    const unknowns = variablesIn(condition).filter((variable) => !given.has(variable.name));
    const counts = new Map<string, number>();
    for (const unknown of unknowns) counts.set(unknown.name, (counts.get(unknown.name) ?? 0) + 1);
    for (const unknown of unknowns.filter((variable) => counts.get(variable.name) === 1).slice(0, 10)) {
      const meant = closestName(unknown.name, given);
      const advice = type.negated
        ? "'not matches' binds nothing. Put the condition in a type of its own, and negate that."
        : 'Capture it in the shape, or make it a parameter. A string needs quotes.';
      const message = `undeclared variable '${unknown.name}' may take any value that meets the condition`;
      findings.warn(unknown.span, message, meant ? `Did you mean '${meant}'?` : advice);
    }
  }
}
