/** Points and weights whose weighted sum of values approximates an integral. */
export interface Rule {
  /** Coordinates per point. */
  readonly dimension: number;
  /** Coordinates, point after point. */
  readonly points: Float64Array;
  /** They add up to the length, area or volume of the region. */
  readonly weights: Float64Array;
}
