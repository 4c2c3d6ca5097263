import type { Clause, Matcher } from '../events/clause.js';
import type { TypeUse } from '../syntax/ast.js';
import type { Env, Operand } from './binding.js';
import { EVERY_EVENT, type Mask } from './classifier.js';
import type { Route, Routing, View } from './routes.js';

/** A use of an event type, prepared for matching and for indexing. */
export class Atom {
  readonly clauses: Clause[];
  readonly mask: Mask;
  readonly usual: View;
  readonly inverse: View | undefined;
  readonly options: Route[];
  readonly negated: boolean;
  /** Some argument is arithmetic. */
  readonly computes: boolean;
  /** Equal for atoms without variables that match the same events. */
  readonly closedKey: string | undefined;

  constructor(
    readonly use: TypeUse,
    matcher: Matcher,
    readonly inputs: Operand[],
    routing: Routing,
  ) {
    this.clauses = matcher.clauses;
    this.computes = inputs.some((input) => input.distance < 0);
    this.mask = this.computes ? EVERY_EVENT : routing.mask;
    this.usual = routing.usual;
    this.inverse = routing.inverse;
    this.options = routing.options;
    this.negated = routing.negated;
    this.closedKey = inputs.length === 0 ? matcher.key : undefined;
  }

  /** The first argument that cannot be computed yet. */
  stuckInput(env: Env): Operand | undefined {
    return this.computes
      ? this.inputs.find((input) => input.distance < 0 && input.compute(env) === undefined)
      : undefined;
  }

  /** Whether an event that takes none of the view's routes matches; `undefined` if it has to be tried. */
  defaultIn(env: Env, view: View): boolean | undefined {
    // `!=` needs both its sides, and holds of nothing that has no value.
    const hasValues = ({ checks }: Route): boolean => checks.every(({ input }) => !Number.isNaN(input?.read(env)));
    const applies = view === this.usual ? !this.stuckInput(env) : this.isBound(env) && view.routes.every(hasValues);
    return applies ? view.matchesByDefault : undefined;
  }

  isBound(env: Env): boolean {
    for (let i = 0; i < this.inputs.length; i++) if (this.inputs[i].read(env) === undefined) return false;
    return true;
  }
}
