import { mayEnd } from '../status.js';
import type { Atom } from './atom.js';
import type { Binding, Env } from './binding.js';
import { Leaf, type Node, type Site, statusOf } from './node.js';
import type { Probes } from './probes.js';
import { Op, type Template } from './template.js';

/** What a term does with an event that has none of its keys. */
export enum Default {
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

/** Finds the keys of the events that a term could look at next, and what it does with all others. */
export class Triggers {
  readonly keys: number[] = [];
  count = 0;
  private budget = 0;

  constructor(private readonly probes: Probes) {}

  ofNode(node: Node): Default {
    this.count = 0;
    this.budget = LARGEST_INDEXED_TERM;
    return this.node(node);
  }

  /** Whether an event with none of the keys matches the guard; `undefined` if it has to be tried. */
  ofGuard({ template, env }: Site): boolean | undefined {
    this.count = 0;
    return this.atom(template.atom, env);
  }

  private atom(atom: Atom, env: Env): boolean | undefined {
    if (atom.matchesByDefault === undefined || atom.stuckInput(env)) return undefined;
    const { routes } = atom;
    for (let i = 0; i < routes.length; i++) this.keys[this.count++] = this.probes.keyOf(routes[i], env);
    return atom.matchesByDefault;
  }

  private node(node: Node): Default {
    if (node instanceof Leaf) return this.template(node.template, node.env);
    return --this.budget < 0 ? Default.Unknown : this.operator(node.op, node.left, node.right, node.template, node.env);
  }

  private part(part: Node | Template, env: Env): Default {
    return 'id' in part ? this.template(part, env) : this.node(part);
  }

  private template(t: Template, env: Env): Default {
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
      case Op.Union:
      case Op.Optional: {
        const left = this.template(t.left, env);
        const taken = left === Default.Reject && t.op === Op.Union ? this.template(t.right, env) : left;
        // Taking one option drops the other, so the term has changed.
        return taken === Default.Stay ? Default.Unknown : taken;
      }
      case Op.Plus:
      case Op.Repeat:
        return onlyReject(this.template(t.left, env));
      case Op.Rounds:
        return onlyReject(this.template(t.left, (env as Binding).outer));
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
    const before = this.count;
    const first = this.part(left, env);
    if (op === Op.Closure) return unchanged(first);
    if (op === Op.Shuffle) return unchanged(first === Default.Reject ? this.part(right, env) : first);
    if (op === Op.And) {
      if (first === Default.Reject) return first;
      const middle = this.count;
      const second = this.part(right, env);
      if (second === Default.Reject) this.forget(before, middle);
      return second === Default.Reject || first === Default.Stay ? unchanged(second) : Default.Unknown;
    }
    if (first === Default.Finish && 'id' in right && right.restarts) return Default.Restart;
    if (first !== Default.Reject) return unchanged(first);
    return mayEnd('id' in left ? left.statusIn(env) : statusOf(left)) ? onlyReject(this.part(right, env)) : first;
  }

  private filter(guard: Atom, left: Node | Template, right: Node | Template, env: Env): Default {
    const before = this.count;
    const matches = this.atom(guard, env);
    const afterGuard = this.count;
    const usual = matches === undefined ? Default.Unknown : unchanged(this.part(matches ? left : right, env));
    if (usual === Default.Unknown || guard.inputs.length > 0) return usual;
    // A guard without arguments is no use as a key. If both branches answer alike, it need not be one.
    const afterUsual = this.count;
    if (this.part(matches ? right : left, env) === usual) this.forget(before, afterGuard);
    else this.count = afterUsual;
    return usual;
  }

  private forget(from: number, to: number): void {
    this.keys.copyWithin(from, to, this.count);
    this.count -= to - from;
  }
}

function onlyReject(answer: Default): Default {
  return answer === Default.Reject ? answer : Default.Unknown;
}

function unchanged(answer: Default): Default {
  return answer === Default.Stay ? answer : onlyReject(answer);
}
