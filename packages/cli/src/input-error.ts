import { LimitError, printable, SpecError } from '#core';

/** Bad usage or bad input: reported in a sentence, with exit code 2. */
export class InputError extends Error {}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file or directory',
  EISDIR: 'it is a directory',
  ENOTDIR: 'part of the path is not a directory',
  EACCES: 'permission denied',
};

/** A system error as an `InputError` about what was being done. Any other error is left as it is. */
export function explained(error: unknown, doing: string): unknown {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  return typeof code === 'string' ? new InputError(`cannot ${doing}: ${FILE_PROBLEMS[code] ?? message}`) : error;
}

/** What to tell the user of an error that is theirs to fix. Nothing for a fault in this program. */
export function messageFor(error: unknown): string | undefined {
  if (error instanceof SpecError) return error.message;
  return error instanceof InputError || error instanceof LimitError ? `rml: ${printable(error.message)}` : undefined;
}
