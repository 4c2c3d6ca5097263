import { apply } from '../events/evaluate.js';
import type { Event } from '../events/values.js';
import type { Expression, Variable } from '../syntax/ast.js';

/** The event that created something, and its position in the trace. */
export class Origin {
  constructor(
    readonly index: number,
    readonly event: Event,
  ) {}
}

/** One variable, and the head of the list of variables in scope. */
export class Binding {
  constructor(
    readonly outer: Env,
    /** `undefined` until an event binds it. */
    public value: unknown,
    public origin: Origin | null,
    /** For a parameter that was passed an unbound variable: that variable. */
    readonly alias: Binding | null,
  ) {}
}

export type Env = Binding | null;

/** The variable `distance` places up the list. */
export function lookUp(env: Env, distance: number): Binding {
  let binding = env as Binding;
  for (let i = distance; i > 0; i--) binding = binding.outer as Binding;
  return binding.alias ?? binding;
}

/** An expression with its variables resolved. `compute` gives `undefined` while one of them is unbound. */
export class Operand {
  /** For a bare variable, its place in the list; otherwise -1. */
  readonly distance: number;
  readonly compute: (env: Env) => unknown;

  constructor(
    readonly expression: Expression,
    distanceOf: (variable: Variable) => number,
  ) {
    this.distance = expression.kind === 'variable' ? distanceOf(expression) : -1;
    this.compute = compileExpression(expression, distanceOf);
  }

  read(env: Env): unknown {
    return this.distance >= 0 ? lookUp(env, this.distance).value : this.compute(env);
  }
}

function compileExpression(expression: Expression, distanceOf: (variable: Variable) => number): (env: Env) => unknown {
  if (expression.kind === 'literal') return () => expression.value;
  if (expression.kind === 'variable') {
    const distance = distanceOf(expression);
    return (env) => lookUp(env, distance).value;
  }
  const { operator } = expression;
  const operands = expression.operands.map((operand) => compileExpression(operand, distanceOf));
  return (env) => {
    let result = operands[0](env);
    for (let i = 1; result !== undefined && i < Math.max(operands.length, 2); i++) {
      const operand = i < operands.length ? operands[i](env) : 0;
      result = operand === undefined ? undefined : apply(operator, result, operand);
    }
    return result;
  };
}
