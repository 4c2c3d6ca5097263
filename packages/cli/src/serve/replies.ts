import type { EngineMonitor, Verdict } from '#core';
import { describeNext } from '../words.js';

export type Protocol = 'rml' | 'ros';

/**
 * The reply to an event, given as the text in which it came. That text is echoed rather than written again, since a
 * client in another language may tell 1.0 from 1.
 */
export function replyTo(protocol: Protocol, eventText: string, verdict: Verdict, monitor: EngineMonitor): string {
  const event = eventText.trim();
  if (protocol === 'rml') return `{"error":${verdict === 'false'},"event":${event},"verdict":"${verdict}"}`;
  const isNegative = verdict === 'false' || verdict === 'currently_false';
  const added = JSON.stringify({ verdict, spec: isNegative ? `expected ${describeNext(monitor)}` : undefined });
  const fields = event.slice(0, -1).trimEnd();
  return `${fields}${fields === '{' ? '' : ','}${added.slice(1)}`;
}

/** The reply to a message that could not be checked. The monitor is as it was. */
export function refusal(message: string): string {
  return JSON.stringify({ error: true, message });
}
