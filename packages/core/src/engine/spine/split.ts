// Where a residual is cut into frames, and on which side the hole goes on.
import { type Branch, isBranching, isUndecided, Kind, type Node } from '../node.js';
import { Op, Side } from '../template.js';

/** A node that is taller than this becomes a spine. */
export const TALL = 4;

function hasOneOperand(op: Op): boolean {
  return op === Op.Concat || op === Op.Closure || op === Op.Clock;
}

export function shouldSplit(node: Node): boolean {
  const { growsOn } = node.template;
  const growsOneWay = growsOn === Side.Left || growsOn === Side.Right;
  if (node.kind === Kind.Leaf) return growsOneWay && isBranching(node.template);
  if (node.height > TALL) return true;
  return hasOneOperand(node.op) ? shouldSplit(node.left) : growsOneWay && !isUndecided(node.op);
}

/** `isHeld` says that a frame of another spine is found by this one's keys. */
export function holeGoesLeft({ op, left, right, template, env }: Branch, isHeld: boolean): boolean {
  const { growsOn, atom } = template;
  if (hasOneOperand(op) || growsOn === Side.Left) return true;
  if (growsOn === Side.Right) return false;
  // The guard of `about(k) >> Queue` is the better key, and hides those of the queue.
  const isGate = isHeld && growsOn === Side.Neither && op === Op.Filter && atom.inputs.length > 0;
  return (isGate ? atom.defaultIn(env, atom.usual) : undefined) ?? left.size >= right.size;
}
