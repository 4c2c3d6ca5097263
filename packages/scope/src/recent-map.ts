/** Keeps at least the `least` entries that were used last, and at most twice as many. */
export class RecentMap<Key, Value> {
  private newer = new Map<Key, Value>();
  private older = new Map<Key, Value>();

  constructor(private readonly least: number) {}

  get(key: Key): Value | undefined {
    const value = this.newer.get(key);
    if (value !== undefined) return value;
    const old = this.older.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  set(key: Key, value: Value): Value {
    this.older.delete(key);
    if (this.newer.set(key, value).size >= this.least) [this.older, this.newer] = [this.newer, new Map()];
    return value;
  }

  delete(key: Key): void {
    this.newer.delete(key);
    this.older.delete(key);
  }
}
