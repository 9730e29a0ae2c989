/** Numbers tuples of integers in the order in which they first come: a hash table without garbage. */
export class TupleTable {
  /** Number of distinct tuples so far. */
  count: number = 0;
  /** The tuple that `add` and `find` look at. */
  readonly key: Int32Array;
  private tuples: Int32Array;
  /** A tuple's number plus one, or 0 where free. At most half are taken. */
  private slots: Int32Array;

  constructor(
    private readonly width: number,
    expected: number = 0,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(expected, 16)));
    this.key = new Int32Array(width);
    this.tuples = new Int32Array(capacity * width);
    this.slots = new Int32Array(2 * capacity);
  }

  /** Makes the key the set of the nodes at `first + picks[k]`, whatever their order. */
  setNodes(nodes: Int32Array, first: number, picks: readonly number[]): this {
    const { key } = this;
    for (let k = 0; k < picks.length; k++) {
      const node = nodes[first + picks[k]];
      let place = k;
      for (; place > 0 && key[place - 1] > node; place--) key[place] = key[place - 1];
      key[place] = node;
    }
    for (let k = picks.length; k < this.width; k++) key[k] = -1;
    return this;
  }

  /** The number of the key, or −1 if it was never added. */
  find(): number {
    return this.slots[this.slotOf(this.key, 0)] - 1;
  }

  /** The number of the key, which is the next free one if it is new. */
  add(): number {
    if (2 * this.count === this.slots.length) this.grow();
    const slot = this.slotOf(this.key, 0);
    if (this.slots[slot] === 0) {
      for (let k = 0; k < this.width; k++) this.tuples[this.count * this.width + k] = this.key[k];
      this.slots[slot] = ++this.count;
    }
    return this.slots[slot] - 1;
  }

  /** A copy of all tuples, one after the other. */
  entries(): Int32Array {
    return this.tuples.slice(0, this.count * this.width);
  }

  private slotOf(source: Int32Array, first: number): number {
    const { width, tuples, slots } = this;
    let hash = 0;
    for (let k = 0; k < width; k++) {
      hash = Math.imul(hash ^ source[first + k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * width;
      let k = 0;
      while (k < width && tuples[start + k] === source[first + k]) k++;
      if (k === width) return slot;
    }
  }

  private grow(): void {
    const tuples = new Int32Array(2 * this.tuples.length);
    tuples.set(this.tuples);
    this.tuples = tuples;
    this.slots = new Int32Array(2 * this.slots.length);
    for (let n = 0; n < this.count; n++) this.slots[this.slotOf(tuples, n * this.width)] = n + 1;
  }
}
