import { allTerms, diagnosticAt, evaluate, type Program, subterms, type Term, type TypeUse } from '#core';
import type { Overruling } from '../search/derivations.js';
import { eventsOf } from '../search/path.js';
import type { StateGraph } from '../search/state-graph.js';
import type { Exploration } from './exploration.js';
import type { Finding } from './finding.js';
import { describeWinner, preferenceHint, textOf } from './wording.js';

const FILTER_HINT =
  'Check its condition, and the filters around it. \'a >> t\' does not mean "a, then t": it passes only events of type a on to t.';

/** The event types in a term that consume events. A guard does not, and `none` is meant not to. */
function consumersIn(term: Term): TypeUse[] {
  if (term.kind === 'event') return term.name === 'none' ? [] : [term];
  return subterms(term)
    .slice(term.kind === 'filter' ? 1 : 0)
    .flatMap(consumersIn);
}

/** A search sees only short traces, so an event type is blamed only for a reason that holds for longer ones too. */
export function neverTaken(
  program: Program,
  graph: StateGraph,
  exploration: Exploration,
  isAllowed: (overruling: Overruling) => boolean,
): Map<TypeUse, Finding> {
  const findings = new Map<TypeUse, Finding>();
  const { awaited, taken, overruled, exhaustive } = exploration;
  const terms = [...program.equations.values()].flatMap(({ body }) => allTerms(body));
  const usesValues = terms.some(({ kind }) => kind === 'let') || program.captures.get('Main')?.length !== 0;
  const sawEverything = exhaustive && graph.sampler.unsampled.size === 0 && !usesValues && !program.isTimed;
  const report = (use: TypeUse, why: string, hint: string, witness: object[]): void => {
    const message = `'${textOf(use.span)}' can never be taken: ${why}`;
    findings.set(use, { rule: 'never-taken', severity: 'error', ...diagnosticAt(use.span, message, hint), witness });
  };

  for (const use of [...program.equations.values()].flatMap(({ body }) => consumersIn(body))) {
    if (taken.has(use) || !awaited.has(use) || exploration.undecided.has(use)) continue;
    const loss = overruled.get(use);
    const way = eventsOf(awaited.get(use));
    if (loss) {
      const { operator, winner } = loss.overruling;
      // Unless an event that fails the winner's condition was tried, the loser may be there for those.
      const hasCondition =
        winner && program.patterns.get(winner)?.matcher.clauses.some(({ shape, goals }) => shape && goals.length > 0);
      if (hasCondition && !graph.sampler.nearlyMissed.has(winner)) continue;
      if (isAllowed(loss.overruling) || (operator === 'shuffle' && !exhaustive)) continue;
      const hint = preferenceHint(operator);
      report(use, `${describeWinner(winner)} takes its events first`, hint, eventsOf(loss.path));
    } else if (!graph.deriver.matched.has(use)) report(use, 'no event that gets to it can match it', FILTER_HINT, way);
    else if (sawEverything)
      report(
        use,
        'the other side of an intersection rejects its events',
        'Both sides of /\\ must accept every event.',
        way,
      );
  }

  for (const term of terms) {
    if (term.kind !== 'if' || !consumersIn(term).some((use) => awaited.has(use))) continue;
    const constant = evaluate(term.condition, () => undefined);
    for (const branch of [term.left, term.right]) {
      const uses = consumersIn(branch);
      const isRuledOut = constant === undefined ? sawEverything : (constant === true) !== (branch === term.left);
      if (!isRuledOut || uses.length === 0 || uses.some((use) => awaited.has(use))) continue;
      const way = awaited.get(consumersIn(term).find((use) => awaited.has(use)) as TypeUse);
      report(
        uses[0],
        `'${textOf(term.condition.span)}' is ${branch === term.left ? 'never' : 'always'} true`,
        'Correct the condition, or remove the branch.',
        eventsOf(way),
      );
    }
  }
  return findings;
}
