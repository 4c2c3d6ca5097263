import {
  type Call,
  type Equation,
  type Event,
  type Expression,
  evaluate,
  matchAtom,
  type Program,
  type Term,
  type TypeUse,
  Unbound,
} from '#core';
import { concatenation, deletion, empty, filter, intersection, reaccepting, shuffle, union } from './operators.js';
import {
  acceptsEmpty,
  knownAt,
  learning,
  type Meaning,
  NOTHING_BOUND,
  type Outer,
  onlyEmpty,
  type Trace,
  type TraceSet,
  tooManyTraces,
} from './trace-set.js';

/** The variable that each name stands for. A parameter may stand for the same one as another. */
type Names = ReadonlyMap<string, string>;

const MOST_KEPT = 2_000_000;

function freshVariable(name: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let variable = name;
  while (used.has(variable)) variable += "'";
  return variable;
}

function remembered<T>(memo: Map<string, T>, key: string, compute: () => T): T {
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as T;
}

/** Gives each term its set of traces from those of its operands. It uses event matching, but no transition rule. */
export class Denotation {
  private readonly events: Trace[];
  private readonly meanings = new Map<Term, Map<string, Meaning>>();
  private work = 0;

  constructor(
    private readonly program: Program,
    private readonly universe: readonly Event[],
  ) {
    this.events = universe.map((_, position) => String.fromCharCode(position));
  }

  /** The traces of `Main`. Their substitutions hold the undeclared variables. */
  traces(length: number): TraceSet {
    const names = new Map(this.program.captures.get('Main')?.map((name) => [name, name]));
    return this.meaningOf((this.program.equations.get('Main') as Equation).body, names)(new Map(), length);
  }

  /** Built on first use, because terms are cyclic. */
  private meaningOf(term: Term, names: Names): Meaning {
    const known = this.meanings.get(term) ?? new Map<string, Meaning>();
    this.meanings.set(term, known);
    return remembered(known, JSON.stringify([...names]), () => {
      let meaning: Meaning | undefined;
      const variables = [...new Set(names.values())];
      return this.cached(variables, (outer, length) => {
        meaning ??= this.build(term, names);
        return meaning(outer, length);
      });
    });
  }

  private cached(variables: string[], meaning: Meaning): Meaning {
    const sets = new Map<string, TraceSet>();
    return (outer, length) => {
      const visible: Outer = new Map(
        [...outer].filter(([variable, { after }]) => variables.includes(variable) && after <= length),
      );
      const key = JSON.stringify([length, variables.map((variable) => visible.get(variable))], (_, value) =>
        Number.isNaN(value) ? { noValue: true } : value,
      );
      return remembered(sets, key, () => this.counted(meaning(visible, length)));
    };
  }

  private counted<T extends { size: number }>(set: T): T {
    this.work += set.size;
    if (this.work > MOST_KEPT) throw tooManyTraces();
    return set;
  }

  private build(term: Term, names: Names): Meaning {
    const of = (part: Term): Meaning => this.meaningOf(part, names);
    const variables = [...names.values()];
    switch (term.kind) {
      case 'empty':
        return empty;
      case 'all':
        return this.star(
          this.oneEvent(() => NOTHING_BOUND),
          variables,
        );
      case 'event':
        return this.eventType(term, names);
      case 'union':
        return union(of(term.left), of(term.right));
      case 'concat':
        return concatenation(of(term.left), of(term.right));
      case 'shuffle':
        return shuffle(of(term.left), of(term.right), this.events);
      case 'and':
        return intersection(of(term.left), of(term.right), this.events);
      case 'filter':
        return filter(of(term.guard), of(term.left), of(term.right), this.events);
      case 'optional':
        return union(empty, of(term.body));
      case 'star':
        return this.star(of(term.body), variables);
      case 'plus':
        return concatenation(of(term.body), this.star(of(term.body), variables));
      case 'closure':
        return reaccepting(of(term.body), () => true);
      case 'repeat':
        // Within the length, further copies make no difference.
        return (outer, length) =>
          [
            ...Array<Meaning>(Math.min(term.least, length + 1)).fill(of(term.body)),
            ...Array<Meaning>(Math.min(term.most - term.least, length)).fill(union(empty, of(term.body))),
          ].reduce(concatenation, empty)(outer, length);
      // No time passes in these traces.
      case 'clock':
        return of(term.body);
      case 'let': {
        const inner = new Map(names);
        for (const { name } of term.variables) inner.set(name, freshVariable(name, inner.values()));
        return deletion(
          term.variables.map(({ name }) => inner.get(name) as string),
          this.meaningOf(term.body, inner),
        );
      }
      case 'if':
        return (outer, length) => {
          const holds = this.valueOf(term.condition, names, outer);
          return holds === undefined
            ? this.undecided([of(term.left), of(term.right)], outer)
            : of(holds === true ? term.left : term.right)(outer, length);
        };
      case 'call':
        return this.call(term, names);
    }
  }

  /** `t*` is the least solution of `X = empty \/ t X`, in which `t` consumes something each time. */
  private star(body: Meaning, variables: string[]): Meaning {
    const round = reaccepting(body, (trace, accepted) => accepted && trace !== '');
    const star: Meaning = this.cached(variables, (outer, length) =>
      union(empty, concatenation(round, star))(outer, length),
    );
    return star;
  }

  private oneEvent(match: (event: Event, outer: Outer) => ReadonlyMap<string, unknown> | undefined): Meaning {
    return (outer, length) => {
      const traces = onlyEmpty(false);
      for (const [i, event] of length > 0 ? this.universe.entries() : []) {
        const substitution = match(event, outer);
        if (substitution) traces.set(this.events[i], { substitution, accepted: true });
      }
      return traces;
    };
  }

  private eventType(use: TypeUse, names: Names): Meaning {
    const placeholders = new Map([...names.values()].map((variable) => [variable, new Unbound()]));
    return this.oneEvent((event, outer) => {
      const known = knownAt(outer, 0);
      const scope = new Map(
        [...names].map(([name, variable]) => [
          name,
          known.has(variable) ? known.get(variable) : placeholders.get(variable),
        ]),
      );
      const effects = matchAtom(this.program, { kind: 'event', use, scope }, event);
      if (!effects || effects.fault) return undefined;
      const bound = [...placeholders].filter(([, placeholder]) => effects.substitution.has(placeholder));
      return new Map(bound.map(([variable, placeholder]) => [variable, effects.substitution.get(placeholder)]));
    });
  }

  private call({ name, args }: Call, names: Names): Meaning {
    const { parameters, body } = this.program.equations.get(name) as Equation;
    const inner = new Map(
      this.program.captures.get(name)?.map((captured) => [captured, names.get(captured) as string]),
    );
    const computed = new Map<string, Expression>();
    for (const [i, arg] of args.entries())
      if (arg.kind === 'variable') inner.set(parameters[i].name, names.get(arg.name) as string);
    for (const [i, arg] of args.entries()) {
      if (arg.kind === 'variable') continue;
      const variable = freshVariable(parameters[i].name, inner.values());
      inner.set(parameters[i].name, variable);
      computed.set(variable, arg);
    }
    const meaning = this.meaningOf(body, inner);
    return (outer, length) => {
      const values = [...computed].map(([variable, arg]) => [variable, this.valueOf(arg, names, outer)] as const);
      const known = new Map(values.filter(([, value]) => value !== undefined));
      const passed = learning(new Map([...outer].filter(([variable]) => !computed.has(variable))), known, 0);
      return known.size < computed.size ? this.undecided([meaning], passed) : meaning(passed, length);
    };
  }

  private valueOf(expression: Expression, names: Names, outer: Outer): unknown {
    const known = knownAt(outer, 0);
    return evaluate(expression, ({ name }) => known.get(names.get(name) as string));
  }

  /** A term that computes with an unbound variable consumes nothing. A monitor throws there. */
  private undecided(outcomes: Meaning[], outer: Outer): TraceSet {
    return onlyEmpty(outcomes.every((outcome) => acceptsEmpty(outcome(outer, 0))));
  }
}
