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
    /** The frame's next entry. */
    readonly next: Entry<F> | null,
  ) {}
}

const SMALLEST_TABLE = 64;
// Each entry that shares a slot costs a cache miss.
const SLOTS_PER_ENTRY = 2;

export function hasKey<F>(frame: Indexed<F>, key: number): boolean {
  for (let entry = frame.entries; entry !== null; entry = entry.next) if (entry.key === key) return true;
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

  add(frame: F, key: number): void {
    if (hasKey(frame, key)) return;
    frame.entries = new Entry(key, frame.depth, frame, frame.entries);
    this.insert(frame.entries);
    if (++this.count * SLOTS_PER_ENTRY > this.slots.length) this.resize(this.slots.length * 2);
  }

  remove(frame: F): void {
    const { slots } = this;
    for (let entry = frame.entries; entry !== null; entry = entry.next) {
      const { key, depth } = entry;
      const slot = key & (slots.length - 1);
      const { left, right } = slots[slot] === entry ? entry : splay(slots[slot] as Entry<F>, key, depth);
      const root = left === null ? right : splay(left, key, depth);
      if (left !== null) (root as Entry<F>).right = right;
      slots[slot] = root;
      this.count--;
    }
    frame.entries = null;
    if (slots.length > SMALLEST_TABLE && this.count * SLOTS_PER_ENTRY * 8 < slots.length) this.resize(slots.length / 2);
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

  private resize(length: number): void {
    const waiting = this.slots.filter((root) => root !== null);
    this.slots = new Array(length).fill(null);
    for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
      if (entry.left) waiting.push(entry.left);
      if (entry.right) waiting.push(entry.right);
      entry.left = entry.right = null;
      this.insert(entry);
    }
  }
}
