import { type Event, type Fields, isRecord, SnapshotError } from '#core';
import { MonitorGroup, mapLeaves, type Rules } from '#scope';

// A stored key holds a JSON list with one item for each specification: its monitor's snapshot, or one of these.
const NOT_STARTED = 'not started';
const GAVE_UP = 'gave up';

/** Rewrites a stored event, and notes what has become of each value that it changes. */
export type Rewrite = (event: Event, changes: Map<unknown, unknown>) => Event;

export function writeGroup({ monitors }: MonitorGroup, { specs }: Rules): string {
  // The latest violation has been reported, and shows more of its events than a store is to hold.
  const itemOf = (monitor: MonitorGroup['monitors'][number]): unknown =>
    monitor ? { ...monitor.snapshot(), violation: null } : monitor === null ? GAVE_UP : NOT_STARTED;
  return JSON.stringify(specs.map((_, i) => itemOf(monitors[i])));
}

/** A variable has its value from an event, so it changes as that does. */
function rewritten(snapshot: unknown, rewrite: Rewrite): unknown {
  if (!isRecord(snapshot)) return snapshot;
  const { origins, recent, variables } = snapshot as {
    origins: [number, Event][];
    recent: Event[];
    variables: Fields[];
  };
  const changes = origins.map(() => new Map<unknown, unknown>());
  const newOrigins = origins.map(([index, event], i) => [index, rewrite(event, changes[i])]);
  const ofAnyText = new Map(changes.flatMap((own) => [...own]).filter(([leaf]) => typeof leaf === 'string'));
  const changed = ({ value, origin }: Fields): unknown =>
    mapLeaves(value, (leaf) => changes[origin as number]?.get(leaf) ?? ofAnyText.get(leaf) ?? leaf);
  return {
    ...snapshot,
    origins: newOrigins,
    recent: recent.map((event) => rewrite(event, new Map())),
    variables: variables.map((variable) =>
      'value' in variable ? { ...variable, value: changed(variable) } : variable,
    ),
  };
}

/** Throws if the text is not what `writeGroup` wrote for these rules. */
export function readGroup(text: string, rules: Rules, rewrite?: Rewrite): MonitorGroup {
  const { specs, settings } = rules;
  const items: unknown = JSON.parse(text);
  if (!Array.isArray(items) || items.length !== specs.length)
    throw new SnapshotError('expected one snapshot for each specification');
  const group = new MonitorGroup(rules);
  for (const [i, item] of items.entries()) {
    if (item === GAVE_UP) group.monitors[i] = null;
    else if (item !== NOT_STARTED) {
      const snapshot = rewrite ? rewritten(item, rewrite) : item;
      group.monitors[i] = specs[i].resumeMonitor(snapshot, settings[i], settings[i].censor);
    }
  }
  return group;
}
