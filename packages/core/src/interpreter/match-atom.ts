import type { Program } from '../check/program.js';
import type { Pattern } from '../events/clause.js';
import { matchClauses, NeedsInput } from '../events/match.js';
import { fitsShape } from '../events/shapes.js';
import { type Event, sameValue } from '../events/values.js';
import type { Span } from '../text/diagnostics.js';
import { type Atom, type Substitution, type Unbound, valueIn } from './residual.js';

/** What a successful match or step finds out. */
export interface Effects {
  substitution: Substitution;
  /** Where it computed with an unbound variable. That is an error only if the whole step goes through. */
  fault?: Span;
}

export const NO_EFFECTS: Effects = { substitution: new Map() };

/** The effects of both, unless they bind one variable to two values. */
export function agreed(first: Effects, second: Effects): Effects | undefined {
  if (first === NO_EFFECTS || second === NO_EFFECTS) return first === NO_EFFECTS ? second : first;
  for (const [variable, value] of second.substitution) {
    if (first.substitution.has(variable) && !sameValue(first.substitution.get(variable), value)) return undefined;
  }
  return { substitution: new Map([...first.substitution, ...second.substitution]), fault: first.fault ?? second.fault };
}

export function inputsOf(program: Program, { use, scope }: Atom): unknown[] {
  return (program.patterns.get(use) as Pattern).inputs.map((input) => valueIn(scope, input));
}

export function matchAtom(program: Program, atom: Atom, event: Event): Effects | undefined {
  const { matcher, inputs } = program.patterns.get(atom.use) as Pattern;
  const values = inputsOf(program, atom);
  const stuck = inputs.find((input, i) => input.kind === 'operation' && values[i] === undefined);
  if (stuck) return { ...NO_EFFECTS, fault: stuck.span };

  const matched = matchClauses(matcher.clauses, values, ({ shape }) => {
    const captured: unknown[] = [];
    return fitsShape(shape, event, captured) ? captured : undefined;
  });
  if (matched instanceof NeedsInput) return { ...NO_EFFECTS, fault: atom.use.span };
  if (!matched) return undefined;
  let effects: Effects | undefined = NO_EFFECTS;
  for (const [i, input] of inputs.entries()) {
    if (input.kind !== 'variable' || values[i] !== undefined || matched[i] === undefined) continue;
    effects &&= agreed(effects, { substitution: new Map([[atom.scope.get(input.name) as Unbound, matched[i]]]) });
  }
  return effects;
}
