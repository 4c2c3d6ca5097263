import { brand } from '../api/brand.js';
import type { Binding, Env, Origin } from '../engine/binding.js';
import type { Machine } from '../engine/machine.js';
import { ALL, EMPTY, Kind, type Node, Timer } from '../engine/node.js';
import { Op } from '../engine/template.js';
import { copyValue } from '../events/values.js';
import type { History } from '../report/explain.js';
import { type Json, jsonSafe } from '../report/json-safe.js';
import type { Violation } from '../report/violation.js';
import { showValue } from '../text/printable.js';

/** A specification without clocks has no need of the second, so earlier releases can still read its snapshots. */
export const SNAPSHOT_VERSIONS = { untimed: 1, timed: 2 };

/** A monitor's state as JSON data. docs/architecture.md describes the other fields. */
export interface Snapshot {
  version: number;
  fingerprint: string;
  [field: string]: Json;
}

/** A snapshot is of another version or specification, or is damaged. */
export class SnapshotError extends Error {
  override name = 'SnapshotError';
}
brand(SnapshotError, 'SnapshotError');

export interface Saved extends History {
  residual: Node;
  recover: boolean;
  skipUnknown: boolean;
  time: number | undefined;
  unreported: Violation[];
  failed: boolean;
  violation: Violation | undefined;
}

/** Stands for "none" where a position in a table is expected. */
export const NONE = -1;

function isJson(value: unknown): boolean {
  if (typeof value === 'object') return value === null || Object.values(value).every(isJson);
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

class Tables {
  readonly origins: Json[] = [];
  readonly variables: Json[] = [];
  private readonly positions = new Map<Origin | Binding, number>();

  origin(origin: Origin | null): number {
    if (origin === null) return NONE;
    if (!this.positions.has(origin))
      this.positions.set(origin, this.origins.push([origin.index, jsonSafe(origin.event)]) - 1);
    return this.positions.get(origin) as number;
  }

  /** A variable refers only to those before it in the table. */
  env(env: Env): number {
    const missing: Binding[] = [];
    for (let binding = env; binding !== null && !this.positions.has(binding); binding = binding.outer)
      missing.push(binding);
    for (const binding of missing.reverse()) {
      const entry = { outer: this.env(binding.outer), ...this.content(binding) };
      this.positions.set(binding, this.variables.push(entry) - 1);
    }
    return env === null ? NONE : (this.positions.get(env) as number);
  }

  private content(binding: Binding): { [field: string]: Json } {
    const { value, origin } = binding.alias ?? binding;
    if (value === undefined) return binding.alias ? { alias: this.env(binding.alias) } : {};
    if (Number.isNaN(value)) return { noValue: true };
    if (!isJson(value))
      throw new SnapshotError(`cannot take a snapshot: a variable holds ${showValue(value)}, which is not JSON`);
    return { value: copyValue(value) as Json, origin: this.origin(origin) };
  }
}

export function writeSnapshot(saved: Saved, machine: Machine): Snapshot {
  const tables = new Tables();
  // Operands come before their operator, so the list stays flat however deep the residual is.
  const residual: Json[] = [];
  for (const waiting = [saved.residual]; waiting.length > 0; ) {
    const node = waiting.pop() as Node;
    if (node === EMPTY || node === ALL) residual.push([node === ALL ? 'all' : 'empty']);
    else if (node instanceof Timer) residual.push(['timer', node.deadline, tables.origin(node.origin)]);
    else if (node.kind === Kind.Leaf)
      residual.push(['term', node.template.id, tables.env(node.env), tables.origin(node.origin)]);
    else {
      if (node.op === Op.Concat || node.op === Op.Optional)
        residual.push([node.op === Op.Concat ? 'concat' : 'optional']);
      else residual.push(['started', node.template.id, tables.env(node.env)]);
      waiting.push(node.left, node.right);
    }
  }
  const { isTimed, fingerprint } = machine.program;
  return {
    version: isTimed ? SNAPSHOT_VERSIONS.timed : SNAPSHOT_VERSIONS.untimed,
    fingerprint,
    recover: saved.recover,
    ...(saved.skipUnknown && { skipUnknown: true }),
    ...(isTimed && { time: saved.time ?? null, unreported: JSON.parse(JSON.stringify(saved.unreported)) }),
    failed: saved.failed,
    violation: saved.violation ? JSON.parse(JSON.stringify(saved.violation)) : null,
    events: saved.count,
    recent: saved.recent.map((event) => jsonSafe(event)),
    origins: tables.origins,
    variables: tables.variables,
    residual: residual.reverse(),
  };
}
