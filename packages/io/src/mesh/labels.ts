/** Maps the numbers that a file gives its nodes or cells, which may have gaps, to 0, 1, 2, … */
export class Labels {
  size = 0;
  private first = 0;
  /** Made only once the labels stop being consecutive. */
  private scattered?: Map<number, number>;

  /** Gives `label` the next index. False if it has one already. */
  add(label: number): boolean {
    if (this.indexOf(label) !== undefined) return false;
    if (!this.size) this.first = label;
    if (!this.scattered && label !== this.first + this.size) {
      this.scattered = new Map(this.all().map((known, index) => [known, index]));
    }
    this.scattered?.set(label, this.size);
    this.size++;
    return true;
  }

  indexOf(label: number): number | undefined {
    if (this.scattered) return this.scattered.get(label);
    const index = label - this.first;
    return index >= 0 && index < this.size ? index : undefined;
  }

  /** The labels in the order of their indices. */
  all(): number[] {
    if (this.scattered) return [...this.scattered.keys()];
    return Array.from({ length: this.size }, (_, index) => this.first + index);
  }
}
