import type { ShapeReader } from '../events/match.js';
import { type EventShape, fitsShape } from '../events/shapes.js';
import type { Event } from '../events/values.js';
import type { Shape } from '../syntax/ast.js';

/** A set of shapes, as bits. Shapes share bits when there are many, so a mask can only rule out. */
export type Mask = number;

const SHAPE_BITS = 29;
/** Set in the mask of every event. */
export const EVERY_EVENT: Mask = 1 << SHAPE_BITS;
// V8 does not optimise very large functions.
const SHAPES_PER_FUNCTION = 32;
const LARGEST_GENERATED_SHAPE = 200;

export function maskOf(shape: EventShape | undefined): Mask {
  return shape ? 1 << (shape.id % SHAPE_BITS) : EVERY_EVENT;
}

type Test = (event: Event, classifier: Classifier) => void;

/** Finds, once per event, the shapes that it fits and its values for their captures. */
export class Classifier {
  mask: Mask = 0;
  count = 0;
  /** The ids of the first `count` shapes that fit. */
  readonly fitting: Int32Array;
  /** 1 at the id of each shape that fits. */
  readonly fits: Uint8Array;
  /** By shape id. Valid where `fits` is set. */
  readonly captured: unknown[][];
  readonly read: ShapeReader = ({ id }) => (this.fits[id] ? this.captured[id] : undefined);
  private readonly tests: Test[] = [];

  constructor(shapes: EventShape[]) {
    this.fitting = new Int32Array(shapes.length);
    this.fits = new Uint8Array(shapes.length);
    this.captured = shapes.map(({ captures }) => captures.map(() => null));
    for (let first = 0; first < shapes.length; first += SHAPES_PER_FUNCTION) {
      const group = shapes.slice(first, first + SHAPES_PER_FUNCTION);
      this.tests.push(generatedTest(group, this.captured) ?? interpretedTest(group));
    }
  }

  classify(event: Event): void {
    for (let i = 0; i < this.count; i++) this.fits[this.fitting[i]] = 0;
    this.count = 0;
    this.mask = EVERY_EVENT;
    for (let i = 0; i < this.tests.length; i++) this.tests[i](event, this);
  }

  found(id: number, mask: Mask): void {
    this.fits[id] = 1;
    this.fitting[this.count++] = id;
    this.mask |= mask;
  }
}

function interpretedTest(shapes: EventShape[]): Test {
  return (event, classifier) => {
    for (const form of shapes) {
      const captured = classifier.captured[form.id];
      captured.length = 0;
      if (fitsShape(form.shape, event, captured)) classifier.found(form.id, maskOf(form));
    }
  };
}

/** Straight-line code reads fields several times faster than a loop over keys. Not every process allows it. */
function generatedTest(shapes: EventShape[], captured: unknown[][]): Test | undefined {
  const writer = new TestWriter();
  const body = writer.body(shapes);
  if (writer.size > LARGEST_GENERATED_SHAPE * shapes.length) return undefined;
  try {
    const registers = shapes.map(({ id }) => `c${id} = captured[${id}]`).join(', ');
    const source = `'use strict'; const ${registers}; return (event, classifier) => {\n${body}\n};`;
    return new Function('captured', 'probe', 'base', 'prototypeOf', 'hasOwn', 'isArray', source)(
      captured,
      Symbol('probe'),
      Object.prototype,
      Object.getPrototypeOf,
      Object.hasOwn,
      Array.isArray,
    );
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/** Text from the specification enters the code only through `JSON.stringify`. */
class TestWriter {
  size = 0;
  private temporaries = 0;
  private readonly eventFields = new Map<string, string>();

  body(shapes: EventShape[]): string {
    const tests = shapes.map((form) => {
      const captures: string[] = [];
      const test = this.test(form.shape, 'event', captures);
      const stores = captures.map((value, i) => `c${form.id}[${i}] = ${value}; `).join('');
      return `if (${test}) { ${stores}classifier.found(${form.id}, ${maskOf(form)}); }`;
    });
    const temporaries = Array.from({ length: this.temporaries }, (_, i) => `let t${i};`);
    // Plain objects from this realm need no ownership test, unless Object.prototype has the key.
    // Reading `probe` tells V8 the hidden class, without which getPrototypeOf is a call into the runtime.
    const loads = [...this.eventFields].map(
      ([key, name]) =>
        `const ${name} = (plain && !(${key} in base)) || hasOwn(event, ${key}) ? event[${key}] : undefined;`,
    );
    return [temporaries.join(' '), 'event[probe]; const plain = prototypeOf(event) === base;', ...loads, ...tests].join(
      '\n',
    );
  }

  private test(shape: Shape, value: string, captures: string[]): string {
    this.size++;
    switch (shape.kind) {
      case 'variable':
        captures.push(value);
        return 'true';
      case 'wildcard':
        return 'true';
      case 'literal':
        return `${value} === ${JSON.stringify(shape.value)}`;
      case 'choice':
        return `(${shape.options.map((option) => `(${this.test(option, value, captures)})`).join(' || ')})`;
      case 'list': {
        const items = shape.items.map((item, i) => {
          const name = `t${this.temporaries++}`;
          return `(${name} = ${value}[${i}] ?? null, ${this.test(item, name, captures)})`;
        });
        return [`isArray(${value})`, `${value}.length ${shape.open ? '>=' : '==='} ${items.length}`, ...items].join(
          ' && ',
        );
      }
      case 'object': {
        const isObject =
          value === 'event' ? 'true' : `typeof ${value} === 'object' && ${value} !== null && !isArray(${value})`;
        const fields = shape.fields.map((field) => {
          const key = JSON.stringify(field.key);
          const name = value === 'event' ? this.eventField(key) : `t${this.temporaries++}`;
          const load = value === 'event' ? name : `hasOwn(${value}, ${key}) && (${name} = ${value}[${key}])`;
          return `${load} !== undefined && ${this.test(field.shape, name, captures)}`;
        });
        return [isObject, ...fields].join(' && ');
      }
    }
  }

  private eventField(key: string): string {
    if (!this.eventFields.has(key)) this.eventFields.set(key, `f${this.eventFields.size}`);
    return this.eventFields.get(key) as string;
  }
}
