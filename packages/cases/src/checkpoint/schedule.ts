/** Unless the case says otherwise, a run loses at most about this much work. */
const MILLISECONDS = 60_000;
/** Large checkpoints come more rarely, so that they take at most this share of the time. */
const SHARE = 0.05;

/** Says when a checkpoint is due: at multiples of `every` on the run's own clock, or else by the wall's. */
export class Schedule {
  private next = performance.now() + MILLISECONDS;

  /** @param at Where the run starts: a time, or a count of iterations. */
  constructor(
    private readonly every: number | undefined,
    private at: number,
  ) {}

  /** Whether one is due now that the run has come to `at`. */
  reached(at: number): boolean {
    const { every, at: before } = this;
    this.at = at;
    if (every === undefined) return performance.now() >= this.next;
    const count = (clock: number): number => Math.floor((clock / every) * (1 + 1e-9));
    return count(at) > count(before);
  }

  /** Notes that one was begun at this reading of `performance.now()`, and is finished. */
  written(begun: number): void {
    const now = performance.now();
    this.next = now + Math.max(MILLISECONDS, (now - begun) / SHARE);
  }
}
