/** How the points of a set act on each other. */
export interface GpuPairsOptions {
  readonly dimension: number;
  /** The number of points. */
  readonly count: number;
  /**
   * K(r), which may be singular at 0. It is tabulated at 64 distances per doubling, so it should be
   * smooth at that scale.
   */
  readonly kernel: (distance: number) => number;
}

/**
 * Direct sums over all pairs. Positions hold the coordinates of one point after those of another.
 * A point does not act on itself, nor on one in the same place.
 */
export interface GpuPairs {
  /** For each point i, Σⱼ wⱼ K(|xᵢ − xⱼ|). */
  sums(positions: Float64Array, weights: Float64Array): Promise<Float64Array>;
  /** For each point i, the vector Σⱼ wⱼ K(|xᵢ − xⱼ|) (xᵢ − xⱼ)/|xᵢ − xⱼ|. A positive K repels. */
  forces(positions: Float64Array, weights: Float64Array): Promise<Float64Array>;
  /** Frees its memory on the device. */
  dispose(): void;
}
