/** What the index needs of a frame. */
export interface Indexed<F> {
  /** Grows from the outside in. */
  readonly depth: number;
  entries: Entry<F> | null;
}

/** Files one frame under one key. */
export class Entry<F> {
  left: Entry<F> | null = null;
  right: Entry<F> | null = null;

  constructor(
    readonly key: number,
    readonly depth: number,
    readonly frame: F,
    /** The frame's next entry. An entry that is `retain`ed is in no list, and has its count here. */
    public next: Entry<F> | null | number,
  ) {}
}

const SMALLEST_TABLE = 16;
// Each entry that shares a slot costs a cache miss.
const SLOTS_PER_ENTRY = 2;

export function hasKey<F>(frame: Indexed<F>, key: number): boolean {
  for (let entry = frame.entries; entry !== null; entry = entry.next as Entry<F> | null)
    if (entry.key === key) return true;
  return false;
}

function compare<F>(key: number, depth: number, entry: Entry<F>): number {
  return key === entry.key ? depth - entry.depth : key - entry.key;
}

/** Brings the entry at the given place, or a neighbour of that place, to the root. */
function splay<F>(root: Entry<F>, key: number, depth: number): Entry<F> {
  let node = root;
  let lower: Entry<F> | null = null;
  let higher: Entry<F> | null = null;
  let lowerEdge: Entry<F> | null = null;
  let higherEdge: Entry<F> | null = null;
  for (;;) {
    const order = compare(key, depth, node);
    if (order < 0 && node.left !== null) {
      const child = node.left;
      if (compare(key, depth, child) < 0) {
        node.left = child.right;
        child.right = node;
        node = child;
        if (node.left === null) break;
      }
      if (higherEdge === null) higher = node;
      else higherEdge.left = node;
      higherEdge = node;
      node = node.left as Entry<F>;
    } else if (order > 0 && node.right !== null) {
      const child = node.right;
      if (compare(key, depth, child) > 0) {
        node.right = child.left;
        child.left = node;
        node = child;
        if (node.right === null) break;
      }
      if (lowerEdge === null) lower = node;
      else lowerEdge.right = node;
      lowerEdge = node;
      node = node.right as Entry<F>;
    } else break;
  }
  if (lowerEdge !== null) {
    lowerEdge.right = node.left;
    node.left = lower;
  }
  if (higherEdge !== null) {
    higherEdge.left = node.right;
    node.right = higher;
  }
  return node;
}

/**
 * Frames by key, in order of depth: a hash table whose slots are splay trees. Most keys have one frame. Where all
 * frames share a key, as in a queue, splaying keeps the ends at hand. A Map will not do: it slows down in proportion
 * to its size when one key is added and deleted again and again, which is what happens to a descriptor.
 */
export class FrameIndex<F extends Indexed<F>> {
  private slots: (Entry<F> | null)[] = new Array(SMALLEST_TABLE).fill(null);
  private count = 0;

  /** Says whether the key is new to the frame. */
  add(frame: F, key: number): boolean {
    if (hasKey(frame, key)) return false;
    frame.entries = new Entry(key, frame.depth, frame, frame.entries);
    this.enter(frame.entries);
    return true;
  }

  /** Takes out one of the keys that the frame was given by `add`, and gives it. */
  pop(frame: F): number {
    const entry = frame.entries as Entry<F>;
    frame.entries = entry.next as Entry<F> | null;
    this.delete(entry);
    return entry.key;
  }

  /** For a frame with any number of keys, which come and go one at a time. Says whether the key is new to it. */
  retain(frame: F, key: number): boolean {
    const entry = this.near(key, frame.depth);
    if (entry !== null && compare(key, frame.depth, entry) === 0) {
      (entry.next as number)++;
      return false;
    }
    this.enter(new Entry(key, frame.depth, frame, 1));
    return true;
  }

  /** Says whether the frame has lost the key. */
  release(frame: F, key: number): boolean {
    const entry = this.near(key, frame.depth) as Entry<F>;
    if (--(entry.next as number) > 0) return false;
    this.delete(entry);
    return true;
  }

  entries(): Entry<F>[] {
    const all = this.slots.filter((root) => root !== null);
    for (const { left, right } of all) {
      if (left) all.push(left);
      if (right) all.push(right);
    }
    return all;
  }

  /** The outermost frame with the key at `depth` or deeper. */
  inside(key: number, depth: number): F | null {
    let entry = this.near(key, depth);
    if (entry !== null && compare(key, depth, entry) > 0) {
      entry = entry.right = entry.right && splay(entry.right, key, depth);
    }
    return entry !== null && entry.key === key ? entry.frame : null;
  }

  /** The innermost frame with the key at `depth` or shallower. */
  outside(key: number, depth: number): F | null {
    let entry = this.near(key, depth);
    if (entry !== null && compare(key, depth, entry) < 0) {
      entry = entry.left = entry.left && splay(entry.left, key, depth);
    }
    return entry !== null && entry.key === key ? entry.frame : null;
  }

  private near(key: number, depth: number): Entry<F> | null {
    const slot = key & (this.slots.length - 1);
    const root = this.slots[slot];
    if (root === null || (root.left === null && root.right === null)) return root;
    this.slots[slot] = splay(root, key, depth);
    return this.slots[slot];
  }

  private insert(entry: Entry<F>): void {
    const { key, depth } = entry;
    const root = this.near(key, depth);
    if (root !== null && compare(key, depth, root) < 0) {
      entry.left = root.left;
      entry.right = root;
      root.left = null;
    } else if (root !== null) {
      entry.right = root.right;
      entry.left = root;
      root.right = null;
    }
    this.slots[key & (this.slots.length - 1)] = entry;
  }

  private enter(entry: Entry<F>): void {
    this.insert(entry);
    if (++this.count * SLOTS_PER_ENTRY > this.slots.length) this.resize(this.slots.length * 2);
  }

  private delete(entry: Entry<F>): void {
    const { slots } = this;
    const { key, depth } = entry;
    const slot = key & (slots.length - 1);
    const { left, right } = slots[slot] === entry ? entry : splay(slots[slot] as Entry<F>, key, depth);
    const root = left === null ? right : splay(left, key, depth);
    if (left !== null) (root as Entry<F>).right = right;
    slots[slot] = root;
    if (--this.count * SLOTS_PER_ENTRY * 8 < slots.length && slots.length > SMALLEST_TABLE)
      this.resize(slots.length / 2);
  }

  private resize(length: number): void {
    const all = this.entries();
    this.slots = new Array(length).fill(null);
    for (const entry of all) {
      entry.left = entry.right = null;
      this.insert(entry);
    }
  }
}
