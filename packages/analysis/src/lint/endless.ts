import { type Program, type Residual, subterms, type Term } from '#core';

/** Tells by its form alone whether a residual can never end, because its recursion has no way out. */
export function endlessness({ equations }: Program): (residual: Residual) => boolean {
  const ending = new Set<string>();
  const canEnd = (term: Term): boolean => {
    if (term.kind === 'call') return ending.has(term.name);
    if (term.kind === 'union' || term.kind === 'if') return subterms(term).some(canEnd);
    const isOptional =
      ['star', 'optional', 'closure'].includes(term.kind) || (term.kind === 'repeat' && term.least === 0);
    return isOptional || subterms(term).every(canEnd);
  };
  for (let before = -1, order = [...equations.values()]; before < ending.size; order.reverse()) {
    before = ending.size;
    for (const { name, body } of order) if (!ending.has(name) && canEnd(body)) ending.add(name);
  }

  const isEndless = (residual: Residual): boolean => {
    if (residual.kind === 'folded') return !canEnd(residual.term);
    if (residual.kind === 'union') return isEndless(residual.left) && isEndless(residual.right);
    if ('left' in residual) return isEndless(residual.left) || isEndless(residual.right);
    if (residual.kind === 'repeat') return residual.least > 0 && isEndless(residual.body);
    return (residual.kind === 'let' || residual.kind === 'clock') && isEndless(residual.body);
  };
  return isEndless;
}
