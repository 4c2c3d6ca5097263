/**
 * In place of `[]`, for a list that lives as long as a request. Once most of what an array or object literal has made
 * has survived a collection, V8 makes the rest among the old objects. A dead one there keeps its whole request alive
 * until the next full collection. So does a function literal that is assigned to a property. A class is safe.
 */
export function listOf<T>(...items: T[]): T[] {
  return items;
}
