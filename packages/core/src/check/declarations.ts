import {
  allTerms,
  type Call,
  type Equation,
  type Syntax,
  type TypeDeclaration,
  type TypeUse,
  typeKey,
  type Variable,
} from '../syntax/ast.js';
import { type Findings, NOWHERE } from '../text/diagnostics.js';
import { closestName } from '../text/suggest.js';

export interface Declarations {
  /** By `typeKey`. Declaring a type again adds to its list. */
  types: Map<string, TypeDeclaration[]>;
  equations: Map<string, Equation>;
}

const ANY: TypeDeclaration = {
  name: 'any',
  parameters: [],
  negated: false,
  alternatives: [{ kind: 'wildcard', span: NOWHERE }],
  condition: undefined,
  span: NOWHERE,
};

const countOf = (count: number | string): string => `${count} argument${String(count) === '1' ? '' : 's'}`;

/** Gathers the declarations by name, and checks that every name in use is declared with that arity. */
export function resolveNames(syntax: Syntax, findings: Findings): Declarations {
  const types = new Map([
    [typeKey('any', 0), [ANY]],
    [typeKey('none', 0), []],
  ]);
  for (const type of syntax.types) {
    const key = typeKey(type.name, type.parameters.length);
    if (!types.has(key)) types.set(key, []);
    types.get(key)?.push(type);
  }
  const equations = new Map<string, Equation>();
  for (const equation of syntax.equations) {
    const earlier = equations.get(equation.name);
    if (!earlier) equations.set(equation.name, equation);
    else {
      const hint = `It is first defined on line ${earlier.span.line}. Rename one, or join the two with \\/.`;
      findings.error(equation.span, `equation '${equation.name}' is defined twice`, hint);
    }
  }

  const declarations = { types, equations };
  checkMain(equations, findings);
  for (const type of syntax.types) {
    for (const source of type.alternatives) if (source.kind === 'event') checkTypeUse(source, declarations, findings);
  }
  for (const equation of syntax.equations) {
    checkDistinct(equation.parameters, findings);
    for (const term of allTerms(equation.body)) {
      if (term.kind === 'event') checkTypeUse(term, declarations, findings);
      else if (term.kind === 'call') checkCall(term, declarations, findings);
      else if (term.kind === 'let') checkDistinct(term.variables, findings);
    }
  }
  return declarations;
}

function checkMain(equations: Map<string, Equation>, findings: Findings): void {
  const main = equations.get('Main');
  if (!main) {
    const first = [...equations.values()].find(({ span }) => !span.source.isImported);
    findings.error(
      first?.span ?? NOWHERE,
      "there is no equation 'Main'",
      `Add the entry point: Main = ${first?.name ?? '...'};`,
    );
  } else if (main.parameters.length > 0) {
    findings.error(main.span, "'Main' cannot have parameters", 'Rename it, and start it from Main: Main = Other<0>;');
  }
}

function checkDistinct(variables: Variable[], findings: Findings): void {
  const seen = new Set<string>();
  for (const { name, span } of variables) {
    if (seen.has(name)) findings.error(span, `variable '${name}' is declared twice`, 'Give each one its own name.');
    seen.add(name);
  }
}

function checkTypeUse({ name, args, span }: TypeUse, { types, equations }: Declarations, findings: Findings): void {
  if (types.has(typeKey(name, args.length))) return;
  const declared = [...types.keys()].map((key) => key.split('/'));
  const arities = declared.filter(([other]) => other === name).map(([, arity]) => arity);
  if (arities.length > 0) {
    const example = arities[0] === '0' ? name : `${name}(${Array(Number(arities[0])).fill('_').join(', ')})`;
    const message = `event type '${name}' takes ${countOf(arities.join(' or '))}, not ${args.length}`;
    findings.error(span, message, `Write ${example}; _ stands for any value.`);
    return;
  }
  const meant = closestName(name, [...declared.map(([other]) => other), ...equations.keys()]);
  const hint = meant
    ? `Did you mean '${meant}'?`
    : `Declare it: ${name}${args.length > 0 ? '(...)' : ''} matches {...};`;
  findings.error(span, `unknown event type '${name}'`, hint);
}

function checkCall({ name, args, span }: Call, { types, equations }: Declarations, findings: Findings): void {
  const parameters = equations.get(name)?.parameters.map((parameter) => parameter.name);
  if (!parameters) {
    const meant = closestName(name, [...equations.keys(), ...[...types.keys()].map((key) => key.split('/')[0])]);
    findings.error(
      span,
      `unknown equation '${name}'`,
      meant ? `Did you mean '${meant}'?` : `Define it: ${name} = ...;`,
    );
  } else if (parameters.length !== args.length) {
    const example = parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
    findings.error(
      span,
      `equation '${name}' takes ${countOf(parameters.length)}, not ${args.length}`,
      `Write ${example}.`,
    );
  }
}
