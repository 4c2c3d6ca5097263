import { Binding, type Env, Origin } from '../engine/binding.js';
import type { Machine } from '../engine/machine.js';
import {
  ALL,
  Branch,
  type BranchOp,
  EMPTY,
  isBranching,
  isUndecided,
  leaf,
  type Node,
  type Site,
  Timer,
} from '../engine/node.js';
import { Op } from '../engine/template.js';
import { NO_VALUE } from '../events/evaluate.js';
import { copyValue, type Fields, isRecord } from '../events/values.js';
import { LIMITS } from '../limits/limits.js';
import type { Violation } from '../report/violation.js';
import { showValue } from '../text/printable.js';
import { NONE, type Saved, SNAPSHOT_VERSIONS, SnapshotError } from './format.js';

function ensure(condition: unknown, part: string): asserts condition {
  if (!condition) throw new SnapshotError(`the snapshot is damaged: its ${part} cannot be read`);
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isViolation(value: unknown): value is Violation {
  return isRecord(value) && typeof value.message === 'string';
}

function listOf(snapshot: Fields, field: string): unknown[] {
  const list = snapshot[field];
  ensure(Array.isArray(list), field);
  return Array.from(list);
}

function entryOf<T>(table: T[], position: unknown, part: string): T | null {
  if (position === NONE) return null;
  ensure(isCount(position) && position < table.length, part);
  return table[position];
}

function parsed(input: unknown): Fields {
  let snapshot = input;
  try {
    if (typeof input === 'string') snapshot = JSON.parse(input);
  } catch (cause) {
    throw new SnapshotError('the snapshot is damaged: it is not JSON', { cause });
  }
  if (isRecord(snapshot) && 'version' in snapshot) return snapshot;
  throw new SnapshotError(`expected the result of monitor.snapshot(), not ${showValue(snapshot, 60)}`);
}

/** Trusts nothing: whatever comes back is a residual that the engine can step. */
export function readSnapshot(input: unknown, machine: Machine): Saved {
  const snapshot = parsed(input);
  const { version, fingerprint, events, recover, failed, violation, skipUnknown = false } = snapshot;
  const { program } = machine;
  const { untimed, timed } = SNAPSHOT_VERSIONS;
  if (version !== untimed && version !== timed) {
    throw new SnapshotError(
      `the snapshot has version ${showValue(version, 20)}, and this release reads versions ${untimed} and ${timed}`,
    );
  }
  if (fingerprint !== program.fingerprint) {
    const detail = `its fingerprint is ${showValue(fingerprint, 30)}, not '${program.fingerprint}'`;
    throw new SnapshotError(
      `the snapshot was taken with a different specification than ${program.source.filename}: ${detail}`,
    );
  }
  const recent = listOf(snapshot, 'recent');
  ensure(isCount(events) && recent.length <= events && recent.every(isRecord), 'events');
  ensure(typeof recover === 'boolean' && typeof failed === 'boolean' && typeof skipUnknown === 'boolean', 'flags');
  ensure(violation === null ? !failed : isViolation(violation), 'violation');
  ensure(program.isTimed === (version === timed), 'version');
  const time = (program.isTimed && snapshot.time !== null ? snapshot.time : undefined) as number | undefined;
  ensure(!program.isTimed || (snapshot.time === null ? recent.length === 0 : Number.isFinite(time)), 'time');
  const unreported = program.isTimed ? listOf(snapshot, 'unreported') : [];
  ensure(unreported.every(isViolation) && unreported.every(({ deadline }) => Number.isFinite(deadline)), 'violations');
  const residual = new ResidualReader(snapshot, machine).read(listOf(snapshot, 'residual'));
  return {
    residual,
    count: events,
    recent,
    recover,
    skipUnknown,
    time,
    unreported,
    failed,
    violation: (violation ?? undefined) as Violation | undefined,
  };
}

class ResidualReader {
  private readonly origins: Origin[];
  private readonly variables: Binding[] = [];
  /** How deep a step would recurse in each branch, were it not made a spine. */
  private readonly reach = new Map<Node, number>();
  private readonly depths = new Map<Env, number>([[null, 0]]);

  constructor(
    snapshot: Fields,
    private readonly machine: Machine,
  ) {
    this.origins = listOf(snapshot, 'origins').map((entry) => {
      ensure(Array.isArray(entry) && isCount(entry[0]) && isRecord(entry[1]), 'origins');
      return new Origin(entry[0], entry[1]);
    });
    for (const entry of listOf(snapshot, 'variables')) {
      ensure(isRecord(entry), 'variables');
      const outer = entryOf(this.variables, entry.outer, 'variables');
      const alias = entryOf(this.variables, entry.alias ?? NONE, 'variables');
      ensure(!alias?.alias && !(alias && 'value' in entry), 'variables');
      const value = entry.noValue ? NO_VALUE : copyValue(entry.value);
      const binding = new Binding(outer, value, entryOf(this.origins, entry.origin ?? NONE, 'variables'), alias);
      this.variables.push(binding);
      this.depths.set(binding, (this.depths.get(outer) as number) + 1);
    }
  }

  read(instructions: unknown[]): Node {
    const stack: Node[] = [];
    for (const instruction of instructions) {
      ensure(Array.isArray(instruction), 'residual');
      stack.push(this.node(instruction, stack));
    }
    ensure(stack.length === 1 && !(stack[0] instanceof Timer), 'residual');
    return stack[0];
  }

  private node([kind, id, env, origin]: unknown[], stack: Node[]): Node {
    if (kind === 'empty' || kind === 'all') return kind === 'all' ? ALL : EMPTY;
    if (kind === 'term') {
      const site = this.site(id, env);
      return leaf(site.template, site.env, entryOf(this.origins, origin, 'residual'));
    }
    if (kind === 'timer') {
      ensure(this.machine.program.isTimed && Number.isFinite(id), 'residual');
      return new Timer(id as number, entryOf(this.origins, env, 'residual'));
    }
    const [right, left] = [stack.pop(), stack.pop()];
    ensure(left && right && !(left instanceof Timer), 'residual');
    const node = this.branch(kind, left, right, id, env);
    const [leftReach, rightReach] = [left, right].map((operand) => this.reach.get(operand) ?? 0);
    const reach = Math.max(leftReach + 1, node.op === Op.Concat ? rightReach : rightReach + 1);
    // A spine takes apart only what has taken events.
    const unsplit = isUndecided(node.op) ? reach : node.op === Op.Concat ? rightReach : 0;
    ensure(unsplit <= LIMITS.unfoldingDepth && right instanceof Timer === (node.op === Op.Clock), 'residual');
    this.reach.set(node, reach);
    return node;
  }

  private branch(kind: unknown, left: Node, right: Node, id: unknown, env: unknown): Branch {
    if (kind === 'concat' || kind === 'optional')
      return new Branch(kind === 'concat' ? Op.Concat : Op.Optional, left, right);
    const site = this.site(id, env);
    const { op } = site.template;
    const canStart = isBranching(site.template) || op === Op.Clock || op === Op.Union;
    ensure(kind === 'started' && canStart && (op !== Op.Closure || right === EMPTY), 'residual');
    return new Branch(op as BranchOp, left, right, site.template, site.env);
  }

  private site(id: unknown, position: unknown): Site {
    const template = entryOf(this.machine.templates, id, 'residual');
    const env = entryOf(this.variables, position, 'residual');
    ensure(template && template.depth === this.depths.get(env), 'residual');
    ensure(template.op !== Op.Rounds || (isCount(env?.value) && env.value > 0), 'residual');
    return { template, env };
  }
}
