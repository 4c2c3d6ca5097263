import { components } from '../check/components.js';
import type { Program } from '../check/program.js';
import type { Pattern } from '../events/clause.js';
import { TOO_MANY_CLAUSES } from '../events/event-types.js';
import {
  binaryStatus,
  clockStatus,
  filterStatus,
  IS_ALL,
  IS_EMPTY,
  isAll,
  MAY_END,
  MUST_GO_ON,
  mayEnd,
  type Status,
} from '../interpreter/status.js';
import { LIMITS } from '../limits/limits.js';
import {
  type BinaryKind,
  type Clock,
  callsIn,
  type Equation,
  type Expression,
  type Term,
  type TypeUse,
  variablesIn,
} from '../syntax/ast.js';
import { diagnosticAt, type Span, SpecError } from '../text/diagnostics.js';
import { Atom } from './atom.js';
import { Operand } from './binding.js';
import { EVERY_EVENT, type Mask } from './classifier.js';
import { type Routing, routingOf } from './routes.js';
import { DYNAMIC, Op, Side, Template } from './template.js';

const OPS: Record<Term['kind'], Op> = {
  empty: Op.Empty,
  all: Op.All,
  event: Op.Event,
  concat: Op.Concat,
  union: Op.Union,
  shuffle: Op.Shuffle,
  and: Op.And,
  filter: Op.Filter,
  closure: Op.Closure,
  clock: Op.Clock,
  star: Op.Star,
  plus: Op.Plus,
  optional: Op.Optional,
  repeat: Op.Repeat,
  let: Op.Let,
  if: Op.If,
  call: Op.Call,
};

export interface Templates {
  /** By id. Snapshots store these ids, so the numbering is part of their format. */
  all: Template[];
  main: Template;
}

export function compileTemplates(program: Program): Templates {
  const compiler = new TemplateCompiler(program);
  const bodies = new Map(
    [...program.equations.values()].map((equation) => [equation.name, compiler.equation(equation)]),
  );
  for (const template of compiler.all) {
    if (template.term.kind === 'call') template.left = bodies.get(template.term.name) as Template;
  }
  const summarized = new Set<Template>();
  for (const template of compiler.all) summarize(template, summarized);
  return { all: compiler.all, main: bodies.get('Main') as Template };
}

function placeOf({ source, start }: Span): string {
  return `@${start} ${source.filename}`;
}

class TemplateCompiler {
  readonly all: Template[] = [];
  private readonly cycleOf = new Map<string, string[]>();
  private readonly recursive = new Set<Template>();
  private readonly routings = new Map<string, Routing>();
  private routeCount = 0;
  private current = '';
  /** The variables in scope, innermost last. */
  private names: string[] = [];
  private parameterCount = 0;

  constructor(private readonly program: Program) {
    const callees = (name: string): string[] =>
      callsIn((program.equations.get(name) as Equation).body).map((call) => call.name);
    for (const cycle of components(program.equations.keys(), callees))
      for (const name of cycle) this.cycleOf.set(name, cycle);
  }

  equation({ name, parameters, body }: Equation): Template {
    this.current = name;
    this.names = [...(this.program.captures.get(name) ?? []), ...parameters.map((parameter) => parameter.name)];
    this.parameterCount = this.names.length;
    return this.compile(body);
  }

  private create(op: Op, term: Term, depth = this.names.length): Template {
    const template = new Template(this.all.length, op, term, depth);
    this.all.push(template);
    return template;
  }

  private operand(expression: Expression): Operand {
    return new Operand(expression, ({ name }) => this.names.length - 1 - this.names.lastIndexOf(name));
  }

  private atom(use: TypeUse): Atom {
    const { matcher, inputs: written } = this.program.patterns.get(use) as Pattern;
    const inputs = written.map((input) => this.operand(input));
    const key = `${matcher.key} ${inputs.map(({ distance, expression }) => (distance < 0 ? placeOf(expression.span) : distance))}`;
    let routing = this.routings.get(key);
    if (!routing) {
      routing = routingOf(matcher, inputs);
      this.routings.set(key, routing);
      this.routeCount += routing.usual.routes.length;
      if (this.routeCount > LIMITS.clauses) {
        throw new SpecError(
          [diagnosticAt(use.span, TOO_MANY_CLAUSES, 'Use this type in fewer places, or give it fewer alternatives.')],
          this.program.source,
        );
      }
    }
    return new Atom(use, matcher, inputs, routing);
  }

  private compile(term: Term): Template {
    const template = this.create(OPS[term.kind], term);
    if (term.kind === 'let')
      for (const { name } of term.variables) template.count = this.names.push(name) - template.depth;
    if ('body' in term) template.left = this.compile(term.body);
    if ('left' in term) [template.left, template.right] = [this.compile(term.left), this.compile(term.right)];
    this.names.length = template.depth;

    const [left, right] = [this.recursive.has(template.left), this.recursive.has(template.right)];
    if (left || right) this.recursive.add(template);
    template.growsOn = (left ? Side.Left : Side.Neither) | (right ? Side.Right : Side.Neither);

    if (term.kind === 'event' || term.kind === 'filter')
      template.atom = this.atom(term.kind === 'event' ? term : term.guard);
    else if (term.kind === 'if') template.operands = [this.operand(term.condition)];
    else if (term.kind === 'plus' || term.kind === 'repeat') {
      // What is left after the first round.
      template.right =
        term.kind === 'plus' ? this.create(Op.Star, term) : this.create(Op.Rounds, term, template.depth + 1);
      template.right.left = template.left;
      if (term.kind === 'repeat') {
        template.count = term.most;
        template.spare = template.right.spare = term.most - term.least;
      }
    } else if (term.kind === 'call') {
      const captured = (this.program.captures.get(term.name) ?? []).map(
        (name): Expression => ({ kind: 'variable', name, span: term.span }),
      );
      template.operands = [...captured, ...term.args].map((expression) => this.operand(expression));
      const unchanged = template.operands.every(({ distance }, i) => distance === template.depth - 1 - i);
      template.restarts = term.name === this.current && unchanged && template.depth === this.parameterCount;
      if (this.cycleOf.get(term.name) === this.cycleOf.get(this.current)) this.recursive.add(template);
    }
    return template;
  }
}

/** Works out the mask, the status and whether a clock starts. Contractivity guarantees that this ends. */
function summarize(template: Template, done: Set<Template>): void {
  if (done.has(template)) return;
  done.add(template);
  const { op, left, right } = template;
  if (left !== template) summarize(left, done);
  const isBinary = 'left' in template.term;
  const hidesRight = op === Op.Concat && mustGoOn(left);
  if (isBinary && !hidesRight) summarize(right, done);
  template.mask = hidesRight ? left.mask : firstEvents(template);
  template.startsClock = op === Op.Clock || left.startsClock || (isBinary && !hidesRight && right.startsClock);
  template.status = !hidesRight ? fixedStatus(template) : left.startsClock ? left.status : MUST_GO_ON;
}

/** Whatever the variables hold. Unlike a fixed status, this sees through an `if`. */
function mustGoOn(template: Template): boolean {
  if (template.status !== DYNAMIC) return !mayEnd(template.status);
  const { op, left, right } = template;
  if (op === Op.Star || op === Op.Optional || op === Op.Closure) return false;
  if (op === Op.Repeat && template.spare === template.count) return false;
  if (!('left' in template.term)) return mustGoOn(left);
  return op === Op.Union || op === Op.If ? mustGoOn(left) && mustGoOn(right) : mustGoOn(left) || mustGoOn(right);
}

/** Arithmetic on a variable may turn out to be an error, whatever the event. */
function mayBeStuck({ op, operands }: Template): boolean {
  return operands.some(
    ({ distance, expression }) => (op === Op.If || distance < 0) && variablesIn(expression).length > 0,
  );
}

function firstEvents(template: Template): Mask {
  const { left, right } = template;
  if (mayBeStuck(template)) return EVERY_EVENT;
  switch (template.op) {
    case Op.Empty:
      return 0;
    case Op.All:
      return EVERY_EVENT;
    case Op.Event:
      return template.atom.mask;
    case Op.Filter:
      return template.atom.mask | right.mask;
    case Op.Concat:
    case Op.Union:
    case Op.Shuffle:
    case Op.If:
      return left.mask | right.mask;
    case Op.And:
      return left.mask & EVERY_EVENT ? right.mask : left.mask;
    default:
      return template.op === Op.Repeat && template.count === 0 ? 0 : left.mask;
  }
}

function fixedStatus(template: Template): Status {
  const { op } = template;
  if (op === Op.Empty || (op === Op.Repeat && template.count === 0)) return IS_EMPTY;
  if (op === Op.All) return IS_ALL;
  if (op === Op.Event) return MUST_GO_ON;
  const left = template.left.status;
  const right = 'left' in template.term ? template.right.status : left;
  if (left === DYNAMIC || right === DYNAMIC) return DYNAMIC;
  switch (op) {
    case Op.Star:
    case Op.Optional:
    case Op.Closure:
      return left | MAY_END;
    case Op.Repeat:
      return template.spare === template.count ? left | MAY_END : left;
    case Op.Rounds:
      return template.spare > 0 ? DYNAMIC : left;
    case Op.Clock:
      return clockStatus(template.term as Clock, left);
    case Op.Filter:
      return isAll(left & right) && template.atom.inputs.length > 0 ? DYNAMIC : filterStatus(true, left, right);
    case Op.If:
    case Op.Call:
      return left === right && (left <= MAY_END || !mayBeStuck(template)) ? left : DYNAMIC;
    default:
      return 'left' in template.term ? binaryStatus(template.term.kind as BinaryKind, left, right) : left;
  }
}
