import {
  ALL,
  type Atom,
  agreed,
  EMPTY,
  type Event,
  Interpreter,
  join,
  LimitError,
  laterRounds,
  leaveLet,
  matchAtom,
  NO_EFFECTS,
  type Program,
  type Residual,
  type Step,
  type TypeUse,
  unfold,
} from '#core';

/** A right operand takes an event although the left one would. */
export interface Overruling {
  operator: 'union' | 'concat' | 'shuffle';
  /** Missing where the taker is `all`. */
  winner: TypeUse | undefined;
  loser: TypeUse | undefined;
}

/** One way to consume an event if operands had no preference. */
export interface Derivation extends Step {
  /** The event types that consume it. */
  takers: TypeUse[];
  /** Missing on the one derivation that a monitor makes. */
  overruling?: Overruling;
}

const MOST_DERIVATIONS = 12;

function isPreferred({ overruling }: Derivation): boolean {
  return overruling === undefined;
}

/** The transition rules without left preference. Among the results, the monitor's own is marked. */
export class Deriver {
  /** Terms visited so far: a measure of time that is the same on every machine. */
  private work = 0;
  /** Event types that have got an event which they match, whatever became of the step. */
  readonly matched = new Set<TypeUse>();
  readonly interpreter: Interpreter;
  private limit = Number.POSITIVE_INFINITY;

  constructor(private readonly program: Program) {
    this.interpreter = new Interpreter(program);
  }

  /** Runs a search until it ends or has done so much work. */
  within(budget: number, search: () => void): void {
    this.limit = this.work + budget;
    try {
      search();
    } catch (error) {
      // A residual too deep for the plain interpreter, or a condition too large, ends the search as the budget does.
      if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
    } finally {
      this.limit = Number.POSITIVE_INFINITY;
    }
  }

  spend(work: number): void {
    this.work += work;
    if (this.work > this.limit) throw new LimitError('the search has used its budget');
  }

  mayEnd(residual: Residual): boolean {
    this.spend(1);
    return this.interpreter.verdict(residual) !== 'currently_false';
  }

  matches(atom: Atom, event: Event): boolean {
    return this.match(atom, event) !== undefined;
  }

  private match(atom: Atom, event: Event): Step['effects'] | undefined {
    this.spend((this.program.patterns.get(atom.use)?.matcher.clauses.length ?? 0) / 4);
    return matchAtom(this.program, atom, event);
  }

  derive(residual: Residual, event: Event, isConstrained = false): Derivation[] {
    this.spend(1);
    const t = unfold(this.program, residual);
    const inside = (part: Residual, surround: (inner: Residual) => Residual): Derivation[] =>
      this.derive(part, event, isConstrained).map((derivation) => ({
        ...derivation,
        residual: surround(derivation.residual),
      }));
    const same = (inner: Residual): Residual => inner;
    switch (t.kind) {
      case 'empty':
        return [];
      case 'all':
        return [{ residual: ALL, effects: NO_EFFECTS, takers: [] }];
      case 'stuck':
        return [{ residual, effects: { ...NO_EFFECTS, fault: t.span }, takers: [] }];
      case 'event': {
        const effects = this.match(t, event);
        if (effects) this.matched.add(t.use);
        return effects ? [{ residual: EMPTY, effects, takers: [t.use] }] : [];
      }
      case 'union':
        return choose('union', inside(t.left, same), inside(t.right, same));
      case 'concat':
        return choose(
          'concat',
          inside(t.left, (left) => join('concat', left, t.right)),
          this.mayEnd(t.left) ? inside(t.right, same) : [],
        );
      case 'shuffle': {
        const [left, right] = [
          inside(t.left, (inner) => join('shuffle', inner, t.right)),
          inside(t.right, (inner) => join('shuffle', t.left, inner)),
        ];
        // Under an intersection, "the oldest instance goes first" is how a queue is written, and no surprise.
        return choose('shuffle', left, right).filter(
          ({ overruling }) =>
            !(isConstrained && overruling?.operator === 'shuffle' && overruling.winner === overruling.loser),
        );
      }
      case 'and':
        return intersect(this.derive(t.left, event, true), this.derive(t.right, event, true));
      case 'let':
        return inside(t.body, same).map((derivation) => ({ ...derivation, ...leaveLet(t.variables, derivation) }));
      case 'filter': {
        const guard = this.match(t.guard, event);
        if (!guard) return inside(t.right, (right) => ({ ...t, right }));
        const simplified = (left: Residual): Residual =>
          this.interpreter.verdict({ ...t, left }) === 'true' ? ALL : { ...t, left };
        return inside(t.left, simplified).flatMap((derivation) => {
          const effects = agreed(guard, derivation.effects);
          return effects ? [{ ...derivation, effects }] : [];
        });
      }
      case 'repeat':
        return inside(t.round ?? t.body, (round) => join('concat', round, laterRounds(t)));
      case 'closure':
      case 'clock':
        return inside(t.body, (body) => ({ ...t, body }));
    }
  }
}

function limited(derivations: Derivation[]): Derivation[] {
  return [...derivations.filter(isPreferred), ...derivations.filter((derivation) => !isPreferred(derivation))].slice(
    0,
    MOST_DERIVATIONS,
  );
}

function choose(operator: Overruling['operator'], left: Derivation[], right: Derivation[]): Derivation[] {
  if (left.length === 0 || right.length === 0) return left.length === 0 ? right : left;
  const winner = left.find(isPreferred);
  const overruled = (derivation: Derivation): Derivation => ({
    ...derivation,
    overruling: derivation.overruling ?? { operator, winner: winner?.takers[0], loser: derivation.takers[0] },
  });
  return limited([...left, ...(winner ? right.map(overruled) : right)]);
}

function intersect(left: Derivation[], right: Derivation[]): Derivation[] {
  const pairs = left.flatMap((first) =>
    right.flatMap((second) => {
      const effects = agreed(first.effects, second.effects);
      const residual = join('and', first.residual, second.residual);
      return effects
        ? [
            {
              residual,
              effects,
              takers: [...first.takers, ...second.takers],
              overruling: first.overruling ?? second.overruling,
            },
          ]
        : [];
    }),
  );
  return limited(pairs);
}
