import { statSync } from 'node:fs';
import { InputError } from './input-error.js';

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function checkNotOverwriting(output: string, inputs: string[]): void {
  const identity = identityOf(output);
  const input = inputs.find((path) => identity !== undefined && identityOf(path) === identity);
  if (input) throw new InputError(`writing ${output} would overwrite the input ${input}`);
}
