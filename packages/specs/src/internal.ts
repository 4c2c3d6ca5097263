// What the command line imports as `#specs`, so that it compiles only the one that it is asked for.
import { type CompiledSpec, loadSpecFile } from '#core';

export const READY_MADE = ['fileDescriptors', 'httpResponse', 'pgClients', 'pgTransactions'];

export function loadReadyMade(name: string): CompiledSpec {
  const filename = `${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}.rml`;
  return loadSpecFile(new URL(`../rml/${filename}`, import.meta.url), filename);
}
