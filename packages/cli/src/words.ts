import { type EngineMonitor, printable } from '#core';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** What a monitor could take next, in a few words. */
export function describeNext(monitor: EngineMonitor): string {
  if (monitor.verdict === 'true') return 'anything';
  const { expected, more } = monitor.expected('next');
  const options = [...expected.map(({ pattern }) => pattern), ...(more > 0 ? ['…'] : [])];
  return [...options, ...(monitor.verdict === 'currently_true' ? ['the end'] : [])].join(' or ') || 'nothing';
}

export function jsonLines(events: object[]): string[] {
  return events.map((event) => printable(JSON.stringify(event)));
}
