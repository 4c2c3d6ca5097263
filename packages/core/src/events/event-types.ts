import { LIMITS } from '../limits/limits.js';
import {
  type Argument,
  type Expression,
  type Scalar,
  type Shape,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
  type Variable,
  variablesIn,
} from '../syntax/ast.js';
import type { Findings, Span } from '../text/diagnostics.js';
import { type Clause, conjuncts, type Goal, type Matcher, type Pattern, type SlotVariable } from './clause.js';
import { type EventShape, expandChoices } from './shapes.js';
import { findUnsolvable } from './solvable.js';

/** What the types on the way down to a shape require. Shared by the clauses below it. */
interface Context {
  outer: Context | undefined;
  goals: Goal[];
  constants: [slot: number, value: Scalar][];
  /** Uses already written out under these requirements: a second one could add no match. */
  seen?: Set<string>;
}

/** The slots of one declaration's variables. Slots are reused like a stack, so a clause needs few. */
class Scope {
  private readonly slots = new Map<string, number>();

  constructor(public nextSlot: number) {}

  declare(name: string, slot: number): boolean {
    if (this.slots.has(name)) return false;
    this.slots.set(name, slot);
    return true;
  }

  slotOf({ name }: Variable): number {
    if (this.declare(name, this.nextSlot)) this.nextSlot++;
    return this.slots.get(name) as number;
  }

  resolve(expression: Expression): Expression {
    if (expression.kind === 'literal') return expression;
    if (expression.kind === 'variable') return slotVariable(expression.name, this.slotOf(expression), expression.span);
    return { ...expression, operands: expression.operands.map((operand) => this.resolve(operand)) };
  }
}

export const TOO_MANY_CLAUSES = `the event types have too many alternatives once written out: the limit is ${LIMITS.clauses}`;

const UNCONSTRAINED = -1;

function slotVariable(name: string, slot: number, span: Span): SlotVariable {
  return { kind: 'variable', name, slot, span };
}

function equality(slot: number, other: Expression): Goal {
  const operands = [slotVariable('an argument', slot, other.span), other];
  return {
    kind: 'condition',
    expression: { kind: 'operation', operator: '==', operands, span: other.span },
    isImplied: true,
  };
}

function requiring(outer: Context, goals: Goal[], constants: Context['constants'] = []): Context {
  return goals.length + constants.length === 0 ? outer : { outer, goals, constants };
}

function noRequirements(): Context {
  return { outer: undefined, goals: [], constants: [] };
}

/** Turns uses of event types into flat lists of clauses. */
export class EventTypes {
  readonly shapes: EventShape[] = [];
  private readonly shapesOf = new Map<Shape, EventShape[]>();
  private readonly matchers = new Map<string, Matcher>();
  private work = 0;

  constructor(
    private readonly types: Map<string, TypeDeclaration[]>,
    declared: TypeDeclaration[],
    private readonly findings: Findings,
  ) {
    for (const declaration of declared) {
      for (const source of declaration.alternatives) {
        if (source.kind === 'event') continue;
        const forms = expandChoices(source, (work) => this.spend(work, source.span)).map((shape) => {
          const form = { id: this.shapes.length, shape, captures: variablesIn(shape), declaration };
          this.shapes.push(form);
          return form;
        });
        this.shapesOf.set(source, forms);
      }
    }
  }

  patternOf(use: TypeUse): Pattern {
    const inputs: Pattern['inputs'] = [];
    const scope = new Scope(0);
    const args = use.args.map((written, position): Argument => {
      const arg: Argument =
        written.kind === 'operation' ? { kind: 'variable', name: `#${position}`, span: written.span } : written;
      for (const variable of variablesIn(arg)) {
        if (scope.slotOf(variable) === inputs.length) inputs.push(written.kind === 'operation' ? written : variable);
      }
      return arg;
    });
    const key = JSON.stringify([use.name, args], (field, value) => {
      if (field === 'span') return undefined;
      return value?.kind === 'variable' ? { slot: scope.slotOf(value) } : value;
    });
    let matcher = this.matchers.get(key);
    if (!matcher) {
      matcher = { clauses: [], key };
      this.addUse({ ...use, args }, scope, noRequirements(), matcher.clauses);
      this.matchers.set(key, matcher);
      const hard = findUnsolvable(matcher.clauses, new Set(inputs.keys()), (work) => this.spend(work, use.span));
      if (hard) {
        const hint = `'${hard.name}' is neither in the shape nor given a value by '${use.name}' on line ${use.span.line}. Bind it, or define it with ==.`;
        this.findings.error(
          hard.span,
          `cannot solve for '${hard.name}': an unknown may only be added, scaled and compared`,
          hint,
        );
      }
    }
    return { matcher, inputs };
  }

  private spend(work: number, at: Span): void {
    this.work += work;
    if (this.work <= LIMITS.clauses) return;
    this.findings.fatal(
      at,
      TOO_MANY_CLAUSES,
      'Nested choices multiply. Split the type, or use fewer choices that hold variables.',
    );
  }

  private addUse(use: TypeUse, scope: Scope, outer: Context, clauses: Clause[]): void {
    this.spend(1, use.span);
    for (const arg of use.args) for (const variable of variablesIn(arg)) scope.slotOf(variable);
    let nextSlot = scope.nextSlot;
    let contexts = [outer];
    const slots = use.args.map((arg) => {
      if (arg.kind === 'wildcard') return UNCONSTRAINED;
      if (arg.kind === 'variable') return scope.slotOf(arg);
      const slot = nextSlot++;
      contexts = contexts.flatMap((context) => this.constrain(context, slot, arg, scope));
      return slot;
    });
    const key = typeKey(use.name, slots.length);
    for (const context of contexts) {
      context.seen ??= new Set();
      if (context.seen.size === context.seen.add(`${key}:${slots}`).size) continue;
      for (const declaration of this.types.get(key) ?? [])
        this.addDeclaration(declaration, slots, new Scope(nextSlot), context, clauses);
    }
  }

  /** The contexts in which `slot` holds what the argument describes. */
  private constrain(context: Context, slot: number, arg: Argument, scope: Scope): Context[] {
    this.spend(1, arg.span);
    switch (arg.kind) {
      case 'literal':
        return [requiring(context, [], [[slot, arg.value]])];
      case 'choice':
        return arg.options.flatMap((option) => this.constrain(context, slot, option, scope));
      case 'variable':
      case 'operation':
        return [requiring(context, [equality(slot, scope.resolve(arg))])];
      default:
        return expandChoices(arg, (work) => this.spend(work, arg.span)).map((shape) =>
          requiring(context, [
            { kind: 'fits', slot, shape, slots: variablesIn(shape).map((variable) => scope.slotOf(variable)) },
          ]),
        );
    }
  }

  private addDeclaration(
    type: TypeDeclaration,
    slots: number[],
    scope: Scope,
    outer: Context,
    clauses: Clause[],
  ): void {
    const goals: Goal[] = [];
    for (const [i, parameter] of type.parameters.entries()) {
      if (slots[i] !== UNCONSTRAINED && !scope.declare(parameter.name, slots[i]))
        goals.push(equality(slots[i], scope.resolve(parameter)));
    }
    const conditions = type.condition ? conjuncts(scope.resolve(type.condition)) : [];
    const excluded: Clause[] = [];
    const context = requiring(
      outer,
      goals.concat(conditions, type.negated ? { kind: 'absent', clauses: excluded } : []),
    );
    if (type.negated) clauses.push(this.clause(undefined, scope, context, type.span));
    const [inner, found] = type.negated ? [noRequirements(), excluded] : [context, clauses];
    for (const source of type.alternatives) {
      if (source.kind === 'event') this.addUse(source, scope, inner, found);
      else if (source.kind === 'wildcard') found.push(this.clause(undefined, scope, inner, source.span));
      else
        for (const shape of this.shapesOf.get(source) ?? []) found.push(this.clause(shape, scope, inner, source.span));
    }
  }

  private clause(shape: EventShape | undefined, scope: Scope, innermost: Context, at: Span): Clause {
    const slots = shape?.captures.map((variable) => scope.slotOf(variable)) ?? [];
    const clause: Clause = { shape, slots, constants: new Map(), goals: [] };
    for (let context: Context | undefined = innermost; context; context = context.outer) {
      for (const goal of context.goals) clause.goals.push(goal);
      for (const [slot, value] of context.constants) clause.constants.set(slot, value);
    }
    this.spend(1 + clause.goals.length + clause.constants.size, at);
    return clause;
  }
}
