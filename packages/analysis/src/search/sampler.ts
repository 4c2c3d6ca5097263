import {
  type Atom,
  allTerms,
  type Clause,
  type Event,
  evaluate,
  type Fields,
  fitsShape,
  inputsOf,
  isRecord,
  type Program,
  type Residual,
  type TypeUse,
  unfold,
} from '#core';
import { type ClauseSamples, isUnsatisfiable, samplesOfClause, telltaleValues } from './atom-samples.js';
import type { Deriver } from './derivations.js';
import { overlaid, signatureOf } from './shape-samples.js';

const VALUES_REUSED = 2;
const MOST_HINTS = 6;
const MOST_OVERLAID = 400;

/** What a residual could be offered. */
export interface Offer {
  events: Event[];
  /** The event types that could consume the next event. */
  front: Set<TypeUse>;
  /** No event was found for some type in it, although there may be one. */
  isPartial: boolean;
  /** The same, for other values of the variables. */
  dependsOnValues: boolean;
}

interface AtomSamples extends ClauseSamples {
  /** There may be a matching event, although none was found: with these values; with any. */
  mayMatch: boolean;
  mayEverMatch: boolean;
}

/** Two events that describe one thing in different fields. No call has both a result and an error. */
function couldCoincide(first: Fields, second: Fields): boolean {
  const has = (key: string): boolean => key in first || key in second;
  return (
    Object.keys(first).some((key) => typeof first[key] === 'string' && first[key] === second[key]) &&
    !(has('res') && has('error'))
  );
}

export function shapedClauses(clauses: Clause[]): Clause[] {
  return clauses.flatMap((clause) => [
    clause,
    ...clause.goals.flatMap((goal) => (goal.kind === 'absent' ? shapedClauses(goal.clauses) : [])),
  ]);
}

/** Makes up events from a specification's own shapes, with the values that a residual is waiting for. */
export class Sampler {
  /** Event types that other values might let match where the sample values did not. */
  readonly unsampled = new Set<TypeUse>();
  /** Event types for which a matching event has been found, and those with one that just fails. */
  readonly sampled = new Set<TypeUse>();
  readonly nearlyMissed = new Set<TypeUse>();
  private readonly hints: unknown[];
  private readonly bySignature = new Map<string, Event>();
  private readonly byText = new Map<string, Event>();
  private readonly overlaps = new Map<Event, Map<Event, Event[]>>();
  private readonly byAtom = new Map<string, AtomSamples>();

  constructor(
    private readonly program: Program,
    private readonly deriver: Deriver,
  ) {
    // A value that is bound now may be tested by an `if` much later.
    const terms = [...program.equations.values()].flatMap(({ body }) => allTerms(body));
    const tested = terms.flatMap((term) =>
      term.kind === 'if' ? telltaleValues(term.condition, (part) => evaluate(part, () => undefined)) : [],
    );
    this.hints = [...new Set(tested)].slice(0, MOST_HINTS);
  }

  /** `values` are those that the residual holds. An unbound variable gets some of them, or one that is new. */
  offerFor(residual: Residual, values: unknown[]): Offer {
    let fresh = 1;
    while (values.includes(fresh)) fresh++;
    const pool = [...new Set([fresh, ...values.slice(0, VALUES_REUSED), ...this.hints])];
    const offer: Offer = { events: [], front: new Set(), isPartial: false, dependsOnValues: false };
    offer.events = [...new Set(this.gather(residual, pool, offer))];
    return offer;
  }

  /** Events of every shape, for trying what a residual is not waiting for. */
  everyShape(values: unknown[]): Event[] {
    const pool = [...new Set([...values.slice(0, VALUES_REUSED), 1, 2])];
    const events = this.program.shapes.slice(0, MOST_OVERLAID).flatMap((shape) => {
      const clause: Clause = { shape, slots: shape.captures.map((_, slot) => slot), constants: new Map(), goals: [] };
      return samplesOfClause(clause, [], pool, () => true).matching;
    });
    return [...new Set([...events, {}].map((event) => this.canonical(event)))];
  }

  /** The events that a live scope would pass on: those of `everyShape` that fit one, and those that fit two. */
  ownEvents(values: unknown[]): Event[] {
    const events = this.everyShape(values).filter((event) => this.isOwn(event));
    const pairs =
      events.length ** 2 > MOST_OVERLAID
        ? []
        : events.flatMap((first) => events.map((second) => overlaid(first, second)));
    return [...new Set([...events, ...pairs.filter(isRecord).map((event) => this.canonical(event))])];
  }

  isOwn(event: Event): boolean {
    return this.program.shapes.some(({ shape }) => fitsShape(shape, event, []));
  }

  /** One object for all events that no type can tell apart. */
  private canonical(event: Event): Event {
    const text = JSON.stringify(event);
    let known = this.byText.get(text);
    if (!known) {
      const signature = signatureOf(event, this.program.shapes);
      this.deriver.spend(this.program.shapes.length / 4);
      known = this.bySignature.get(signature) ?? event;
      this.bySignature.set(signature, known);
      this.byText.set(text, known);
    }
    return known;
  }

  private gather(residual: Residual, pool: unknown[], offer: Offer): Event[] {
    this.deriver.spend(1);
    const t = unfold(this.program, residual);
    const of = (part: Residual): Event[] => this.gather(part, pool, offer);
    const takes = (part: Residual) => (event: Event) => this.deriver.derive(part, event).length > 0;
    switch (t.kind) {
      case 'empty':
        return [];
      case 'all':
        return [this.canonical({})];
      case 'stuck':
        offer.isPartial = true;
        return [];
      case 'event':
        offer.front.add(t.use);
        return this.ofAtom(t, pool, offer);
      case 'concat':
        return this.deriver.mayEnd(t.left) ? this.forEither(of(t.left), of(t.right)) : of(t.left);
      case 'and':
        return this.forBoth(of(t.left), takes(t.left), of(t.right), takes(t.right));
      case 'filter':
        return [
          ...this.forBoth(of(t.left), takes(t.left), this.ofAtom(t.guard, pool, offer), (event) =>
            this.deriver.matches(t.guard, event),
          ),
          ...of(t.right),
        ];
      case 'repeat':
        return of(t.round ?? t.body);
      default:
        return 'body' in t ? of(t.body) : this.forEither(of(t.left), of(t.right));
    }
  }

  /** Rivals for one event, such as a method and a path of a request, show their order only on an event that fits both. */
  private forEither(first: Event[], second: Event[]): Event[] {
    const [lefts, rights] = [[...new Set(first)], [...new Set(second)]];
    if (lefts.length * rights.length > MOST_OVERLAID) return [...lefts, ...rights];
    return [...lefts, ...rights, ...lefts.flatMap((left) => rights.flatMap((right) => this.overlapOf(left, right)))];
  }

  private overlapOf(left: Event, right: Event): Event[] {
    const known = this.overlaps.get(left) ?? new Map<Event, Event[]>();
    if (!known.has(right)) {
      const both = couldCoincide(left as Fields, right as Fields) && (overlaid(left, right) as Event | undefined);
      this.overlaps.set(left, known.set(right, both ? [this.canonical(both)] : []));
    }
    return known.get(right) as Event[];
  }

  /** Two sides that look at different fields need an event with the fields of both. */
  private forBoth(
    first: Event[],
    firstTakes: (event: Event) => boolean,
    second: Event[],
    secondTakes: (event: Event) => boolean,
  ): Event[] {
    const [lefts, rights] = [[...new Set(first)], [...new Set(second)]];
    const overlays: Event[] = [];
    for (const left of lefts.length * rights.length <= MOST_OVERLAID ? lefts : []) {
      for (const right of rights) {
        const both = overlaid(left, right) as Event | undefined;
        const event = both && this.canonical(both);
        if (event && event !== left && event !== right && !secondTakes(left) && !firstTakes(right))
          overlays.push(event);
      }
    }
    this.deriver.spend((Math.min(lefts.length * rights.length, MOST_OVERLAID) / 4) | 0);
    return [...lefts, ...rights, ...overlays];
  }

  private ofAtom(atom: Atom, pool: unknown[], offer: Offer): Event[] {
    const { clauses, key } = this.program.patterns.get(atom.use)?.matcher ?? { clauses: [], key: '' };
    const inputs = inputsOf(this.program, atom);
    const memoKey = key + JSON.stringify([inputs.map((input) => (input === undefined ? [] : [input])), pool]);
    let samples = this.byAtom.get(memoKey);
    if (!samples) {
      const accepts = (event: Event): boolean => this.deriver.matches(atom, event);
      // A negated type matches what its shapes leave out, so it is tried on every shape, with its own values too.
      const others = clauses.some(({ shape }) => !shape)
        ? this.everyShape([...inputs.filter((input) => input !== undefined), ...pool])
        : [];
      const own = shapedClauses(clauses).map((clause) => samplesOfClause(clause, inputs, pool, accepts));
      const distinct = (events: Event[]): Event[] => [...new Set(events.map((event) => this.canonical(event)))];
      const matching = distinct([...own.flatMap((found) => found.matching), ...others.filter(accepts)]);
      const isOpen = (values: unknown[]): boolean =>
        matching.length === 0 && !clauses.every((clause) => isUnsatisfiable(clause, values));
      samples = {
        matching,
        nearMisses: distinct(own.flatMap((found) => found.nearMisses)),
        mayMatch: isOpen(inputs),
        mayEverMatch: isOpen([]),
      };
      this.byAtom.set(memoKey, samples);
    }
    if (samples.mayEverMatch) this.unsampled.add(atom.use);
    if (samples.matching.length > 0) this.sampled.add(atom.use);
    if (samples.nearMisses.length > 0) this.nearlyMissed.add(atom.use);
    offer.isPartial ||= samples.mayMatch;
    offer.dependsOnValues ||= samples.mayEverMatch;
    return [...samples.matching, ...samples.nearMisses];
  }
}
