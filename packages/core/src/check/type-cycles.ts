import { LIMITS } from '../limits/limits.js';
import { type TypeDeclaration, typeKey } from '../syntax/ast.js';
import type { Findings } from '../text/diagnostics.js';
import { shorten } from '../text/printable.js';
import { components } from './components.js';

/** Event types may be defined through each other, but not in a cycle or an endless chain. Returns whether that holds. */
export function checkTypeCycles(types: Map<string, TypeDeclaration[]>, findings: Findings): boolean {
  const sourcesOf = (key: string): string[] =>
    (types.get(key) ?? [])
      .flatMap((type) => type.alternatives)
      .flatMap((source) => (source.kind === 'event' ? [typeKey(source.name, source.args.length)] : []));

  const depths = new Map<string, number>();
  let finite = true;
  for (const group of components(types.keys(), sourcesOf)) {
    const [key] = group;
    const type = types.get(key)?.at(-1);
    if (!type) continue;
    const sources = sourcesOf(key);
    if (group.length > 1 || sources.includes(key)) {
      const cycle = shorten([...group, key].map((member) => member.split('/')[0]).join(' -> '), 200);
      const hint = 'Define one of them by a shape. Only equations can be recursive.';
      findings.error(type.span, `event types are defined in a cycle: ${cycle}`, hint);
      finite = false;
      continue;
    }
    const depth = sources.reduce((deepest, source) => Math.max(deepest, (depths.get(source) ?? 0) + 1), 0);
    depths.set(key, depth);
    if (depth > LIMITS.chainLength) {
      const message = `'${type.name}' is derived through too long a chain of event types: the limit is ${LIMITS.chainLength}`;
      findings.fatal(type.span, message, 'Define it by a shape, or by a type nearer to one.');
    }
  }
  return finite;
}
