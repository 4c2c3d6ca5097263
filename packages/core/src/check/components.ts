/**
 * The strongly connected components of a graph, each after all that it leads to (Tarjan's algorithm).
 * It keeps its own stack, because chains of declarations can be long.
 */
export function components<T>(nodes: Iterable<T>, successors: (node: T) => T[]): T[][] {
  const found: T[][] = [];
  const positions = new Map<T, number>();
  const unfinished: T[] = [];
  const path: { low: number; position: number; next: T[] }[] = [];
  const enter = (node: T): void => {
    const position = unfinished.push(node) - 1;
    positions.set(node, position);
    path.push({ low: position, position, next: successors(node).toReversed() });
  };

  for (const root of nodes) {
    if (!positions.has(root)) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1];
      const next = top.next.pop();
      if (next !== undefined) {
        const position = positions.get(next);
        if (position === undefined) enter(next);
        else top.low = Math.min(top.low, position);
        continue;
      }
      path.pop();
      if (top.low < top.position) path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low);
      else {
        const component = unfinished.splice(top.position);
        for (const node of component) positions.set(node, Number.POSITIVE_INFINITY);
        found.push(component);
      }
    }
  }
  return found;
}
