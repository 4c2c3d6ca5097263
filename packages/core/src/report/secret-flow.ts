import type { Program } from '../check/program.js';
import {
  type Argument,
  allTerms,
  type Expression,
  isTextFunction,
  type Operation,
  type Scalar,
  type Shape,
  type Term,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
  variablesIn,
} from '../syntax/ast.js';

/** Where in an event a specification reads a secret. A position in a list is a key like any other. */
export interface SecretPlace {
  path: string[];
  /** A number there is ordered or calculated with, and not only compared for equality. */
  isComputed: boolean;
}

/** Where in an event a specification looks into text. */
export interface TextPlace {
  path: string[];
  /** The literals that it looks for there, if it asks about nothing else but the length. */
  sought: string[] | undefined;
}

/** All that holds a secret, or is compared with one. */
export interface SecretFlow {
  places: SecretPlace[];
  /** Secret or not. */
  textPlaces: TextPlace[];
  /** The variables of each program's equations. */
  variables: Set<string>[];
  /** The literals of the programs, which are no secret. */
  literals: Set<Scalar>;
}

/** Something that holds values. Those that may hold the same one are joined into a set. */
class Carrier {
  private parent: Carrier = this;

  get root(): Carrier {
    let root: Carrier = this;
    while (root.parent !== root) root = root.parent = root.parent.parent;
    return root;
  }

  join(other: Carrier): void {
    this.root.parent = other.root;
  }
}

type Variables = (name: string) => Carrier;

/** Follows values from the fields of events through types, variables and conditions. Where in doubt, it joins. */
class Tracer {
  readonly secret = new Set<Carrier>();
  readonly computed = new Set<Carrier>();
  readonly literals = new Set<Scalar>();
  readonly textUses: [Carrier, TextPlace['sought']][] = [];
  /** By path, as JSON text. The programs share these, since they read the same events. */
  readonly fields = new Map<string, Carrier>();
  private parameters = new Map<string, Carrier>();
  private marked: string[] = [];

  constructor(private readonly isSecretKey: (key: string) => boolean) {}

  /** Gives the variables of the equations. Those of one name count as one, since equations capture by name. */
  program({ syntax, annotations }: Program): Map<string, Carrier> {
    this.parameters = new Map();
    this.marked = annotations.secrets;
    for (const type of syntax.types) this.type(type);
    const table = new Map<string, Carrier>();
    const variables = this.variablesIn(table);
    for (const { name, parameters, body } of syntax.equations) {
      for (const [i, parameter] of parameters.entries()) this.parameter(name, i).join(variables(parameter.name));
      for (const term of allTerms(body)) this.term(term, variables);
    }
    return table;
  }

  private variablesIn(table: Map<string, Carrier>): Variables {
    return (name) => {
      if (this.marked.includes(name)) this.secret.add(carrierIn(table, name));
      return carrierIn(table, name);
    };
  }

  private parameter(owner: string, position: number): Carrier {
    return carrierIn(this.parameters, `${owner} ${position}`);
  }

  private type({ name, parameters, alternatives, condition }: TypeDeclaration): void {
    const variables = this.variablesIn(new Map());
    for (const [i, parameter] of parameters.entries())
      this.parameter(typeKey(name, parameters.length), i).join(variables(parameter.name));
    for (const source of alternatives) {
      if (source.kind === 'event') this.use(source, variables);
      else this.shape(source, [], variables, (path) => carrierIn(this.fields, JSON.stringify(path)));
    }
    if (condition) this.expression(condition, variables);
  }

  private term(term: Term, variables: Variables): void {
    if (term.kind === 'event') this.use(term, variables);
    else if (term.kind === 'if') this.expression(term.condition, variables);
    else if (term.kind === 'call') this.pass(term.name, term.args, variables);
  }

  private use({ name, args }: TypeUse, variables: Variables): void {
    this.pass(typeKey(name, args.length), args, variables);
  }

  private pass(callee: string, args: Argument[], variables: Variables): void {
    for (const [i, arg] of args.entries()) {
      const parameter = this.parameter(callee, i);
      if (arg.kind !== 'operation') this.shape(arg, [], variables, () => parameter);
      else {
        this.expression(arg, variables);
        this.computed.add(parameter);
        for (const { name } of variablesIn(arg)) parameter.join(variables(name));
      }
    }
  }

  private shape(shape: Shape, path: string[], variables: Variables, at: (path: string[]) => Carrier): void {
    if (shape.kind === 'literal') this.literals.add(shape.value);
    else if (shape.kind === 'choice') for (const option of shape.options) this.shape(option, path, variables, at);
    else if (shape.kind === 'list')
      for (const [i, item] of shape.items.entries()) this.shape(item, [...path, String(i)], variables, at);
    else if (shape.kind === 'object')
      for (const field of shape.fields) this.shape(field.shape, [...path, field.key], variables, at);
    else if (shape.kind === 'variable') {
      at(path).join(variables(shape.name));
      if (path.some((key) => this.marked.includes(key) || this.isSecretKey(key))) this.secret.add(at(path));
    }
  }

  private expression(expression: Expression, variables: Variables, around?: Operation): void {
    if (expression.kind === 'literal') this.literals.add(expression.value);
    if (expression.kind !== 'operation') return;
    const { operator, operands } = expression;
    for (const operand of operands) this.expression(operand, variables, expression);
    if (isTextFunction(operator))
      for (const { name } of variablesIn(expression))
        this.textUses.push([variables(name), soughtBy(expression, around)]);
    if (operator === '&&' || operator === '||') return;
    const compared = new Carrier();
    for (const { name } of variablesIn(expression)) variables(name).join(compared);
    if ((operator !== '==' && operator !== '!=') || operands.some(({ kind }) => kind === 'operation'))
      this.computed.add(compared);
  }
}

function soughtBy(call: Operation, around: Operation | undefined): TextPlace['sought'] {
  const asking = call.operator === 'lower' ? around : call;
  if (asking?.operator === 'length') return [];
  const isTest = asking && ['startsWith', 'endsWith', 'contains', '==', '!='].includes(asking.operator);
  if (!isTest) return undefined;
  const literal = asking.operands
    .slice(isTextFunction(asking.operator) ? 1 : 0)
    .find((part) => part.kind === 'literal');
  return literal && [String(literal.value)];
}

function textPlacesAmong(fields: { path: string[]; carrier: Carrier }[], { textUses }: Tracer): TextPlace[] {
  return fields.flatMap(({ path, carrier }) => {
    const uses = textUses.filter(([used]) => used.root === carrier.root).map(([, sought]) => sought);
    if (uses.length === 0) return [];
    return { path, sought: uses.every((sought) => sought !== undefined) ? uses.flat() : undefined };
  });
}

function carrierIn(table: Map<string, Carrier>, name: string): Carrier {
  if (!table.has(name)) table.set(name, new Carrier());
  return table.get(name) as Carrier;
}

/** A secret starts at a variable or field that `@secret` names, or at a field whose key says that it is one. */
export function traceSecrets(programs: Program[], isSecretKey: (key: string) => boolean): SecretFlow {
  const tracer = new Tracer(isSecretKey);
  const tables = programs.map((program) => tracer.program(program));
  const fields = [...tracer.fields].map(([text, carrier]) => ({ path: JSON.parse(text) as string[], carrier }));
  // An object that is read whole carries whatever is read inside it.
  for (const { path, carrier } of fields)
    for (const length of path.keys()) tracer.fields.get(JSON.stringify(path.slice(0, length)))?.join(carrier);

  const [secret, computed] = [tracer.secret, tracer.computed].map((set) => new Set([...set].map(({ root }) => root)));
  return {
    places: fields
      .filter(({ carrier }) => secret.has(carrier.root))
      .map(({ path, carrier }) => ({ path, isComputed: computed.has(carrier.root) })),
    textPlaces: textPlacesAmong(fields, tracer),
    variables: tables.map(
      (table) => new Set([...table].filter(([, { root }]) => secret.has(root)).map(([name]) => name)),
    ),
    literals: tracer.literals,
  };
}
