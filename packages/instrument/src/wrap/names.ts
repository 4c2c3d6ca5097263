import { shared } from '#scope';

const wrappedNames = shared('wrapped names', () => new Map<string, number>());

/** Notes that events of these names can occur, until the result is called. */
export function registerNames(names: string[]): () => void {
  const add = (change: number): void => {
    for (const name of names) wrappedNames.set(name, (wrappedNames.get(name) ?? 0) + change);
  };
  add(1);
  return () => add(-1);
}

export function isWrapped(name: string): boolean {
  return (wrappedNames.get(name) ?? 0) > 0;
}
