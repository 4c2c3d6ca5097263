// The operators of section 4 of Ancona, Ferrando and Mascardi (2020), as repaired in docs/semantics.md.
import {
  acceptsEmpty,
  addTrace,
  type Instance,
  knownAt,
  learning,
  type Meaning,
  merged,
  NOTHING_BOUND,
  type Outer,
  onlyEmpty,
  type Substitution,
  type Trace,
} from './trace-set.js';

export const empty: Meaning = () => onlyEmpty(true);

/** The right operand keeps only the traces whose first event the left cannot consume. */
export function union(left: Meaning, right: Meaning): Meaning {
  return (outer, length) => {
    const [first, second] = [left(outer, length), right(outer, length)];
    const kept = [...second].filter(([trace]) => !first.has(trace.slice(0, 1)));
    return new Map([...first, ...kept, ...onlyEmpty(acceptsEmpty(first) || acceptsEmpty(second))]);
  };
}

/** An accepted left trace goes on in the right operand, but only with an event that the left cannot consume there. */
export function concatenation(left: Meaning, right: Meaning): Meaning {
  return (outer, length) => {
    const first = left(outer, length);
    const result = new Map(first);
    for (const [head, { substitution, accepted }] of first) {
      if (!accepted) continue;
      const shifted = [...outer].map(
        ([variable, { value, after }]) => [variable, { value, after: Math.max(0, after - head.length) }] as const,
      );
      const later = new Map(shifted.filter(([variable]) => !substitution.has(variable)));
      for (const [tail, instance] of right(learning(later, substitution, 0), length - head.length)) {
        if (tail !== '' && first.has(head + tail[0])) continue;
        addTrace(result, head + tail, {
          substitution: merged(substitution, instance.substitution) as Substitution,
          accepted: instance.accepted,
        });
      }
    }
    return result;
  };
}

export function deletion(variables: string[], body: Meaning): Meaning {
  const without = <T>(map: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...map].filter(([variable]) => !variables.includes(variable)));
  return (outer, length) =>
    new Map(
      [...body(without(outer), length)].map(([trace, { substitution, accepted }]) => [
        trace,
        { substitution: without(substitution), accepted },
      ]),
    );
}

/** The same traces, with other ones accepted. */
export function reaccepting(body: Meaning, accepts: (trace: Trace, accepted: boolean) => boolean): Meaning {
  return (outer, length) =>
    new Map(
      [...body(outer, length)].map(([trace, { substitution, accepted }]) => [
        trace,
        { substitution, accepted: accepts(trace, accepted) },
      ]),
    );
}

/** One operand of a parallel operator: its share of the trace so far, and what it has been told of the rest. */
class Share {
  constructor(
    private readonly meaning: Meaning,
    private readonly length: number,
    private readonly trace: Trace = '',
    private readonly outer: Outer = new Map(),
    readonly substitution: Substitution = NOTHING_BOUND,
  ) {}

  get accepted(): boolean {
    return this.meaning(this.outer, this.length).get(this.trace)?.accepted === true;
  }

  extended(event: Trace): Share | undefined {
    const instance = this.meaning(this.outer, this.length).get(this.trace + event);
    return instance && new Share(this.meaning, this.length, this.trace + event, this.outer, instance.substitution);
  }

  told(known: Substitution): Share {
    const others = new Map([...known].filter(([variable]) => !this.substitution.has(variable)));
    return new Share(
      this.meaning,
      this.length,
      this.trace,
      learning(this.outer, others, this.trace.length),
      this.substitution,
    );
  }
}

/** Deals an event out to the operands. A third item is what the dealing itself binds. */
type Dealer = (
  left: Share,
  right: Share,
  event: Trace,
  known: Substitution,
) => [Share | undefined, Share | undefined, Substitution?];

/** The traces that can be dealt out to two operands, such that each share is a trace of its operand. */
function parallel(left: Meaning, right: Meaning, events: Trace[], deal: Dealer): Meaning {
  return (outer, length) => {
    const result = new Map<Trace, Instance>();
    const grow = (trace: Trace, leftShare: Share, rightShare: Share, substitution: Substitution): void => {
      const known = new Map([...knownAt(outer, trace.length), ...substitution]);
      const [first, second] = [leftShare.told(known), rightShare.told(known)];
      addTrace(result, trace, { substitution, accepted: first.accepted && second.accepted });
      if (trace.length === length) return;
      for (const event of events) {
        const [nextFirst, nextSecond, own = NOTHING_BOUND] = deal(first, second, event, known);
        if (!nextFirst || !nextSecond) continue;
        const all = [nextFirst.substitution, nextSecond.substitution, own].reduce<Substitution | undefined>(
          (sum, part) => sum && merged(sum, part),
          substitution,
        );
        if (all) grow(trace + event, nextFirst, nextSecond, all);
      }
    };
    grow('', new Share(left, length), new Share(right, length), NOTHING_BOUND);
    return result;
  };
}

/** The right operand gets an event only if the left cannot consume it after its own share so far. */
export function shuffle(left: Meaning, right: Meaning, events: Trace[]): Meaning {
  return parallel(left, right, events, (first, second, event) => {
    const taken = first.extended(event);
    return taken ? [taken, second] : [first, second.extended(event)];
  });
}

export function intersection(left: Meaning, right: Meaning, events: Trace[]): Meaning {
  return parallel(left, right, events, (first, second, event) => [first.extended(event), second.extended(event)]);
}

/** `guard` is the meaning of an event type. */
export function filter(guard: Meaning, left: Meaning, right: Meaning, events: Trace[]): Meaning {
  return parallel(left, right, events, (first, second, event, known) => {
    const match = guard(learning(new Map(), known, 0), 1).get(event);
    return match ? [first.extended(event), second, match.substitution] : [first, second.extended(event)];
  });
}
