import {
  A_BOOLEAN,
  A_COUNT,
  A_DURATION,
  type CompiledSpec,
  Coverage,
  type Event,
  formatDiagnostic,
  printable,
  type Shape,
} from '#core';
import { isWrapped } from '../wrap/observe.js';
import { compileIgnore, type Ignore, PATH_TESTS } from './ignore.js';
import { type Interest, interestOf, mayFit } from './interest.js';
import { knownCallsIn } from './known-calls.js';

/** What `watch`, the test helpers and the middleware have in common. */
export interface ScopeOptions {
  /** Pass the monitors every event, not only those that fit a shape in their specification. */
  strict?: boolean;
  /** Record the line of each call, so that a violation can name it. On in `watch` and in tests. */
  stacks?: boolean;
  ignore?: Ignore;
  /** Milliseconds of quiet, after the work is over, before something still owed is a violation. Default 1000. */
  grace?: number;
  /** The same while the work may still be going on, as after an abort. Default 5000. */
  deadline?: number;
  /** Open obligations per monitor, beyond which it gives up. Default 100,000. */
  maxObligations?: number;
}

export const SCOPE_OPTIONS = {
  strict: A_BOOLEAN,
  stacks: A_BOOLEAN,
  ignore: PATH_TESTS,
  grace: A_DURATION,
  deadline: A_DURATION,
  maxObligations: A_COUNT,
};

const NOBODY: readonly number[] = [];
const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (warned.size < warned.add(message).size) process.emitWarning(message, 'RmlWarning');
}

/** Some specifications and the options that they are checked with. Shared by all scopes that check them. */
export class Rules {
  readonly strict: boolean;
  readonly grace: number;
  readonly deadline: number;
  readonly maxObligations: number;
  readonly ignores: ((file: string) => boolean) | undefined;
  /** Whether some specification needs an event before it may end. */
  readonly owesFromStart: boolean;
  /** Events passed to a monitor, by specification. */
  readonly eventCounts: number[];
  private readonly coverage: Coverage[];
  /** The usual audiences, made once. */
  private readonly alone: number[][];
  private readonly shapes: Shape[];
  private readonly interests = new Map<string, Interest>();

  constructor(
    readonly specs: CompiledSpec[],
    options: ScopeOptions,
  ) {
    this.strict = options.strict ?? false;
    this.grace = options.grace ?? 1_000;
    this.deadline = options.deadline ?? 5_000;
    this.maxObligations = options.maxObligations ?? 100_000;
    this.ignores = options.ignore === undefined ? undefined : compileIgnore(options.ignore);
    this.owesFromStart = specs.some((spec) => spec.monitor().verdict === 'currently_false');
    this.eventCounts = specs.map(() => 0);
    this.alone = specs.map((_, i) => [i]);
    this.coverage = specs.map((spec) => new Coverage(spec));
    this.shapes = specs.flatMap(({ program }) => program.shapes.map(({ shape }) => shape));
  }

  /** The positions of the specifications that get the event. */
  audienceOf(event: Event): readonly number[] {
    let audience = NOBODY;
    for (let i = 0; i < this.coverage.length; i++) {
      if (!this.coverage[i].admits(event) && !this.strict) continue;
      this.eventCounts[i]++;
      audience = audience === NOBODY ? this.alone[i] : [...audience, i];
    }
    return audience;
  }

  interestIn(name: string): Interest {
    let interest = this.interests.get(name);
    if (!interest) {
      interest = { ...interestOf(this.shapes, name), ...(this.strict && { pre: true, post: true }) };
      this.interests.set(name, interest);
    }
    return interest;
  }

  wantsAny(names: string[]): boolean {
    return names.some((name) => this.interestIn(name).pre || this.interestIn(name).post);
  }

  /** Whether an event such as `request` could reach a monitor. */
  wants(event: string): boolean {
    return this.strict || this.shapes.some((shape) => mayFit(shape, event));
  }

  /** Of the specification at that position, or of all. */
  neverMatched(position?: number): string[] {
    const covered = position === undefined ? this.coverage : [this.coverage[position]];
    return [...new Set(covered.flatMap((coverage) => coverage.neverMatched()))];
  }

  /** A sentence for each specification that has not been passed a single event. */
  unseen(among: (spec: CompiledSpec) => boolean = () => true): string[] {
    return this.coverage
      .filter(({ spec }, i) => this.eventCounts[i] === 0 && among(spec))
      .map((coverage) =>
        printable(
          `${coverage.spec.filename} saw no event, so it checked nothing. Never matched: ${coverage.neverMatched().join(', ') || 'no shape is declared'}.`,
        ),
      );
  }

  warnOfSpecs(): void {
    for (const { program, warnings } of this.specs) {
      for (const warning of warnings) warnOnce(formatDiagnostic(program.source, warning, 'warning'));
    }
  }

  /** A sentence for each specification that names calls of a known API which nothing has wrapped. */
  blindSpots(): string[] {
    return this.specs.flatMap((spec) => {
      const missing = knownCallsIn(spec).filter(({ name }) => !isWrapped(name));
      if (missing.length === 0) return [];
      const names = missing
        .slice(0, 5)
        .map(({ name }) => name)
        .join(', ');
      return [
        printable(
          `${spec.filename} names ${names}, which is not instrumented, so its monitors cannot see it. ${missing[0].api.remedy}`,
        ),
      ];
    });
  }
}
