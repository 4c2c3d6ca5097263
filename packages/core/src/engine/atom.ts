import type { Clause, Matcher } from '../events/clause.js';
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

/** How a matcher is tried, given where its inputs are. Uses of a type that agree on both share one. */
export interface Routing {
  /** The events that could match. */
  mask: Mask;
  /** Every route in it, those under a negation included. */
  routes: Route[];
  /** Tried in order. The event matches if it takes one, or, when `negated`, none. */
  options: Route[];
  negated: boolean;
  matchesByDefault: boolean | undefined;
}

export function routingOf({ clauses }: Matcher, inputs: Operand[]): Routing {
  const routes: Route[] = [];
  const byDefault = matchByDefault(clauses, inputs, routes);
  const [goal, ...otherGoals] = clauses.length === 1 && !clauses[0].shape ? clauses[0].goals : [];
  const negated = goal?.kind === 'absent' && otherGoals.length === 0 && goal.clauses.every(isPlain);
  return {
    mask: clauses.reduce((mask, clause) => mask | maskOf(clause.shape), 0),
    routes,
    options:
      negated || clauses.every(({ shape }) => shape)
        ? routes
        : clauses.map((clause) => routeOf(clause, inputs, clause.constants)),
    negated,
    matchesByDefault: routes.length > MOST_ROUTES ? undefined : byDefault,
  };
}

/** A use of an event type, prepared for matching and for indexing. */
export class Atom {
  readonly mask: Mask;
  readonly routes: Route[];
  readonly options: Route[];
  readonly negated: boolean;
  /** Some argument is arithmetic. */
  readonly computes: boolean;
  /** Equal for atoms without variables that match the same events. */
  readonly closedKey: string | undefined;
  private readonly matchesByDefault: boolean | undefined;

  constructor(
    readonly use: TypeUse,
    matcher: Matcher,
    readonly inputs: Operand[],
    routing: Routing,
  ) {
    this.computes = inputs.some((input) => input.distance < 0);
    this.mask = this.computes ? EVERY_EVENT : routing.mask;
    this.routes = routing.routes;
    this.options = routing.options;
    this.negated = routing.negated;
    this.closedKey = inputs.length === 0 ? matcher.key : undefined;
    this.matchesByDefault = routing.matchesByDefault;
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
