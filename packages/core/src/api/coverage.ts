import type { Event } from '../events/values.js';
import type { CompiledSpec } from './spec.js';

/** Picks out the events that a specification speaks of, and remembers which of its shapes have been seen. */
export class Coverage {
  private readonly seen: Uint8Array;

  constructor(readonly spec: CompiledSpec) {
    this.seen = new Uint8Array(spec.program.shapes.length);
  }

  /** Whether the event fits a declared shape, ignoring arguments, conditions and negation. */
  admits(event: Event): boolean {
    const { classifier } = this.spec;
    classifier.classify(event);
    for (let i = 0; i < classifier.count; i++) this.seen[classifier.fitting[i]] = 1;
    return classifier.count > 0;
  }

  /** The event types that are declared by shapes, none of which any event has fitted. For `not matches`, that is a match. */
  neverMatched(): string[] {
    const { shapes } = this.spec.program;
    const names = new Set(shapes.map(({ declaration }) => declaration.name));
    for (const { id, declaration } of shapes) if (this.seen[id] || declaration.negated) names.delete(declaration.name);
    return [...names];
  }
}
