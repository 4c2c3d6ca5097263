import type { Expression, Operation, Scalar, Shape, Variable } from '../syntax/ast.js';
import type { EventShape } from './shapes.js';

/** Variables inside a clause are numbered. The matcher's inputs come first. */
export interface SlotVariable extends Variable {
  slot: number;
}

export function slotOf(variable: Variable): number {
  return (variable as SlotVariable).slot;
}

export type Goal =
  /** `isImplied`: it comes from passing an argument, and nobody wrote it. */
  | { kind: 'condition'; expression: Expression; isImplied?: true }
  /** The value in `slot` fits a shape that was passed as an argument. */
  | { kind: 'fits'; slot: number; shape: Shape; slots: number[] }
  | { kind: 'absent'; clauses: Clause[] };

/** One way for an event to have a type, with every derived type written out. */
export interface Clause {
  /** Without one, any event will do. */
  shape: EventShape | undefined;
  /** The slot that each capture of the shape goes into. */
  slots: number[];
  constants: Map<number, Scalar>;
  goals: Goal[];
}

/** An event type as used with certain arguments. Its clauses are tried in order. */
export interface Matcher {
  clauses: Clause[];
  /** The same for uses that differ only in the names of their variables. */
  key: string;
}

/** A use of an event type in an equation. */
export interface Pattern {
  matcher: Matcher;
  /** What fills the matcher's first slots: variables, which a match may bind, and computed arguments. */
  inputs: (Variable | Operation)[];
}

/** The operands of `&&`, however they are bracketed. */
export function conjuncts(expression: Expression): Goal[] {
  if (expression.kind === 'operation' && expression.operator === '&&') return expression.operands.flatMap(conjuncts);
  return [{ kind: 'condition', expression }];
}
