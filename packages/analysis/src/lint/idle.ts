import { allTerms, type CompiledSpec, diagnosticAt, type Equation, type Program } from '#core';
import { LongRuns } from '../search/long-runs.js';
import { Wait } from '../search/path.js';
import { shapedClauses } from '../search/sampler.js';
import type { State, StateGraph } from '../search/state-graph.js';
import type { Exploration } from './exploration.js';
import type { Finding } from './finding.js';

/** Where nothing counts, longer traces only repeat what these show. */
const LONG_ENOUGH = 4;

function counts({ syntax }: Program): boolean {
  return syntax.equations
    .flatMap(({ body }) => allTerms(body))
    .some(
      (term) =>
        term.kind === 'if' ||
        term.kind === 'repeat' ||
        ('args' in term && term.args.some(({ kind }) => kind === 'operation')),
    );
}

/** Whether each condition has been seen both to hold and to fail. */
function hasTriedConditions({ patterns }: Program, { sampler }: StateGraph): boolean {
  return [...patterns].every(([use, { matcher }]) => {
    const hasCondition = shapedClauses(matcher.clauses).some(({ goals }) =>
      goals.some(({ kind }) => kind !== 'absent'),
    );
    return !hasCondition || (sampler.sampled.has(use) && sampler.nearlyMissed.has(use));
  });
}

function canFailIn(state: State, graph: StateGraph): boolean {
  const { sampler } = graph;
  if (!state.mayEnd) return true;
  if (!state.expansion) return false;
  return (
    state.expansion.edges.some(({ event, target }) => !target && (event instanceof Wait || sampler.isOwn(event))) ||
    sampler.ownEvents(state.values).some((event) => !graph.edgeFrom(state, event).target)
  );
}

function canFail(spec: CompiledSpec, graph: StateGraph, { paths, exhaustive, length }: Exploration): boolean {
  const { program } = spec;
  if (!exhaustive && (length < LONG_ENOUGH || counts(program))) return true;
  if (graph.sampler.unsampled.size > 0 || !hasTriedConditions(program, graph)) return true;
  return (
    [...paths.keys()].some((state) => canFailIn(state, graph)) || new LongRuns(spec).from(paths.values()).length > 0
  );
}

/** A specification that says yes to everything, or no. */
export function idleness(spec: CompiledSpec, graph: StateGraph, exploration: Exploration): Finding[] {
  const note = (rule: Finding['rule'], message: string, hint: string): Finding[] => [
    { rule, severity: 'note', ...diagnosticAt((spec.program.equations.get('Main') as Equation).span, message, hint) },
  ];
  const takesNothing = ({ expansion }: State): boolean =>
    expansion?.isPartial === false && expansion.edges.every(({ event, target }) => !target || event instanceof Wait);
  if ([...exploration.paths.keys()].every(takesNothing)) {
    const hint =
      'Both sides of /\\ have to take the first event. To forbid one type and allow the rest, write: bad >> empty';
    return note('accepts-nothing', 'this specification accepts no event', hint);
  }
  if (canFail(spec, graph, exploration)) return [];
  return note(
    'cannot-fail',
    'this specification can never fail on its own events: it accepts them in any order',
    'A new {let x; ...} takes a value that has been seen before, too. To forbid that, write: a(x) ((a(x) >> empty) /\\ Main)',
  );
}
