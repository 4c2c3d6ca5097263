import { fitsShape, type Shape } from '#core';
import { shared } from '../shared.js';

/** What some specifications could make of the calls of one name. Events that they cannot use are never built. */
export interface Interest {
  pre: boolean;
  post: boolean;
  /** Also if the call has added no field of its own, such as `transaction`. */
  plainPost: boolean;
  /** How many leading arguments a shape looks into. */
  args: number;
  /** The fields that a shape looks at. Some are dear to make. */
  reads: ReadonlySet<string>;
  /** The positions of those that speak of such calls. */
  audience: readonly number[];
}

const constantFields = shared('constant fields', () => new Map<string, Map<string, string>>());

/** Says that the calls of this name have that value in the field. A call for which it is not said does not have the field. */
export function declareConstantField(field: string, name: string, value: string): void {
  constantFields.set(field, (constantFields.get(field) ?? new Map()).set(name, value));
}

function fieldsOf(shape: Shape, key: string): Shape[] {
  return shape.kind === 'object' ? shape.fields.filter((field) => field.key === key).map((field) => field.shape) : [];
}

/** Whether an event with these fields could fit, whatever its others. */
export function mayFit(shape: Shape, event: string, name?: string): boolean {
  const allows = (key: string, value: unknown): boolean =>
    fieldsOf(shape, key).every((field) => fitsShape(field, value, []));
  const has = ([key, values]: [string, Map<string, string>]): boolean =>
    values.has(name ?? '') ? allows(key, values.get(name ?? '')) : fieldsOf(shape, key).length === 0;
  return allows('event', event) && (name === undefined || (allows('name', name) && [...constantFields].every(has)));
}

const OF_ANY_CALL = 'event name id api args res error targetId argIds resultId at'.split(' ');

function fitsPlainCall(shape: Shape): boolean {
  return (
    shape.kind !== 'object' || shape.fields.every(({ key }) => OF_ANY_CALL.includes(key) || constantFields.has(key))
  );
}

function inspected(args: Shape): number {
  if (args.kind === 'choice') return Math.max(...args.options.map(inspected));
  if (args.kind === 'list') return args.items.findLastIndex((item) => item.kind !== 'wildcard') + 1;
  return args.kind === 'variable' ? Number.POSITIVE_INFINITY : 0;
}

export function interestOf(shapesBySpec: Shape[][], name: string, strict: boolean): Interest {
  const shapes = shapesBySpec.flat();
  const [pre, post] = ['func_pre', 'func_post'].map((phase) => shapes.filter((shape) => mayFit(shape, phase, name)));
  const fitting = new Set([...pre, ...post]);
  return {
    pre: strict || pre.length > 0,
    post: strict || post.length > 0,
    plainPost: strict || post.some(fitsPlainCall),
    args: [...fitting]
      .flatMap((shape) => fieldsOf(shape, 'args'))
      .reduce((most, shape) => Math.max(most, inspected(shape)), 0),
    reads: new Set(
      [...fitting].flatMap((shape) => (shape.kind === 'object' ? shape.fields.map(({ key }) => key) : [])),
    ),
    audience: shapesBySpec.flatMap((own, i) => (strict || own.some((shape) => fitting.has(shape)) ? [i] : [])),
  };
}
