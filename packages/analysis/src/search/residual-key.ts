import { type Residual, Unbound } from '#core';

export interface Fingerprint {
  /** Equal for residuals that are the same but for the identity of their unbound variables. */
  key: string;
  /** The values that its variables hold, in order of appearance. */
  values: unknown[];
  runningClocks: number;
}

export function fingerprintOf(root: Residual): Fingerprint {
  const unbound: unknown[] = [];
  const values = new Map<string, unknown>();
  let runningClocks = 0;
  const show = (value: unknown): string => {
    if (value instanceof Unbound)
      return `?${unbound.includes(value) ? unbound.indexOf(value) : unbound.push(value) - 1}`;
    const text = JSON.stringify(value);
    if (!Number.isNaN(value)) values.set(text, value);
    return text;
  };
  const keyOf = (residual: Residual): string => {
    if ('scope' in residual) {
      const { kind, span } = residual.kind === 'event' ? residual.use : residual.term;
      return `${kind}${span.start}-${span.end}${span.source.isImported ? span.source.filename : ''}<${[...residual.scope.values()].map(show)}>`;
    }
    if (residual.kind === 'repeat')
      return `${residual.least}-${residual.most}(${keyOf(residual.body)} ${residual.round ? keyOf(residual.round) : ''})`;
    if (residual.kind === 'clock') {
      runningClocks++;
      return `${residual.term.operator}${residual.deadline}(${keyOf(residual.body)})`;
    }
    if ('body' in residual) return `${residual.kind}(${keyOf(residual.body)})`;
    if (!('left' in residual)) return residual.kind;
    return `${residual.kind === 'filter' ? keyOf(residual.guard) : residual.kind}(${keyOf(residual.left)} ${keyOf(residual.right)})`;
  };
  return { key: keyOf(root), values: [...values.values()], runningClocks };
}
