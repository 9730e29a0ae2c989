/** The `count` Chebyshev points inside [−1, 1]. */
export function chebyshevPoints(count: number): number[] {
  return Array.from({ length: count }, (_, k) => Math.cos((Math.PI * (k + 0.5)) / count));
}

/** The matrix, row after row, that takes values at those points to Chebyshev coefficients. */
export function chebyshevFit(count: number): Float64Array {
  return Float64Array.from({ length: count * count }, (_, at) => {
    const [degree, k] = [Math.floor(at / count), at % count];
    return ((degree ? 2 : 1) / count) * Math.cos((Math.PI * degree * (k + 0.5)) / count);
  });
}

/** The series with `count` coefficients from `first` on, at t. */
export function chebyshevSum(
  series: Float64Array,
  first: number,
  count: number,
  t: number,
): number {
  let next = 0;
  let after = 0;
  for (let degree = count - 1; degree > 0; degree--) {
    const term = series[first + degree] - after + 2 * t * next;
    after = next;
    next = term;
  }
  return series[first] - after + t * next;
}

/** The coefficients of 1, t, t², … in each of the first `count` Chebyshev polynomials. */
export function chebyshevPowers(count: number): number[][] {
  const rows = [0, 1].map((degree) => Array.from({ length: count }, (_, k) => +(k === degree)));
  for (let n = 2; n < count; n++)
    rows.push(rows[n - 2].map((older, k) => 2 * (rows[n - 1][k - 1] ?? 0) - older));
  return rows;
}
