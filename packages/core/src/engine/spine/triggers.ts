import { mayEnd } from '../../interpreter/status.js';
import type { Atom } from '../atom.js';
import type { Env } from '../binding.js';
import { Kind, type Node, statusOf } from '../node.js';
import type { Route } from '../routes.js';
import { DYNAMIC, Op, type Template } from '../template.js';

/** What a term does with an event that takes none of its routes. */
export const enum Default {
  Reject,
  /** Accepts it, and is as before. */
  Stay,
  /** Accepts it, and is finished. */
  Finish,
  /** Accepts it, and starts its equation again. */
  Restart,
  /** It has to be tried. */
  Unknown,
}

// Indexing a larger term would cost more than visiting it.
const LARGEST_INDEXED_TERM = 256;

export interface Summary {
  routes: Route[];
  /** The environment of each route's arguments. For a leaf that has none, its own. */
  envs: Env[] | null;
  /** What happens to an event that takes none of the routes. */
  answer: Default;
}

/** Finds the routes that a term could look at next, and what it does with all other events. */
export class Triggers {
  private routes: Route[] = [];
  private envs: Env[] = [];
  private budget = 0;
  private dependsOnEnv = false;
  private triesInverse = false;
  private hasInverted = false;
  /** By template id, where the summary is the same in every environment. */
  private readonly summaries: (Summary | undefined)[];

  constructor(templateCount: number) {
    this.summaries = new Array(templateCount).fill(undefined);
  }

  /** Of two true summaries, it gives the one with the `wanted` answer. */
  ofNode(node: Node, wanted: Default): Summary {
    const id = node.kind === Kind.Leaf ? node.template.id : -1;
    const known = id >= 0 ? this.summaries[id] : undefined;
    if (known) return known;
    this.dependsOnEnv = this.hasInverted = false;
    let answer = this.summarize(node, true);
    if (answer !== wanted && this.hasInverted) answer = this.summarize(node, false);
    if (id < 0 || this.dependsOnEnv) return { routes: this.routes, envs: this.envs, answer };
    this.summaries[id] = { routes: this.routes, envs: null, answer };
    return this.summaries[id];
  }

  private summarize(node: Node, triesInverse: boolean): Default {
    this.routes = [];
    this.envs = [];
    this.budget = LARGEST_INDEXED_TERM;
    this.triesInverse = triesInverse;
    return this.node(node);
  }

  private atom(atom: Atom, env: Env): boolean | undefined {
    const view = (this.triesInverse && atom.inverse) || atom.usual;
    this.hasInverted ||= view === atom.inverse;
    this.dependsOnEnv ||= atom.computes || this.hasInverted;
    const matches = atom.defaultIn(env, view);
    if (matches === undefined) return undefined;
    for (const route of view.routes) {
      this.routes.push(route);
      this.envs.push(env);
    }
    return matches;
  }

  private node(node: Node): Default {
    if (node.kind === Kind.Leaf) return this.template(node.template, node.env);
    return --this.budget < 0 ? Default.Unknown : this.operator(node.op, node.left, node.right, node.template, node.env);
  }

  private part(part: Node | Template, env: Env): Default {
    return 'id' in part ? this.template(part, env) : this.node(part);
  }

  private template(t: Template, env: Env): Default {
    this.dependsOnEnv ||= t.status === DYNAMIC || t.op >= Op.Rounds;
    if (t.mask === 0) return Default.Reject;
    if (--this.budget < 0) return Default.Unknown;
    switch (t.op) {
      case Op.All:
        return Default.Stay;
      case Op.Event: {
        const matches = this.atom(t.atom, env);
        return matches === undefined ? Default.Unknown : matches ? Default.Finish : Default.Reject;
      }
      case Op.Star: {
        const round = this.template(t.left, env);
        return round === Default.Finish ? Default.Stay : onlyReject(round);
      }
      case Op.Optional:
        return chosen(this.template(t.left, env));
      case Op.Plus:
      case Op.Repeat:
      case Op.Rounds:
        return onlyReject(this.template(t.left, t.outside(env)));
      case Op.Let:
        return unchanged(this.template(t.left, t.declare(env)));
      case Op.If: {
        const holds = t.operands[0].read(env);
        return holds === undefined ? Default.Unknown : this.template(holds === true ? t.left : t.right, env);
      }
      case Op.Call: {
        const passed = t.pass(env);
        const inner = t.stuckArgument(passed) ? Default.Unknown : this.template(t.left, passed);
        return inner === Default.Restart ? Default.Stay : inner;
      }
      default:
        return this.operator(t.op, t.left, t.right, t, env);
    }
  }

  private operator(op: Op, left: Node | Template, right: Node | Template, source: Template, env: Env): Default {
    if (op === Op.Filter) return this.filter(source.atom, left, right, env);
    const before = this.routes.length;
    const first = this.part(left, env);
    if (op === Op.Closure || op === Op.Clock) return unchanged(first);
    if (op === Op.Optional) return onlyReject(first);
    if (op === Op.Union) return chosen(first === Default.Reject ? this.part(right, env) : first);
    if (op === Op.Shuffle) return unchanged(first === Default.Reject ? this.part(right, env) : first);
    if (op === Op.And) {
      if (first === Default.Reject) return first;
      const middle = this.routes.length;
      const second = this.part(right, env);
      if (second === Default.Reject) this.forget(before, middle);
      return second === Default.Reject || first === Default.Stay ? unchanged(second) : Default.Unknown;
    }
    if (first === Default.Finish && 'id' in right && right.restarts) return Default.Restart;
    if (first !== Default.Reject) return unchanged(first);
    return mayEnd('id' in left ? left.statusIn(env) : statusOf(left)) ? onlyReject(this.part(right, env)) : first;
  }

  private filter(guard: Atom, left: Node | Template, right: Node | Template, env: Env): Default {
    const before = this.routes.length;
    const matches = this.atom(guard, env);
    const afterGuard = this.routes.length;
    const usual = matches === undefined ? Default.Unknown : unchanged(this.part(matches ? left : right, env));
    if (usual === Default.Unknown || guard.inputs.length > 0) return usual;
    // A guard without arguments is no use as a key. If both branches answer alike, it need not be one.
    const afterUsual = this.routes.length;
    if (this.part(matches ? right : left, env) === usual) this.forget(before, afterGuard);
    else this.forget(afterUsual, this.routes.length);
    return usual;
  }

  private forget(from: number, to: number): void {
    this.routes.splice(from, to - from);
    this.envs.splice(from, to - from);
  }
}

/** Taking one option drops the other, so the term has changed. */
function chosen(answer: Default): Default {
  return answer === Default.Stay ? Default.Unknown : answer;
}

function onlyReject(answer: Default): Default {
  return answer === Default.Reject ? answer : Default.Unknown;
}

function unchanged(answer: Default): Default {
  return answer === Default.Stay ? answer : onlyReject(answer);
}
