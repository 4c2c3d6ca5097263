import { mayEnd } from '../interpreter/status.js';
import type { Clock } from '../syntax/ast.js';
import type { Span } from '../text/diagnostics.js';
import type { Atom } from './atom.js';
import { Match } from './atom-matcher.js';
import { type Env, lookUp, type Origin } from './binding.js';
import type { Machine } from './machine.js';
import { Branch, isBranching, Kind, Leaf, type Node, start, statusOf, type Timer } from './node.js';
import { type Frame, Role } from './spine/frame.js';
import { stepState } from './spine/plan.js';
import { type Spine, type State, statusOfState } from './spine/spine.js';
import { Op, type Template } from './template.js';

export interface RunningClock {
  clock: Clock;
  timer: Timer;
}

/** An event type that a residual waits for. */
export interface Waiting {
  atom: Atom;
  env: Env;
  origin: Origin | null;
  /** It would open something new, or is one of several things that go on side by side. It holds no other up. */
  isApart: boolean;
  /** The innermost around it. */
  under: RunningClock | undefined;
}

export interface Expectations {
  waiting: Waiting[];
  /** Parts of the residual that were not looked at. */
  passedOver: number;
  /** An expression that stands in the way and needs an unbound variable. */
  stuckAt?: Span;
  /** Around a part that was looked at, and waits for nothing. */
  window?: RunningClock;
  /** The guard of a filter that lets the rejected event through to such a part. */
  exhausted?: Waiting;
}

/** What could come next; what stopped the event classified last; or what has to come before the end. */
export type Question = 'next' | 'rejected' | 'owed';

const MOST_GATHERED = 60;
const MOST_CONCERNED = 10;
const MOST_VISITED = 20_000;

/** The event that created an obligation: the last to bind one of its arguments, or else any variable around it. */
export function originOf(atom: Atom, env: Env, waitingSince: Origin | null): Origin | null {
  let latest: Origin | null = null;
  for (const { distance } of atom.inputs) {
    const origin = distance < 0 ? null : lookUp(env, distance).origin;
    if (origin && origin.index > (latest?.index ?? 0)) latest = origin;
  }
  for (let binding = env; binding && !latest; binding = binding.outer) latest = (binding.alias ?? binding).origin;
  return latest ?? waitingSince;
}

/** Unless `isWhole`, the search is bounded. */
export function expectationsOf(state: State, question: Question, machine: Machine, isWhole = false): Expectations {
  const search = new Search(question, machine, isWhole ? state.size : 0);
  search.visit(state);
  return search;
}

class Search implements Expectations {
  readonly waiting: Waiting[] = [];
  passedOver = 0;
  stuckAt: Span | undefined;
  window: RunningClock | undefined;
  exhausted: Waiting | undefined;
  private under: RunningClock | undefined;
  private visited = 0;
  private isInShuffle = false;

  constructor(
    private readonly question: Question,
    private readonly machine: Machine,
    private readonly obligations: number,
  ) {}

  visit(state: State): void {
    if (this.question === 'owed' && mayEnd(statusOfState(state))) return;
    if (this.isFull()) this.passedOver++;
    else if (state.kind === Kind.Spine) this.visitSpine(state);
    else if (state.kind === Kind.Branch) this.visitBranch(state);
    else this.visitLeaf(state);
    this.visited++;
  }

  private isFull(): boolean {
    const { waiting, visited, obligations } = this;
    return waiting.length >= MOST_GATHERED * (1 + obligations) || visited > MOST_VISITED + 100 * obligations;
  }

  /** Of an intersection, only the sides that reject the event explain why it was rejected. */
  private isAtFault(state: State): boolean {
    this.machine.stepper.mark = 0;
    return this.question !== 'rejected' || stepState(state, this.machine.stepper) === null;
  }

  private visitSpine(spine: Spine): void {
    const { under } = this;
    if (this.question === 'rejected') {
      // A nested one may not have been asked about this event.
      this.machine.stepper.mark = 0;
      spine.accepts();
    }
    if (this.question === 'rejected' && spine.plan.refusedBy) this.visit(spine.plan.refusedBy.sibling);
    else this.visitFrames(spine);
    this.under = under;
  }

  /** Those that the event was looked up in, which a bounded search might not get to. */
  private visitConcerned({ finder, list }: Spine): void {
    const frames: Frame<Spine>[] = [];
    for (
      let frame = finder.inward(list.outermost);
      frame && frames.length < MOST_CONCERNED;
      frame = finder.inward(frame.inner)
    )
      frames.push(frame);
    const deepest = (list.innermost as Frame<Spine>).depth + 1;
    for (
      let frame = finder.outward(deepest);
      frame && frames.length < 2 * MOST_CONCERNED;
      frame = finder.outward(frame.depth)
    )
      frames.push(frame);
    for (const frame of frames)
      if (frame.op === Op.Shuffle || (frame.role === Role.Next && list.insideMayEnd(frame)))
        this.visitUnder(frame.op, frame.sibling);
  }

  private visitFrames(spine: Spine): void {
    const { list } = spine;
    if (this.question === 'rejected' && spine.size > MOST_CONCERNED) this.visitConcerned(spine);
    // The hole of a recursion is mostly the event that opens one more obligation: worth its place in a full list.
    if (this.question !== 'owed') this.visit(list.hole);
    let frame: Frame<Spine> | null = list.outermost;
    for (; frame !== null; frame = frame.inner) {
      const { role, sibling } = frame;
      if (this.question === 'owed' && role === Role.Closure) return;
      if (this.question !== 'owed' && this.isFull()) {
        this.passedOver++;
        return;
      }
      if (role === Role.Clock) this.under = { clock: frame.template.term as Clock, timer: sibling as Timer };
      const isSideCondition = role === Role.Both || frame.op === Op.Filter;
      if (isSideCondition && (this.question === 'rejected' || this.isFull())) continue;
      if (role !== Role.Next || list.insideMayEnd(frame)) this.visitUnder(frame.op, sibling);
    }
    if (this.question === 'owed') this.visit(list.hole);
  }

  private visitBranch(node: Branch): void {
    if (node.op === Op.Concat) this.visitStack(node);
    else if (node.op === Op.Optional) this.visit(node.left);
    else if (node.op === Op.Clock) this.visitTimed(node);
    else if (node.op === Op.Filter && this.question === 'rejected') this.visitFilter(node);
    else if (node.op === Op.And) {
      const atFault = [node.left, node.right].filter((side) => this.isAtFault(side));
      // Without one, both accepted the event, and disagreed about a variable.
      for (const side of atFault.length > 0 ? atFault : [node.left, node.right]) this.visit(side);
    } else for (const side of [node.left, node.right]) this.visitUnder(node.op, side);
  }

  private visitTimed({ template, left, right }: Branch): void {
    const { under } = this;
    const before = this.waiting.length;
    this.under = { clock: template.term as Clock, timer: right as Timer };
    this.visit(left);
    if (this.waiting.length === before) this.window ??= this.under;
    this.under = under;
  }

  private visitUnder(op: Op, state: State): void {
    const { isInShuffle } = this;
    this.isInShuffle ||= op === Op.Shuffle;
    this.visit(state);
    this.isInShuffle = isInShuffle;
  }

  private visitFilter({ template: { atom }, env, left, right }: Branch): void {
    const before = this.waiting.length;
    const passes = this.machine.stepper.match(atom, env) !== Match.No;
    this.visit(passes ? left : right);
    if (passes && this.waiting.length === before && atom.inputs.length > 0)
      this.exhausted ??= { atom, env, origin: originOf(atom, env, null), isApart: false, under: this.under };
  }

  private visitStack(top: Branch): void {
    let node: Node = top;
    for (; node.kind === Kind.Branch && node.op === Op.Concat; node = node.right) {
      this.visit(node.left);
      if (!mayEnd(statusOf(node.left)) || this.isFull()) return;
    }
    this.visit(node);
  }

  private visitLeaf(node: Leaf): void {
    const { template, env, origin } = node;
    if (template.op === Op.Event) {
      this.stuckAt ??= template.atom.stuckInput(env)?.expression.span;
      // An event that would open something new follows from no earlier one.
      const isOffer = this.question !== 'owed' && !template.atom.isBound(env);
      const since = isOffer ? null : originOf(template.atom, env, origin);
      const isApart = isOffer || this.isInShuffle;
      this.waiting.push({ atom: template.atom, env, origin: since, isApart, under: this.under });
    } else for (const part of this.partsOf(node)) this.visit(part);
  }

  /** What a leaf stands for, one level down. */
  private partsOf(node: Leaf): Node[] {
    const { template: t, env, origin } = node;
    const part = (template: Template, inner: Env = env): Leaf => new Leaf(template, inner, origin);
    if (isBranching(t)) return [start(node)];
    switch (t.op) {
      case Op.Empty:
      case Op.All:
        return [];
      case Op.Concat:
        return [new Branch(Op.Concat, part(t.left), part(t.right))];
      case Op.Union:
        return [part(t.left), part(t.right)];
      case Op.Let:
        return [part(t.left, t.declare(env))];
      case Op.Rounds:
        return [part(t.left, t.outside(env))];
      case Op.If: {
        const holds = t.operands[0].read(env);
        if (holds === undefined) this.stuckAt ??= t.operands[0].expression.span;
        return holds === undefined ? [] : [part(holds === true ? t.left : t.right)];
      }
      case Op.Call: {
        const passed = t.pass(env);
        this.stuckAt ??= t.stuckArgument(passed);
        return [part(t.left, passed)];
      }
      default:
        return t.op === Op.Repeat && t.count === 0 ? [] : [part(t.left)];
    }
  }
}
