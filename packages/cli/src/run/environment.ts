import path from 'node:path';

/** How `rml run` tells the processes that it starts what to do. Lists are separated as in PATH. */
export const SPEC_VARIABLE = 'RML_SPEC';
export const IGNORE_VARIABLE = 'RML_IGNORE';
export const REDACT_VARIABLE = 'RML_REDACT';
/** Private to `rml run`: the file that events are appended to, for it to judge. */
export const TRACE_VARIABLE = 'RML_RUN_TRACE';
/** The same: the file for `Note`s, and what the pseudonyms of this run are salted with. */
export const NOTES_VARIABLE = 'RML_RUN_NOTES';
export const SALT_VARIABLE = 'RML_RUN_SALT';

/** What a process has to say besides its events. */
export interface Note {
  message: string;
  /** The run has not been checked in full: for certain, or unless a specification at these positions saw something. */
  blind?: true | number[];
}

export function isBlind({ blind }: Note, hasSeen: (position: number) => boolean): boolean {
  return blind === true || blind?.some(hasSeen) === false;
}

export function listIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(path.delimiter).filter(Boolean);
}
