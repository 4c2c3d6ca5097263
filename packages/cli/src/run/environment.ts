// How `rml run` and the processes that it starts talk to each other.

/** A `Briefing`, as JSON. */
export const RUN_VARIABLE = 'RML_RUN';

/** What gets monitors and a verdict of its own. */
export type RunScope = 'process' | 'request' | 'test';

export interface Briefing {
  /** The files that events and `Note`s are appended to. */
  trace: string;
  notes: string;
  /** The user keeps the trace, and may check it against other specifications. */
  isKept: boolean;
  /** For the pseudonyms of this run. */
  salt: string;
  scope: RunScope;
  /** Paths are shown from here. */
  folder: string;
}

/** What a process has to say besides its events. */
export interface Note {
  message: string;
  /** The run has not been checked in full: for certain, or unless a specification at these positions saw something. */
  blind?: true | number[];
}

/** Stands among the notes once a process has met a test or a request that is to be judged. */
export const SCOPE_MET = { isScopeMet: true };

export function isBlind({ blind }: Note, hasSeen: (position: number) => boolean): boolean {
  return blind === true || blind?.some(hasSeen) === false;
}
