import { checkProgram, type Program } from '../check/program.js';
import { Machine } from '../engine/machine.js';
import { statusOfState } from '../engine/spine/spine.js';
import { type Event, isRecord } from '../events/values.js';
import { type Verdict, verdictOf } from '../interpreter/status.js';
import { defaultObligationLimit } from '../limits/heap.js';
import { LimitError } from '../limits/limits.js';
import { type Censor, markedCensor } from '../report/censor.js';
import { SnapshotError } from '../snapshot/format.js';
import { readSnapshot } from '../snapshot/read.js';
import type { Diagnostic } from '../text/diagnostics.js';
import { showValue } from '../text/printable.js';
import { brand } from './brand.js';
import { importingGiven, type Library, sourceOf } from './importers.js';
import { EngineMonitor, type Monitor, type MonitorOptions, type MonitorSettings } from './monitor.js';
import { A_BOOLEAN, A_COUNT, A_STRING, checkOptions, type OptionRule } from './options.js';

/** A compiled specification. */
export interface Spec {
  readonly filename: string;
  /** Changes with every edit except to comments and layout. */
  readonly fingerprint: string;
  /** What compiles, but is probably a mistake. */
  readonly warnings: readonly Diagnostic[];
  monitor(options?: MonitorOptions): Monitor;
  /** Carries on from `monitor.snapshot()`, or from its JSON text. Throws a `SnapshotError` if it does not fit. */
  restore(snapshot: unknown, options?: MonitorOptions): Monitor;
}

/** A compiled specification, its source text, or a list of them. */
export type SpecInput = Spec | string | readonly (Spec | string)[];

export interface CompileOptions {
  /** The name that errors and violations use. */
  filename?: string;
  /** The text of what it imports, by the names that its imports give. For a bundle, which has no files. */
  imports?: Record<string, string>;
}

const TEXTS: OptionRule = [
  'an object with the text of each import',
  (value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
];
const MONITOR_OPTIONS = { recover: A_BOOLEAN, maxObligations: A_COUNT, skipUnknown: A_BOOLEAN };

/** A specification, with the insides that the other packages use. */
export class CompiledSpec implements Spec {
  readonly filename: string;
  readonly fingerprint: string;
  readonly warnings: readonly Diagnostic[];
  readonly #program: Program;
  readonly #censor: Censor;
  #built: Machine | undefined;
  #firstVerdict: Verdict | undefined;
  #usualSettings: MonitorSettings | undefined;

  /** One that has been compiled before brings its `firstVerdict`, and gets its machine only when an event needs that. */
  constructor(program: Program, firstVerdict?: Verdict) {
    this.filename = program.source.filename;
    this.fingerprint = program.fingerprint;
    this.warnings = program.warnings;
    this.#program = program;
    this.#firstVerdict = firstVerdict;
    this.#built = firstVerdict ? undefined : new Machine(program);
    this.#censor = markedCensor(program);
  }

  get #machine(): Machine {
    this.#built ??= new Machine(this.#program);
    return this.#built;
  }

  get censor(): Censor {
    return this.#censor;
  }

  get firstVerdict(): Verdict {
    this.#firstVerdict ??= verdictOf(statusOfState(this.#machine.start()));
    return this.#firstVerdict;
  }

  get program(): Program {
    return this.#program;
  }

  /** Shared with the monitors: its results last until the next step of any of them. */
  get classifier(): Machine['classifier'] {
    return this.#machine.classifier;
  }

  /** Whether the event fits a declared shape. */
  isOwn(event: object): boolean {
    this.classifier.classify(event);
    return this.classifier.count > 0;
  }

  /** Whether the event could matter to some monitor. What is in doubt is left for the step to complain of. */
  heeds(event: Event): boolean {
    try {
      return !this.#machine.passesOver(event);
    } catch {
      return true;
    }
  }

  monitor(options?: MonitorOptions): EngineMonitor {
    if (options !== undefined) checkOptions('spec.monitor', options, MONITOR_OPTIONS);
    this.#usualSettings ??= this.settingsOf({});
    return this.startMonitor(options ? this.settingsOf(options) : this.#usualSettings);
  }

  settingsOf(options: MonitorOptions, censor = this.#censor): MonitorSettings {
    const { recover = false, skipUnknown = false, maxObligations = defaultObligationLimit() } = options;
    return { recover, skipUnknown, maxObligations, censor };
  }

  /** `monitor` for callers that start many alike. */
  startMonitor(settings: MonitorSettings): EngineMonitor {
    return new EngineMonitor(this.#machine, settings);
  }

  restore(snapshot: unknown, options: MonitorOptions = {}): EngineMonitor {
    checkOptions('spec.restore', options, MONITOR_OPTIONS);
    return this.resumeMonitor(snapshot, options, this.#censor);
  }

  resumeMonitor(snapshot: unknown, options: MonitorOptions, censor: Censor): EngineMonitor {
    try {
      const saved = readSnapshot(snapshot, this.#machine);
      const { recover = saved.recover, skipUnknown = saved.skipUnknown, maxObligations } = options;
      return new EngineMonitor(this.#machine, this.settingsOf({ recover, skipUnknown, maxObligations }, censor), saved);
    } catch (error) {
      throw error instanceof LimitError ? new SnapshotError(`the snapshot is damaged: ${error.message}`) : error;
    }
  }
}
brand(CompiledSpec, 'CompiledSpec');

export function compileSpec(source: string, options: CompileOptions = {}, library?: Library): CompiledSpec {
  if (typeof source !== 'string') {
    throw new TypeError(
      `compile: expected the text of a specification, not ${showValue(source, 40)}. Use loadSpec for a file.`,
    );
  }
  if (/^[^\n;]*\.rml$/.test(source))
    throw new TypeError(`${showValue(source)} is a path. Pass loadSpec(path) instead.`);
  checkOptions('compile', options, { filename: A_STRING, imports: TEXTS });
  const { filename = 'spec', imports = {} } = options;
  return new CompiledSpec(checkProgram(sourceOf(source, filename), importingGiven(imports, library)));
}

const MOST_CACHED_SOURCES = 100;
const recompiled = new WeakMap<object, CompiledSpec>();
const compiledSources = new Map<string, CompiledSpec>();

function toSpec(caller: string, input: unknown, library: Library | undefined): CompiledSpec {
  if (input instanceof CompiledSpec) {
    // One from another copy of this package has an engine of that copy's making.
    if (input.constructor === CompiledSpec) return input;
    if (!recompiled.has(input))
      recompiled.set(input, new CompiledSpec(checkProgram(input.program.source, importingGiven({}))));
    return recompiled.get(input) as CompiledSpec;
  }
  if (typeof input !== 'string') {
    throw new TypeError(
      `${caller}: expected a compiled specification, its source text or a list of them, not ${showValue(input, 60)}`,
    );
  }
  if (/^\w+$/.test(input))
    throw new TypeError(
      `${caller}: ${showValue(input)} is a name. Import a ready-made specification from 'rml-monitor/specs'.`,
    );
  const spec = compiledSources.get(input) ?? compileSpec(input, {}, library);
  if (compiledSources.size >= MOST_CACHED_SOURCES) compiledSources.clear();
  compiledSources.set(input, spec);
  return spec;
}

/** What `caller` was given as a specification, compiled. */
export function toSpecs(caller: string, input: SpecInput, library?: Library): CompiledSpec[] {
  const inputs: readonly unknown[] = Array.isArray(input) ? input : [input];
  if (inputs.length === 0)
    throw new TypeError(`${caller}: the list of specifications is empty, so nothing would be checked`);
  return [...new Set(inputs.map((item) => toSpec(caller, item, library)))];
}
