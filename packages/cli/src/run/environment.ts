import path from 'node:path';

/** How `rml run` tells the processes that it starts what to do. Lists are separated as in PATH. */
export const SPEC_VARIABLE = 'RML_SPEC';
export const IGNORE_VARIABLE = 'RML_IGNORE';
/** Private to `rml run`: the file that events are appended to, for it to judge. */
export const TRACE_VARIABLE = 'RML_RUN_TRACE';

export function listIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(path.delimiter).filter(Boolean);
}
