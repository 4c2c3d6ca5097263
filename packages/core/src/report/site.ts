/** Where in the program an event came from. It may be worked out only when it is read. */
export interface Site {
  /** The line at fault, as `sendReport (routes/report.js:14)`. */
  readonly at: string | undefined;
  /** Further lines that lead there, each with a word that says how. */
  readonly frames: readonly string[];
}

/** Being a symbol, it adds nothing to what the user put in an event. */
export const SITE = Symbol.for('rml-monitor.site');

export interface Sited {
  [SITE]?: Site;
}

/** A site as the fields of an event that is kept as data. */
export interface SiteFields {
  at?: string;
  atFrames?: string[];
}

export function fieldsOfSite({ at, frames }: Site): SiteFields {
  return { ...(at && { at }), ...(frames.length > 0 && { atFrames: [...frames] }) };
}

/** Users have fields called `at` too. */
export function siteInFields({ at, atFrames }: { at?: unknown; atFrames?: unknown }): Site | undefined {
  const line = typeof at === 'string' && /:\d+\)?$/.test(at) ? at : undefined;
  const frames = Array.isArray(atFrames) ? atFrames.map(String) : [];
  return line || frames.length > 0 ? { at: line, frames } : undefined;
}

/** If stacks were on. */
export function siteOf(event: object): Site | undefined {
  return (event as Sited)[SITE] ?? siteInFields(event);
}
