import { byPosition, type CompiledSpec, diagnosticAt, type TypeUse } from '#core';
import { StateGraph } from '../search/state-graph.js';
import { deadEnds } from './dead-ends.js';
import { declarationFindings } from './declarations.js';
import { Exploration } from './exploration.js';
import type { Finding, LintReport } from './finding.js';
import { idleness } from './idle.js';
import { LostTraces } from './lost-traces.js';
import { neverTaken } from './never-taken.js';
import { strayFindings } from './strays.js';
import { allowedPreferences, textOf } from './wording.js';

// In terms visited. About a second each.
const BUDGET = 500_000;

function notChecked({ span }: TypeUse): Finding {
  const message = `no sample event was found for '${textOf(span)}', so what follows it is not checked`;
  return {
    rule: 'not-checked',
    severity: 'note',
    ...diagnosticAt(span, message, 'Try it with rml check on a trace of your own.'),
  };
}

/** `instruments` are the names that `@instrument` takes. */
export function lintSpec(spec: CompiledSpec, instruments: string[]): LintReport {
  const { program } = spec;
  const graph = new StateGraph(program);
  const isAllowed = allowedPreferences(program);
  const exploration = new Exploration();
  const lost = new LostTraces(program, isAllowed);
  graph.deriver.within(BUDGET, () => exploration.walk(graph));
  const untaken = neverTaken(program, graph, exploration, isAllowed);
  const dead = deadEnds(program, exploration);
  const idle: Finding[] = [];
  graph.deriver.within(BUDGET, () => idle.push(...idleness(spec, graph, exploration)));
  graph.deriver.within(BUDGET, () => lost.search(graph));

  const { sampled, unsampled } = graph.sampler;
  const unchecked = [...unsampled].filter((use) => !sampled.has(use));
  const findings = [
    ...unchecked.map((use) => notChecked(use)),
    ...strayFindings(program, instruments),
    ...declarationFindings(program),
    ...lost.findings.values(),
    // A lost trace says the same, and more.
    ...[...untaken].filter(([use]) => !lost.findings.has(use)).map(([, finding]) => finding),
    ...dead,
    ...idle,
  ];
  const unfinished = [exploration, lost].filter((search) => !search.exhaustive);
  return {
    findings: findings.sort(byPosition),
    length: Math.min(...(unfinished.length > 0 ? unfinished : [exploration]).map((search) => search.length)),
    exhaustive: unfinished.length === 0 && unchecked.length === 0,
  };
}
