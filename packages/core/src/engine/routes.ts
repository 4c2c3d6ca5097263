import type { Clause, Matcher } from '../events/clause.js';
import type { Scalar } from '../syntax/ast.js';
import type { Operand } from './binding.js';
import { type Mask, maskOf } from './classifier.js';
import { type Check, ClauseKeys } from './clause-keys.js';

/** What an event must at least satisfy to match a clause. `shape` is -1 for a clause without one. */
export interface Route {
  shape: number;
  checks: Check[];
  /** The clause, if the checks are not the whole story. */
  solved: Clause[] | null;
  /** Instead of all that: the route of the events that match none of these. */
  misses: Clause[] | null;
}

/** The events that a type has to look at, and what it makes of all others, if that is certain. */
export interface View {
  routes: Route[];
  matchesByDefault: boolean | undefined;
}

/** How a matcher is tried, given where its inputs are. Uses of a type that agree on both share one. */
export interface Routing {
  /** The events that could match. */
  mask: Mask;
  /** Tried in order. The event matches if it takes one, or, when `negated`, none. */
  options: Route[];
  negated: boolean;
  /** With every route in it, those under a negation included. */
  usual: View;
  /** For a type with `!=`: it looks at the events where that fails, rather than at all of its shape. */
  inverse: View | undefined;
}

const MOST_ROUTES = 64;

/** Whether a clause's route is the whole story. */
function isPlain({ shape, slots, goals }: Clause): boolean {
  return shape !== undefined && goals.length === 0 && new Set(slots).size === slots.length;
}

function routeOf(clause: Clause, inputs: Operand[]): Route {
  const { shape, slots, constants } = clause;
  const checks = slots.flatMap((slot, capture): Check[] => {
    if (slot < inputs.length) return [{ capture, computed: null, input: inputs[slot], constant: null }];
    return constants.has(slot)
      ? [{ capture, computed: null, input: null, constant: constants.get(slot) as Scalar }]
      : [];
  });
  return { shape: shape?.id ?? -1, checks, solved: isPlain(clause) ? null : [clause], misses: null };
}

/** A clause under a negation has the constants of the one around it too. */
function inside(outer: Clause, clauses: Clause[]): Clause[] {
  if (outer.constants.size === 0) return clauses;
  return clauses.map((clause) => ({ ...clause, constants: new Map([...outer.constants, ...clause.constants]) }));
}

class ViewBuilder {
  readonly routes: Route[] = [];
  hasInverted = false;

  constructor(
    private readonly inputs: Operand[],
    private readonly triesInverse: boolean,
  ) {}

  view(clauses: Clause[]): View {
    const matchesByDefault = this.gather(clauses);
    return { routes: this.routes, matchesByDefault: this.routes.length > MOST_ROUTES ? undefined : matchesByDefault };
  }

  /** Says whether an event that takes none of the routes matches, if that is certain. */
  private gather(clauses: Clause[]): boolean | undefined {
    if (this.triesInverse && this.gatherExceptions(clauses)) return true;
    let result: boolean | undefined = false;
    for (const clause of clauses) {
      if (clause.shape) {
        const route = routeOf(clause, this.inputs);
        for (const keys of new ClauseKeys(clause, this.inputs).required())
          this.routes.push(keys.length > 0 ? { ...route, checks: [...route.checks, ...keys] } : route);
        continue;
      }
      const goals = clause.goals.map((goal) =>
        goal.kind === 'absent' ? this.gather(inside(clause, goal.clauses)) : undefined,
      );
      if (goals.includes(true)) continue;
      if (goals.includes(undefined)) return undefined;
      result = true;
    }
    return result;
  }

  /** For clauses that match every event of some kind, but for those with the values of the inputs. */
  private gatherExceptions(clauses: Clause[]): boolean {
    const found = clauses.flatMap((clause) => new ClauseKeys(clause, this.inputs).exceptions() ?? []);
    if (!found.some(({ keys }) => keys.length > 0)) return false;
    this.routes.push({ shape: -1, checks: [], solved: null, misses: found.map(({ general }) => general) });
    for (const { general, keys } of found)
      for (const key of keys) this.routes.push({ ...routeOf(general, this.inputs), checks: [key] });
    this.hasInverted = true;
    return true;
  }
}

export function routingOf({ clauses }: Matcher, inputs: Operand[]): Routing {
  const [goal, ...otherGoals] = clauses.length === 1 && !clauses[0].shape ? clauses[0].goals : [];
  const negated = goal?.kind === 'absent' && otherGoals.length === 0 && goal.clauses.every(isPlain);
  const inverting = new ViewBuilder(inputs, inputs.length > 0);
  const first = inverting.view(clauses);
  return {
    mask: clauses.reduce((mask, clause) => mask | maskOf(clause.shape), 0),
    options: (negated ? inside(clauses[0], goal.clauses) : clauses).map((clause) => routeOf(clause, inputs)),
    negated,
    usual: inverting.hasInverted ? new ViewBuilder(inputs, false).view(clauses) : first,
    inverse: inverting.hasInverted ? first : undefined,
  };
}
