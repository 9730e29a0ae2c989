/** Stands for no vertex. */
export const NONE = -1;

/** Vertices filed under a key from 0 to `maxKey`, in doubly linked lists. */
export class Buckets {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(size: number, maxKey: number) {
    this.head = new Int32Array(maxKey + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  clear(): void {
    this.head.fill(NONE);
  }

  insert(v: number, key: number): void {
    const first = (this.next[v] = this.head[key]);
    if (first !== NONE) this.previous[first] = v;
    this.previous[v] = NONE;
    this.head[key] = v;
    if (key < this.least) this.least = key;
  }

  remove(v: number, key: number): void {
    const before = this.previous[v];
    const after = this.next[v];
    if (after !== NONE) this.previous[after] = before;
    if (before !== NONE) this.next[before] = after;
    else this.head[key] = after;
  }

  /** Removes and returns a vertex of least key, or NONE. */
  pop(): number {
    const { head } = this;
    while (this.least < head.length && head[this.least] === NONE) this.least++;
    if (this.least === head.length) return NONE;
    const v = head[this.least];
    this.remove(v, this.least);
    return v;
  }
}
