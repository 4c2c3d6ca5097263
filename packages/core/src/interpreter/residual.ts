import type { Program } from '../check/program.js';
import { evaluate } from '../events/evaluate.js';
import type { BinaryKind, Call, Clock, Equation, Expression, Term, TypeUse } from '../syntax/ast.js';
import type { Span } from '../text/diagnostics.js';

/** A variable that no event has bound. Each entry into a `let` makes new ones, so names never clash. */
export class Unbound {}

/** Variables by name: a value, or an `Unbound`. */
export type Scope = ReadonlyMap<string, unknown>;

export type Substitution = ReadonlyMap<Unbound, unknown>;

/** A piece of the specification that has not started, and its variables. Equations are cyclic, so they unfold on demand. */
export interface Folded {
  kind: 'folded';
  term: Term;
  scope: Scope;
}

export interface Atom {
  kind: 'event';
  use: TypeUse;
  scope: Scope;
}

/** A star is one from 0 to infinity. */
export interface Repetition {
  kind: 'repeat';
  body: Residual;
  least: number;
  most: number;
  /** The coming round, if it may be left out and its clocks have started. */
  round?: Residual;
}

export type Unfolded =
  | Atom
  | { kind: 'empty' | 'all' }
  | { kind: BinaryKind; left: Residual; right: Residual }
  | { kind: 'filter'; guard: Atom; left: Residual; right: Residual }
  | { kind: 'closure'; body: Residual }
  | Repetition
  /** It has a deadline once it has started. */
  | { kind: 'clock'; term: Clock; body: Residual; deadline?: number }
  | { kind: 'let'; variables: Unbound[]; body: Residual }
  /** Computes with an unbound variable at `span`. It would be one of `outcomes`. */
  | { kind: 'stuck'; span: Span; outcomes: Residual[] };

export type Residual = Folded | Unfolded;

export const EMPTY: Unfolded = { kind: 'empty' };
export const ALL: Unfolded = { kind: 'all' };

function repetition(body: Residual, least: number, most: number): Unfolded {
  return most === 0 ? EMPTY : { kind: 'repeat', body, least, most };
}

/** What is left after one round. */
export function laterRounds({ body, least, most }: Repetition): Unfolded {
  return repetition(body, Math.max(least - 1, 0), most - 1);
}

/** Joins two operands, leaving out one that can no longer matter. */
export function join(kind: 'concat' | 'shuffle' | 'and', left: Residual, right: Residual): Residual {
  const neutral = kind === 'and' ? 'all' : 'empty';
  return left.kind === neutral ? right : right.kind === neutral ? left : { kind, left, right };
}

/** The earliest of the running clocks. */
export function deadlineIn(residual: Residual): number {
  if ('left' in residual) return Math.min(deadlineIn(residual.left), deadlineIn(residual.right));
  if (!('body' in residual)) return Number.POSITIVE_INFINITY;
  const inner = deadlineIn(residual.kind === 'repeat' ? (residual.round ?? EMPTY) : residual.body);
  return residual.kind === 'clock' ? Math.min(residual.deadline ?? inner, inner) : inner;
}

/** The value of an expression, or `undefined` if it needs an unbound variable. */
export function valueIn(scope: Scope, expression: Expression): unknown {
  return evaluate(expression, ({ name }) => (scope.get(name) instanceof Unbound ? undefined : scope.get(name)));
}

/** The equation that a call stands for, with its parameters and the variables that it captures. */
export function enter(program: Program, call: Call, outer: Scope): Residual {
  const { parameters, body } = program.equations.get(call.name) as Equation;
  const scope = new Map(program.captures.get(call.name)?.map((name) => [name, outer.get(name)]));
  let stuckAt: Span | undefined;
  for (const [i, arg] of call.args.entries()) {
    const value = arg.kind === 'variable' ? outer.get(arg.name) : valueIn(outer, arg);
    if (value === undefined) stuckAt ??= arg.span;
    scope.set(parameters[i].name, value === undefined ? new Unbound() : value);
  }
  const entered: Folded = { kind: 'folded', term: body, scope };
  return stuckAt ? { kind: 'stuck', span: stuckAt, outcomes: [entered] } : entered;
}

/** Shows the outermost operator, and rewrites derived operators into the basic ones. */
export function unfold(program: Program, residual: Residual): Unfolded {
  if (residual.kind !== 'folded') return residual;
  const { term, scope } = residual;
  const fold = (part: Term, inner: Scope = scope): Folded => ({ kind: 'folded', term: part, scope: inner });
  switch (term.kind) {
    case 'empty':
    case 'all':
      return { kind: term.kind };
    case 'event':
      return { kind: 'event', use: term, scope };
    case 'closure':
      return { kind: 'closure', body: fold(term.body) };
    case 'clock':
      return { kind: 'clock', term, body: fold(term.body) };
    case 'star':
      return repetition(fold(term.body), 0, Number.POSITIVE_INFINITY);
    case 'optional':
      return { kind: 'union', left: EMPTY, right: fold(term.body) };
    case 'plus':
      return { kind: 'concat', left: fold(term.body), right: repetition(fold(term.body), 0, Number.POSITIVE_INFINITY) };
    case 'repeat':
      return repetition(fold(term.body), term.least, term.most);
    case 'filter':
      return {
        kind: 'filter',
        guard: { kind: 'event', use: term.guard, scope },
        left: fold(term.left),
        right: fold(term.right),
      };
    case 'let': {
      const fresh = new Map(term.variables.map(({ name }) => [name, new Unbound()]));
      return { kind: 'let', variables: [...fresh.values()], body: fold(term.body, new Map([...scope, ...fresh])) };
    }
    case 'if': {
      const holds = valueIn(scope, term.condition);
      if (holds === undefined)
        return { kind: 'stuck', span: term.condition.span, outcomes: [fold(term.left), fold(term.right)] };
      return unfold(program, fold(holds === true ? term.left : term.right));
    }
    case 'call':
      return unfold(program, enter(program, term, scope));
    default:
      return { kind: term.kind, left: fold(term.left), right: fold(term.right) };
  }
}

export function substitute(residual: Residual, substitution: Substitution): Residual {
  const inScope = <T extends { scope: Scope }>(holder: T): T => {
    const scope = new Map(holder.scope);
    for (const [name, value] of scope)
      if (substitution.has(value as Unbound)) scope.set(name, substitution.get(value as Unbound));
    return { ...holder, scope };
  };
  if ('scope' in residual) return inScope(residual);
  if (residual.kind === 'repeat' && residual.round)
    return {
      ...residual,
      body: substitute(residual.body, substitution),
      round: substitute(residual.round, substitution),
    };
  if ('body' in residual) return { ...residual, body: substitute(residual.body, substitution) };
  if (!('left' in residual)) return residual;
  const operands = { left: substitute(residual.left, substitution), right: substitute(residual.right, substitution) };
  return residual.kind === 'filter'
    ? { ...residual, ...operands, guard: inScope(residual.guard) }
    : { ...residual, ...operands };
}
