import type { EngineMonitor, Verdict } from '#core';
import { describeNext } from '../words.js';

export interface ReplyOptions {
  protocol: 'rml' | 'ros';
  /** As ROSMonitoring's own oracle answers. */
  booleanVerdicts?: boolean;
}

function written(verdict: Verdict, { booleanVerdicts }: ReplyOptions): Verdict | boolean {
  return booleanVerdicts && (verdict === 'true' || verdict === 'false') ? verdict === 'true' : verdict;
}

/**
 * The reply to an event, given as the text in which it came. That text is echoed rather than written again, since a
 * client in another language may tell 1.0 from 1.
 */
export function replyTo(options: ReplyOptions, eventText: string, verdict: Verdict, monitor: EngineMonitor): string {
  const event = eventText.trim();
  if (options.protocol === 'rml') return `{"error":${verdict === 'false'},"event":${event},"verdict":"${verdict}"}`;
  const isNegative = verdict === 'false' || verdict === 'currently_false';
  const spec = isNegative ? `expected ${describeNext(monitor)}` : undefined;
  const added = JSON.stringify({ verdict: written(verdict, options), spec });
  const fields = event.slice(0, -1).trimEnd();
  return `${fields}${fields === '{' ? '' : ','}${added.slice(1)}`;
}

/** The reply to a message that could not be checked. ROSMonitoring takes one without a verdict for a pass. */
export function refusal(options: ReplyOptions, message: string): string {
  const verdict = options.protocol === 'ros' && { verdict: written('false', options), spec: message };
  return JSON.stringify({ error: true, message, ...verdict });
}
