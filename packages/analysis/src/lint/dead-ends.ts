import { diagnosticAt, type Equation, type Program } from '#core';
import { eventsOf } from '../search/path.js';
import type { Expansion, State } from '../search/state-graph.js';
import { endlessness } from './endless.js';
import type { Exploration } from './exploration.js';
import type { Finding } from './finding.js';

const MOST_REPORTED = 3;

/** The states from which one that `isGoal` holds of can be reached. */
function leadingTo(states: State[], isGoal: (state: State) => boolean): Set<State> {
  const sources = new Map(states.map((state) => [state, [] as State[]]));
  for (const state of states)
    for (const { target } of state.expansion?.edges ?? []) if (target) sources.get(target)?.push(state);
  const found = new Set(states.filter(isGoal));
  for (const state of found) for (const source of sources.get(state) ?? []) found.add(source);
  return found;
}

/** An event that only passes by a filter is no progress. */
function makesProgress(state: State): boolean {
  return (state.expansion as Expansion).edges.some(
    ({ target, derivations }) => target && (target !== state || derivations[0].takers.length > 0),
  );
}

/** States from which nothing is accepted. A specification that is meant to run for ever has only those where it sticks. */
export function deadEnds(program: Program, { paths, length }: Exploration): Finding[] {
  const states = [...paths.keys()];
  const main = program.equations.get('Main') as Equation;
  const isUnknown = (state: State): boolean =>
    !state.expansion ||
    state.expansion.isPartial ||
    state.expansion.edges.some(({ target }) => target && !paths.has(target));
  const canEnd = states.some((state) => state.mayEnd);
  const isEndless = endlessness(program);
  const hopeful = leadingTo(states, (state) => state.mayEnd || (isUnknown(state) && !isEndless(state.residual)));
  const dead = states.filter(
    (state) => state.expansion && !hopeful.has(state) && (canEnd || (!isUnknown(state) && !makesProgress(state))),
  );

  const findings = new Map<unknown, Finding>();
  const reported = new Set<State>();
  for (const state of dead) {
    const { front, edges } = state.expansion as Expansion;
    const [use] = front;
    // `none` is a dead end on purpose.
    if (use && [...front].every(({ name }) => name === 'none')) continue;
    const isFirst = !reported.has(state) && !findings.has(use) && findings.size < MOST_REPORTED;
    for (const { target } of edges) if (target) reported.add(target);
    if (!isFirst) continue;
    const message = `dead end: after this trace, ${makesProgress(state) ? 'events are taken but the trace can never end' : 'no event type can be matched any more, and the trace may not end'}`;
    const hint =
      'Look for the two sides of /\\ waiting for different events, a filter that keeps an event away, or recursion with no way out.';
    findings.set(use, {
      rule: 'dead-end',
      severity: 'error',
      ...diagnosticAt((use ?? main).span, message, hint),
      witness: eventsOf(paths.get(state)),
    });
  }
  if (canEnd || findings.size > 0 || (hopeful.has(states[0]) && states.some(({ expansion }) => expansion?.isPartial)))
    return [...findings.values()];
  const message = !hopeful.has(states[0])
    ? 'this specification can never end'
    : `no trace that was tried may end, up to length ${length}`;
  const hint =
    'Every finite trace is then incomplete. If it is meant to run for ever, write (...)! to accept its prefixes.';
  return [{ rule: 'never-ends', severity: 'note', ...diagnosticAt(main.span, message, hint) }];
}
