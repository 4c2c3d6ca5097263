import { SnapshotError } from '#core';
import { MonitorGroup, type Rules } from '#instrument';

// A stored key holds a JSON list with one item for each specification: its monitor's snapshot, or one of these.
const NOT_STARTED = 'not started';
const GAVE_UP = 'gave up';

export function writeGroup({ monitors }: MonitorGroup, { specs }: Rules): string {
  return JSON.stringify(
    specs.map((_, i) => (monitors[i] === null ? GAVE_UP : (monitors[i]?.snapshot() ?? NOT_STARTED))),
  );
}

/** Throws if the text is not what `writeGroup` wrote for these rules. */
export function readGroup(text: string, rules: Rules): MonitorGroup {
  const { specs, maxObligations } = rules;
  const items: unknown = JSON.parse(text);
  if (!Array.isArray(items) || items.length !== specs.length)
    throw new SnapshotError('expected one snapshot for each specification');
  const group = new MonitorGroup(rules);
  for (const [i, item] of items.entries()) {
    if (item !== NOT_STARTED)
      group.monitors[i] = item === GAVE_UP ? null : specs[i].restore(item, { recover: true, maxObligations });
  }
  return group;
}
