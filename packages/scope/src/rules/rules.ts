import {
  type CompiledSpec,
  Coverage,
  type Event,
  literalsAt,
  type MonitorSettings,
  printable,
  type Shape,
  type Verdict,
  type Violation,
} from '#core';
import { Secrets } from '../secrets/secrets.js';
import { compileAccept } from './accept.js';
import { compileIgnore } from './ignore.js';
import { type Interest, interestOf, mayFit } from './interest.js';
import type { ScopeOptions } from './options.js';

/** What the place where some rules are mounted knows about them. */
export interface Setting {
  /** Its reports are logged or kept, and not just read by whoever ran the code. */
  keepsReports: boolean;
  /** Lines that say how to mend the code. */
  hintsFor(violation: Violation): string[];
  /** Why the specification cannot see calls that it names, and the remedy. */
  blindSpotOf(spec: CompiledSpec): string | undefined;
  /** Why a specification may have seen nothing, although its library is in use. */
  whyUnseen(spec: CompiledSpec): string[];
  /** It is no news if it has nothing to see. */
  isQuiet(spec: CompiledSpec): boolean;
  /** Ready-made specifications overlap, and one mistake is to give one report. */
  isReadyMade(spec: CompiledSpec): boolean;
}

/** Some specifications and the options that they are checked with. Shared by all scopes that check them. */
export class Rules {
  readonly strict: boolean;
  readonly grace: number;
  readonly deadline: number;
  /** For the monitors of each specification. */
  readonly settings: MonitorSettings[];
  /** The positions of the specifications with clocks. */
  readonly timed: number[];
  readonly clock: (() => number) | undefined;
  readonly ignores: ((file: string) => boolean) | undefined;
  readonly accepts: ((violation: Violation) => boolean) | undefined;
  readonly secrets: Secrets;
  /** Of each specification before any event. */
  readonly firstVerdicts: Verdict[];
  /** Events passed to a monitor, by specification. */
  readonly eventCounts: number[];
  private readonly coverage: Coverage[];
  private readonly everybody: number[];
  private readonly shapes: Shape[][];
  private readonly interests = new Map<string, Interest>();

  constructor(
    readonly specs: CompiledSpec[],
    options: ScopeOptions,
    readonly setting: Setting,
  ) {
    this.strict = options.strict ?? false;
    this.grace = options.grace ?? 1_000;
    this.deadline = options.deadline ?? 5_000;
    this.timed = specs.flatMap(({ program }, i) => (program.isTimed ? i : []));
    this.clock = options.clock;
    this.ignores = options.ignore === undefined ? undefined : compileIgnore(options.ignore);
    this.accepts = options.accept === undefined ? undefined : compileAccept(options.accept);
    this.secrets = new Secrets(specs, options.redact, setting.keepsReports);
    const { maxObligations = 100_000 } = options;
    this.settings = specs.map((spec, i) => spec.settingsOf({ recover: true, maxObligations }, this.secrets.censors[i]));
    this.firstVerdicts = specs.map((spec) => spec.firstVerdict);
    this.eventCounts = specs.map(() => 0);
    this.everybody = [...specs.keys()];
    this.coverage = specs.map((spec) => new Coverage(spec));
    this.shapes = specs.map(({ program }) => program.shapes.map(({ shape }) => shape));
  }

  /** The positions of the specifications that get the event. `among` leaves out all others. */
  audienceOf(event: Event, among: readonly number[] = this.everybody): readonly number[] {
    // Until one is left out, it is the list that was given.
    let some: number[] | undefined;
    for (let i = 0; i < among.length; i++) {
      const position = among[i];
      if (this.coverage[position].admits(event) || this.strict) {
        this.eventCounts[position]++;
        some?.push(position);
      } else some ??= among.slice(0, i);
    }
    return some ?? among;
  }

  interestIn(name: string): Interest {
    let interest = this.interests.get(name);
    if (!interest) {
      interest = interestOf(this.shapes, name, this.strict);
      this.interests.set(name, interest);
    }
    return interest;
  }

  /** The specifications that speak of calls with any of these names. */
  speakingOf(names: string[]): CompiledSpec[] {
    return this.specs.filter((_, i) => names.some((name) => this.interestIn(name).audience.includes(i)));
  }

  /** Whether an event such as `request` could reach a monitor. Ready-made specifications speak only of calls. */
  wants(event: string): boolean {
    const shapes = this.shapes.filter((_, i) => !this.setting.isReadyMade(this.specs[i])).flat();
    return this.strict || shapes.some((shape) => mayFit(shape, event));
  }

  /** The positions of the specifications that ask for such an event by its name. */
  naming(event: string): number[] {
    return this.shapes.flatMap((own, i) =>
      own.some((shape) => literalsAt(shape, 'event').includes(event)) ? [i] : [],
    );
  }

  /** Of the specification at that position, or of all. */
  neverMatched(position?: number): string[] {
    const covered = position === undefined ? this.coverage : [this.coverage[position]];
    return [...new Set(covered.flatMap((coverage) => coverage.neverMatched()))];
  }

  hasSeen(spec: CompiledSpec): boolean {
    return this.eventCounts[this.specs.indexOf(spec)] > 0;
  }

  /** A sentence or two for each specification that has not been passed a single event. */
  unseen(explained: readonly CompiledSpec[] = []): string[] {
    return this.specs.flatMap((spec, i) => {
      if (this.hasSeen(spec) || explained.includes(spec) || this.setting.blindSpotOf(spec)) return [];
      if (this.setting.isQuiet(spec)) return [];
      const types = this.neverMatched(i).join(', ') || 'no shape is declared';
      const sentence = `${spec.filename} saw no event, so it checked nothing. Never matched: ${types}.`;
      return [printable([sentence, ...this.setting.whyUnseen(spec)].join(' '))];
    });
  }

  blindSpots(): string[] {
    return this.specs.flatMap((spec) => this.setting.blindSpotOf(spec) ?? []);
  }
}
