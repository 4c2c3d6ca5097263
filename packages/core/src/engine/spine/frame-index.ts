import { compareNested, type Nest, type Ranked } from './nest.js';

/** What the index needs of a frame. */
export interface Indexed<F> extends Ranked<F> {
  entries: Entry<F> | null;
}

/** Files one frame under one key. */
export class Entry<F> {
  left: Entry<F> | null = null;
  right: Entry<F> | null = null;

  constructor(
    readonly key: number,
    /** In the outermost spine. */
    readonly depth: number,
    readonly frame: F,
    /** The frame's next entry. */
    readonly next: Entry<F> | null,
  ) {}
}

const SMALLEST_TABLE = 16;
// Each entry that shares a slot costs a cache miss.
const SLOTS_PER_ENTRY = 2;
const [BEFORE_ALL, AFTER_ALL] = [-1, 1];

export function hasKey<F>(frame: Indexed<F>, key: number): boolean {
  for (let entry = frame.entries; entry !== null; entry = entry.next) if (entry.key === key) return true;
  return false;
}

/**
 * Frames by key, in order of depth: a hash table whose slots are splay trees. Most keys have one frame. Where all
 * frames share a key, as in a queue, splaying keeps the ends at hand. A Map will not do: it slows down in proportion
 * to its size when one key is added and deleted again and again, which is what happens to a descriptor.
 */
export class FrameIndex<F extends Indexed<F>> {
  private slots: (Entry<F> | null)[] = new Array(SMALLEST_TABLE).fill(null);
  private count = 0;
  // The place that is being sought among the nested frames of one depth: a frame, a rank of a nest, or one end.
  private frame: F | null = null;
  private nest: Nest<F> | null = null;
  private rank = 0;

  add(frame: F, key: number, depth: number): void {
    if (hasKey(frame, key)) return;
    frame.entries = new Entry(key, depth, frame, frame.entries);
    this.insert(frame.entries);
    if (++this.count * SLOTS_PER_ENTRY > this.slots.length) this.resize(this.slots.length * 2);
  }

  /** The frame's list is the caller's to change. */
  delete(entry: Entry<F>): void {
    const { slots } = this;
    const slot = entry.key & (slots.length - 1);
    const { left, right } = slots[slot] === entry ? entry : this.splayTo(entry, slots[slot] as Entry<F>);
    const root = left === null ? right : this.splayTo(entry, left);
    if (left !== null) (root as Entry<F>).right = right;
    slots[slot] = root;
    // Dead but old, it would keep its neighbours alive through each minor collection, and so they theirs.
    entry.left = entry.right = null;
    if (--this.count * SLOTS_PER_ENTRY * 8 < slots.length && slots.length > SMALLEST_TABLE)
      this.resize(slots.length / 2);
  }

  /** The first frame with the key at `depth` or deeper. Of a nest's, the first after that rank. */
  inside(key: number, depth: number, nest: Nest<F> | null = null, rank = BEFORE_ALL): F | null {
    const root = this.slots[key & (this.slots.length - 1)];
    if (root === null || (root.key !== key && root.left === null && root.right === null)) return null;
    this.nest = nest;
    this.rank = rank;
    let entry: Entry<F> | null = this.near(key, depth, root);
    if (this.compare(key, depth, entry) > 0) entry = entry.right = entry.right && this.splay(entry.right, key, depth);
    return entry !== null && entry.key === key ? entry.frame : null;
  }

  /** The last frame with the key at `depth` or shallower. */
  outside(key: number, depth: number): F | null {
    const root = this.slots[key & (this.slots.length - 1)];
    if (root === null) return null;
    this.nest = null;
    this.rank = AFTER_ALL;
    let entry: Entry<F> | null = this.near(key, depth, root);
    if (this.compare(key, depth, entry) < 0) entry = entry.left = entry.left && this.splay(entry.left, key, depth);
    return entry !== null && entry.key === key ? entry.frame : null;
  }

  private compare(key: number, depth: number, entry: Entry<F>): number {
    if (key !== entry.key) return key - entry.key;
    if (depth !== entry.depth) return depth - entry.depth;
    const { frame, nest } = this;
    if (frame === entry.frame || entry.frame.nest === null) return 0;
    if (frame !== null) return compareNested(frame.nest as Nest<F>, frame.rank, entry.frame);
    return nest === null ? this.rank : compareNested(nest, this.rank, entry.frame);
  }

  private near(key: number, depth: number, root: Entry<F>): Entry<F> {
    if (root.left === null && root.right === null) return root;
    const nearest = this.splay(root, key, depth);
    this.slots[key & (this.slots.length - 1)] = nearest;
    return nearest;
  }

  private insert(entry: Entry<F>): void {
    const { key, depth } = entry;
    const slot = key & (this.slots.length - 1);
    const old = this.slots[slot];
    this.slots[slot] = entry;
    if (old === null) return;
    this.frame = entry.frame;
    const root = old.left === null && old.right === null ? old : this.splay(old, key, depth);
    if (this.compare(key, depth, root) < 0) {
      entry.left = root.left;
      entry.right = root;
      root.left = null;
    } else {
      entry.right = root.right;
      entry.left = root;
      root.right = null;
    }
    this.frame = null;
  }

  private splayTo({ key, depth, frame }: Entry<F>, root: Entry<F>): Entry<F> {
    this.frame = frame;
    const nearest = this.splay(root, key, depth);
    this.frame = null;
    return nearest;
  }

  /** Brings the entry at the place that is sought, or a neighbour of that place, to the root. */
  private splay(root: Entry<F>, key: number, depth: number): Entry<F> {
    let node = root;
    let lower: Entry<F> | null = null;
    let higher: Entry<F> | null = null;
    let lowerEdge: Entry<F> | null = null;
    let higherEdge: Entry<F> | null = null;
    for (;;) {
      const order = this.compare(key, depth, node);
      if (order < 0 && node.left !== null) {
        const child = node.left;
        if (this.compare(key, depth, child) < 0) {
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
        if (this.compare(key, depth, child) > 0) {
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
