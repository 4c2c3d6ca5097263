import { LIMITS } from '../limits/limits.js';
import {
  type Argument,
  allTerms,
  callsIn,
  type Equation,
  type Term,
  type Variable,
  variablesIn,
} from '../syntax/ast.js';
import type { Findings } from '../text/diagnostics.js';
import { closestName } from '../text/suggest.js';
import { components } from './components.js';

/** Variables by name, each with one place that shows why it is in the set. */
type Variables = Map<string, Variable>;

/** What a term does with the variables that it does not declare itself. */
interface Usage {
  free: Variables;
  /** An event may bind these. */
  bindable: Variables;
  /** Computed with, although nothing in the term can have bound them by then. */
  premature: Variables;
}

type Aspect = keyof Usage;

/** Over all equations and all rounds of the analysis. */
const MOST_CARRIED = 1_000_000;

/** Adds `added` to `into`, but for those in `except`. */
function merge(into: Variables, added: Iterable<Variable>, except?: Variables): Variables {
  for (const variable of added)
    if (!into.has(variable.name) && !except?.has(variable.name)) into.set(variable.name, variable);
  return into;
}

function without(variables: Variables, declared: Variable[]): Variables {
  return merge(new Map(), variables.values(), merge(new Map(), declared));
}

function mentioned(aspect: Aspect, args: Argument[]): Variable[] {
  const counts = (arg: Argument): boolean =>
    aspect === 'free' || (arg.kind === 'operation') === (aspect === 'premature');
  return args.filter(counts).flatMap((arg) => variablesIn(arg));
}

class UsageAnalysis {
  private readonly known = new Map<string, Usage>();

  constructor(
    private readonly equations: Map<string, Equation>,
    findings: Findings,
  ) {
    const callers = new Map<string, Set<string>>();
    const callees = new Map<string, string[]>();
    for (const { name, body } of equations.values()) {
      this.known.set(name, { free: new Map(), bindable: new Map(), premature: new Map() });
      callees.set(
        name,
        callsIn(body).map((call) => call.name),
      );
      for (const callee of callees.get(name) ?? [])
        callers.set(callee, (callers.get(callee) ?? new Set<string>()).add(name));
    }
    const calleesFirst = components(equations.keys(), (name) => callees.get(name) ?? []).flatMap((group) =>
      group.reverse(),
    );
    let carried = 0;
    // Each aspect grows to a fixed point, and the last one subtracts the one before it.
    for (const aspect of ['free', 'bindable', 'premature'] as const) {
      const waiting = new Set(calleesFirst);
      for (const name of waiting) {
        waiting.delete(name);
        const [equation, usage] = [equations.get(name), this.known.get(name)];
        if (!equation || !usage) continue;
        const variables = this.of(aspect, equation.body);
        carried += variables.size;
        if (carried > MOST_CARRIED || variables.size > 2 * LIMITS.variables) {
          findings.fatal(
            equation.span,
            `too many variables are carried into equations: the limit is ${2 * LIMITS.variables} for one, and ${MOST_CARRIED} in all`,
            'Declare them with let where they are used.',
          );
        }
        if (variables.size > usage[aspect].size) for (const caller of callers.get(name) ?? []) waiting.add(caller);
        usage[aspect] = variables;
      }
    }
  }

  /** The variables that an equation takes from wherever it is used. */
  captured(aspect: Aspect, name: string): Variables {
    return without(this.known.get(name)?.[aspect] ?? new Map(), this.equations.get(name)?.parameters ?? []);
  }

  of(aspect: Aspect, term: Term): Variables {
    switch (term.kind) {
      case 'empty':
      case 'all':
        return new Map();
      case 'event':
        return merge(new Map(), mentioned(aspect, term.args));
      case 'call': {
        // A bare variable is handed on as it is, bound or not.
        const inner = this.known.get(term.name)?.[aspect];
        const parameters = this.equations.get(term.name)?.parameters ?? [];
        const passed = term.args.flatMap((arg, i) => {
          if (arg.kind !== 'variable') return mentioned(aspect, [arg]);
          return aspect === 'free' || inner?.has(parameters[i]?.name) ? [arg] : [];
        });
        return merge(this.captured(aspect, term.name), passed);
      }
      case 'let':
        return without(this.of(aspect, term.body), term.variables);
      case 'if': {
        const tested = merge(new Map(), aspect === 'bindable' ? [] : variablesIn(term.condition));
        return merge(merge(tested, this.of(aspect, term.left).values()), this.of(aspect, term.right).values());
      }
      case 'filter': {
        const guard = this.of(aspect, term.guard);
        return merge(
          guard,
          this.ofOperands(aspect, term).values(),
          aspect === 'premature' ? this.of('bindable', term.guard) : undefined,
        );
      }
      default:
        return 'body' in term ? this.of(aspect, term.body) : this.ofOperands(aspect, term);
    }
  }

  private ofOperands(aspect: Aspect, { kind, left, right }: Extract<Term, { left: Term }>): Variables {
    const [first, second] = [this.of(aspect, left), this.of(aspect, right)];
    if (aspect !== 'premature' || kind === 'union') return merge(first, second.values());
    const rightMayRunFirst = kind !== 'concat' && first.size > 0;
    const result = merge(new Map(), first.values(), rightMayRunFirst ? this.of('bindable', right) : undefined);
    return merge(result, second.values(), second.size > 0 ? this.of('bindable', left) : undefined);
  }
}

/** Checks the use of variables, and returns the ones that each equation captures, sorted by name. */
export function checkVariables(equations: Map<string, Equation>, findings: Findings): Map<string, string[]> {
  const usage = new UsageAnalysis(equations, findings);
  const reportUnbound = ({ name, span }: Variable): void => {
    const hint = `Let an event bind it first, as in {let ${name}; a(${name}) ...}, or pass it as a parameter.`;
    findings.error(span, `'${name}' is computed with before any event can have bound it`, hint);
  };

  const declared = new Set<string>();
  for (const { body, parameters } of equations.values()) {
    for (const { name } of parameters) declared.add(name);
    for (const term of allTerms(body)) {
      if (term.kind !== 'let') continue;
      const premature = usage.of('premature', term.body);
      for (const { name } of term.variables) {
        declared.add(name);
        const use = premature.get(name);
        if (use) reportUnbound(use);
      }
    }
  }
  for (const variable of usage.captured('premature', 'Main').values()) reportUnbound(variable);
  for (const { name, span } of [...usage.captured('free', 'Main').values()].slice(0, 100)) {
    const meant = declared.has(name) ? undefined : closestName(name, declared);
    const hint = meant ? `Did you mean '${meant}'?` : `Write {let ${name}; ...} around its uses, or _ for any value.`;
    findings.warn(span, `undeclared variable '${name}' is bound once for the whole trace`, hint);
  }
  return new Map([...equations.keys()].map((name) => [name, [...usage.captured('free', name).keys()].sort()]));
}
