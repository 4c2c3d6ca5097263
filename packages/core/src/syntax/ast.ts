import type { Span } from '../text/diagnostics.js';

export type Scalar = string | number | boolean | null;

export interface Literal {
  kind: 'literal';
  value: Scalar;
  span: Span;
}

export interface Variable {
  kind: 'variable';
  name: string;
  span: Span;
}

export type Shape =
  | Literal
  | Variable
  | { kind: 'wildcard'; span: Span }
  | { kind: 'object'; fields: { key: string; shape: Shape }[]; span: Span }
  | { kind: 'list'; items: Shape[]; open: boolean; span: Span }
  | { kind: 'choice'; options: Shape[]; span: Span };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = Comparison | '||' | '&&' | '+' | '-' | '*' | '/' | '^' | 'negate' | FunctionName;
export type FunctionName = 'abs' | 'sin' | 'cos' | 'tan' | 'min' | 'max' | TextFunction;

const TEXT_FUNCTIONS = ['startsWith', 'endsWith', 'contains', 'lower', 'length'] as const;
export type TextFunction = (typeof TEXT_FUNCTIONS)[number];

export function isTextFunction(operator: Operator): operator is TextFunction {
  return (TEXT_FUNCTIONS as readonly string[]).includes(operator);
}

export interface Operation {
  kind: 'operation';
  operator: Operator;
  operands: Expression[];
  span: Span;
}

export type Expression = Literal | Variable | Operation;
export type Argument = Shape | Operation;

/** An event type with its arguments, as in `close(fd)`. */
export interface TypeUse {
  kind: 'event';
  name: string;
  args: Argument[];
  span: Span;
}

export interface Call {
  kind: 'call';
  name: string;
  args: Expression[];
  span: Span;
}

export type BinaryKind = 'concat' | 'and' | 'union' | 'shuffle';
export type PostfixKind = 'star' | 'plus' | 'optional' | 'closure';

/** `t within 2s` or `t for 2s`. */
export interface Clock {
  kind: 'clock';
  operator: 'within' | 'for';
  body: Term;
  milliseconds: number;
  /** As in `2s`. */
  duration: string;
  span: Span;
}

export type Term =
  | Clock
  | TypeUse
  | Call
  | { kind: 'empty' | 'all'; span: Span }
  | { kind: BinaryKind; left: Term; right: Term; span: Span }
  | { kind: PostfixKind; body: Term; span: Span }
  | { kind: 'repeat'; body: Term; least: number; most: number; span: Span }
  | { kind: 'let'; variables: Variable[]; body: Term; span: Span }
  | { kind: 'filter'; guard: TypeUse; left: Term; right: Term; span: Span }
  | { kind: 'if'; condition: Expression; left: Term; right: Term; span: Span };

export interface TypeDeclaration {
  name: string;
  parameters: Variable[];
  negated: boolean;
  alternatives: (Shape | TypeUse)[];
  condition: Expression | undefined;
  span: Span;
}

export interface Equation {
  name: string;
  parameters: Variable[];
  body: Term;
  span: Span;
}

export interface Comment {
  /** Without the slashes and the space around it. */
  text: string;
  span: Span;
}

/** `import 'locks.rml' as Locks;` */
export interface Import {
  specifier: string;
  /** What the `Main` of that file is called here. */
  alias: string | undefined;
  span: Span;
}

export interface Syntax {
  types: TypeDeclaration[];
  equations: Equation[];
  comments: Comment[];
}

/** A type is known by its name and arity. */
export function typeKey(name: string, arity: number): string {
  return `${name}/${arity}`;
}

export function subterms(term: Term): Term[] {
  if (term.kind === 'filter') return [term.guard, term.left, term.right];
  if ('left' in term) return [term.left, term.right];
  return 'body' in term ? [term.body] : [];
}

/** The term and all terms inside it, parents first. Calls are not followed. */
export function allTerms(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  for (const part of subterms(term)) allTerms(part, found);
  return found;
}

export function callsIn(term: Term): Call[] {
  return allTerms(term).filter((part) => part.kind === 'call');
}

/** Every occurrence of a variable, left to right. */
export function variablesIn(data: Argument, found: Variable[] = []): Variable[] {
  if (data.kind === 'variable') found.push(data);
  else if (data.kind === 'object') for (const field of data.fields) variablesIn(field.shape, found);
  else if (data.kind === 'list') for (const item of data.items) variablesIn(item, found);
  else if (data.kind === 'choice') for (const option of data.options) variablesIn(option, found);
  else if (data.kind === 'operation') for (const operand of data.operands) variablesIn(operand, found);
  return found;
}

/** The operations in an argument or a condition, outermost first. */
export function operationsIn(data: Argument): Operation[] {
  return data.kind === 'operation' ? [data, ...data.operands.flatMap(operationsIn)] : [];
}

/** The variables in the shapes and arguments that a type is made of. */
export function capturedIn({ alternatives }: TypeDeclaration): Variable[] {
  return alternatives
    .flatMap((source) => (source.kind === 'event' ? source.args : [source]))
    .flatMap((part) => variablesIn(part));
}
