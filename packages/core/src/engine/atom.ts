import type { Clause, Pattern } from '../events/clause.js';
import type { Scalar, TypeUse } from '../syntax/ast.js';
import type { Env, Operand } from './binding.js';
import { EVERY_EVENT, type Mask, maskOf } from './classifier.js';

/** A capture of a shape, and what it must equal: one of the atom's inputs, or else a constant. */
export interface Check {
  capture: number;
  input: Operand | null;
  constant: Scalar;
}

/** What an event must at least satisfy to match a clause. `shape` is -1 for a clause without one. */
export interface Route {
  shape: number;
  checks: Check[];
  /** The clause, if the checks are not the whole story. */
  solved: Clause[] | null;
}

const MOST_ROUTES = 64;

function routeOf(clause: Clause, inputs: Operand[], constants: Clause['constants']): Route {
  const { shape, slots } = clause;
  const checks = slots.flatMap((slot, capture): Check[] => {
    if (slot < inputs.length) return [{ capture, input: inputs[slot], constant: null }];
    return constants.has(slot) ? [{ capture, input: null, constant: constants.get(slot) as Scalar }] : [];
  });
  return { shape: shape?.id ?? -1, checks, solved: isPlain(clause) ? null : [clause] };
}

/** Gathers the routes under the clauses, and returns whether an event that takes none of them matches, if that is certain. */
function matchByDefault(
  clauses: Clause[],
  inputs: Operand[],
  routes: Route[],
  outer?: Clause['constants'],
): boolean | undefined {
  let result: boolean | undefined = false;
  for (const clause of clauses) {
    const constants = outer ? new Map([...outer, ...clause.constants]) : clause.constants;
    if (clause.shape) {
      routes.push(routeOf(clause, inputs, constants));
      continue;
    }
    const goals = clause.goals.map((goal) =>
      goal.kind === 'absent' ? matchByDefault(goal.clauses, inputs, routes, constants) : undefined,
    );
    if (goals.includes(true)) continue;
    if (goals.includes(undefined)) return undefined;
    result = true;
  }
  return result;
}

/** Whether a clause's route is the whole story. */
function isPlain({ shape, slots, goals }: Clause): boolean {
  return shape !== undefined && goals.length === 0 && new Set(slots).size === slots.length;
}

/** A use of an event type, prepared for matching and for indexing. */
export class Atom {
  /** The events that could match. */
  readonly mask: Mask;
  /** Every route in it, those under a negation included. */
  readonly routes: Route[] = [];
  private readonly matchesByDefault: boolean | undefined;
  /** Tried in order. The event matches if it takes one, or, when `negated`, none. */
  readonly options: Route[];
  readonly negated: boolean;
  /** Some argument is arithmetic. */
  readonly computes: boolean;
  /** Equal for atoms without variables that match the same events. */
  readonly closedKey: string | undefined;

  constructor(
    readonly use: TypeUse,
    readonly pattern: Pattern,
    readonly inputs: Operand[],
  ) {
    const { clauses, key } = pattern.matcher;
    this.computes = inputs.some((input) => input.distance < 0);
    this.mask = this.computes ? EVERY_EVENT : clauses.reduce((mask, clause) => mask | maskOf(clause.shape), 0);
    this.closedKey = inputs.length === 0 ? key : undefined;
    this.matchesByDefault = matchByDefault(clauses, inputs, this.routes);
    const [first] = clauses;
    const [goal] = first?.goals ?? [];
    this.negated =
      clauses.length === 1 &&
      !first.shape &&
      first.goals.length === 1 &&
      goal.kind === 'absent' &&
      goal.clauses.every(isPlain);
    this.options = this.negated ? this.routes : clauses.map((clause) => routeOf(clause, inputs, clause.constants));
    if (this.routes.length > MOST_ROUTES) this.matchesByDefault = undefined;
  }

  /** The first argument that cannot be computed yet. */
  stuckInput(env: Env): Operand | undefined {
    return this.computes
      ? this.inputs.find((input) => input.distance < 0 && input.compute(env) === undefined)
      : undefined;
  }

  /** Whether an event that takes none of the routes matches; `undefined` if it has to be tried. */
  defaultIn(env: Env): boolean | undefined {
    return this.stuckInput(env) ? undefined : this.matchesByDefault;
  }

  isBound(env: Env): boolean {
    for (let i = 0; i < this.inputs.length; i++) if (this.inputs[i].read(env) === undefined) return false;
    return true;
  }
}
