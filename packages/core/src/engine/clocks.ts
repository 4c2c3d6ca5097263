// The rules of time, for nodes. A spine applies them to each of its parts.
import { isAll, isEmpty, mayEnd } from '../interpreter/status.js';
import { LIMITS, LimitError } from '../limits/limits.js';
import type { Clock } from '../syntax/ast.js';
import type { Env, Origin } from './binding.js';
import {
  ALL,
  afterDeadline,
  Branch,
  branch,
  EMPTY,
  Kind,
  type Leaf,
  laterRounds,
  leaf,
  type Node,
  start,
  statusOf,
  Timer,
} from './node.js';
import { Op, type Template } from './template.js';

function simplified(node: Node): Node {
  const status = statusOf(node);
  return isAll(status) ? ALL : isEmpty(status) ? EMPTY : node;
}

/** The heads in order, then the rest. */
function stacked(heads: Node[], rest: Node): Node {
  return heads.reduceRight(
    (tail, head) => (head === EMPTY ? tail : tail === EMPTY ? head : new Branch(Op.Concat, head, tail)),
    rest,
  );
}

function isStack(node: Node): node is Branch {
  return node.kind === Kind.Branch && node.op === Op.Concat;
}

/** Opens a residual down to the clocks of the terms that could take an event, and starts those. */
export class ClockStarter {
  private now = 0;
  private cause: Origin | null = null;
  private opened = 0;

  /** Until further notice, clocks start at this time, because of this event. */
  set(now: number, cause: Origin | null): void {
    this.now = now;
    this.cause = cause;
    this.opened = 0;
  }

  start(source: Node): Node {
    const node = this.open(source);
    if (!node.hasIdleClock || node.kind === Kind.Leaf) return node;
    const { op, left, right, template, env } = node;
    if (op === Op.Concat) return this.startStack(node);
    const started = branch(op, this.start(left), op === Op.Optional ? right : this.start(right), template, env);
    return op === Op.Clock ? simplified(started) : started;
  }

  /** A stack may be a million deep, so it is walked without recursion. */
  private startStack(top: Branch): Node {
    const heads: Node[] = [];
    let rest: Node = top;
    for (; isStack(rest) && rest.hasIdleClock; rest = this.open(rest.right)) {
      const head = this.start(rest.left);
      heads.push(head);
      if (!mayEnd(statusOf(head))) return stacked(heads, rest.right);
    }
    return stacked(heads, this.start(rest));
  }

  /** A leaf with an idle clock as its outermost operator. One that computes with an unbound variable stays a leaf. */
  private open(node: Node): Node {
    if (node.kind === Kind.Branch || !node.hasIdleClock) return node;
    if (++this.opened > LIMITS.unfoldingSize)
      throw new LimitError(`too many clocks start at once: the limit is ${LIMITS.unfoldingSize} terms`);
    const { template: t, env, origin } = node;
    const part = (template: Template, inner: Env = env): Leaf => leaf(template, inner, origin);
    switch (t.op) {
      case Op.Clock: {
        const timer = new Timer(this.now + (t.term as Clock).milliseconds, this.cause);
        return this.start(new Branch(Op.Clock, part(t.left), timer, t, env));
      }
      case Op.Concat:
        return new Branch(Op.Concat, part(t.left), part(t.right));
      case Op.Union:
        return new Branch(Op.Union, part(t.left), part(t.right), t, env);
      case Op.Optional:
        return new Branch(Op.Optional, part(t.left), EMPTY);
      case Op.Star:
      case Op.Plus:
      case Op.Repeat:
      case Op.Rounds: {
        const isOptional = t.op === Op.Star || (t.op !== Op.Plus && t.roundsLeft(env) <= t.spare);
        return new Branch(
          isOptional ? Op.Optional : Op.Concat,
          part(t.left, t.outside(env)),
          laterRounds(t, env, origin),
        );
      }
      case Op.Let:
        return this.open(part(t.left, t.declare(env)));
      case Op.If: {
        const holds = t.operands[0].read(env);
        return holds === undefined ? node : this.open(part(holds === true ? t.left : t.right));
      }
      case Op.Call: {
        const passed = t.pass(env);
        return t.stuckArgument(passed) ? node : this.open(part(t.left, passed));
      }
      default:
        return start(node);
    }
  }
}

/** A term that could not end at its deadline. */
export interface Lateness<Part = Node> {
  clock: Clock;
  timer: Timer;
  /** The parts of it that are owed something, or the first few. */
  owing: Part[];
}

/** The node once time has passed its earliest deadline. Terms that make it late lose their clocks, and are added to `late`. */
export function expire<Part>(node: Node, deadline: number, late: Lateness<Part | Node>[]): Node {
  if (node.kind === Kind.Leaf || node.timer?.deadline !== deadline) return node;
  if (node.op === Op.Concat) return expireStack(node, deadline, late);
  const { op, template, env } = node;
  const before = late.length;
  const left = expire(node.left, deadline, late);
  const between = late.length;
  const right = expire(node.right, deadline, late);
  const [isLeftLate, isRightLate] = [between > before, late.length > between];
  if (op === Op.Optional ? isLeftLate : op === Op.Union && isLeftLate !== isRightLate) {
    late.length = before;
    return op === Op.Optional ? EMPTY : isLeftLate ? right : left;
  }
  if (op !== Op.Clock || right.timer?.deadline !== deadline) return simplified(branch(op, left, right, template, env));
  if (mayEnd(statusOf(left))) return afterDeadline(template);
  late.push({ clock: template.term as Clock, timer: right.timer, owing: [left] });
  return left;
}

function expireStack<Part>(top: Branch, deadline: number, late: Lateness<Part | Node>[]): Node {
  const heads: Node[] = [];
  let rest: Node = top;
  for (; isStack(rest) && rest.timer?.deadline === deadline; rest = rest.right)
    heads.push(expire(rest.left, deadline, late));
  return simplified(stacked(heads, expire(rest, deadline, late)));
}
