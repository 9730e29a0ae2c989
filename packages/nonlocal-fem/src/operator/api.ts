/** Writes the rows of the free points of A u, for u at all points. */
export type NonlocalOperator = (out: Float64Array, u: Float64Array) => void;
