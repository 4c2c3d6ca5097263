import type { Program } from '../check/program.js';
import type { Event } from '../events/values.js';
import { Match } from './atom-matcher.js';
import { Binding, type Env } from './binding.js';
import { Classifier } from './classifier.js';
import { ClockStarter } from './clocks.js';
import { compileTemplates } from './compile-templates.js';
import { type Leaf, leaf } from './node.js';
import { Probes } from './spine/probes.js';
import { Triggers } from './spine/triggers.js';
import { Stepper } from './stepper.js';
import { Op, type Template } from './template.js';

/** A compiled specification and its scratch space. All monitors of a specification share it, as steps never overlap. */
export class Machine {
  readonly templates: Template[];
  readonly classifier: Classifier;
  readonly stepper: Stepper;
  readonly clocks = new ClockStarter();
  readonly probes: Probes;
  readonly triggers: Triggers;
  private readonly main: Template;
  private readonly sharedStart: Leaf;

  constructor(readonly program: Program) {
    const { all, main } = compileTemplates(program);
    this.templates = all;
    this.main = main;
    this.classifier = new Classifier(program.shapes);
    this.stepper = new Stepper(this.classifier);
    this.probes = new Probes(this.classifier);
    this.triggers = new Triggers(all.length);
    this.sharedStart = leaf(main, null, null);
  }

  /** The residual before any event. Undeclared variables are new for each monitor. */
  start(): Leaf {
    if (this.main.depth === 0) return this.sharedStart;
    let env: Env = null;
    for (let i = 0; i < this.main.depth; i++) env = new Binding(env, undefined, null, null);
    return leaf(this.main, env, null);
  }

  /** Whether a filter around the whole of `Main` lets the event pass, so that it means nothing in any state. With clocks, it tells the time. */
  passesOver(event: Event): boolean {
    const { op, depth, atom, right } = this.main;
    if (op !== Op.Filter || depth > 0 || right.op !== Op.All || this.program.isTimed) return false;
    this.classifier.classify(event);
    this.stepper.begin(event, 0);
    return this.stepper.match(atom, null) === Match.No;
  }
}
