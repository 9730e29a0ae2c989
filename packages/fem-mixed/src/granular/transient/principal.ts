/** One Jacobi rotation, which clears entry (i, j); k is the third index. */
function rotate(a: Float64Array, axes: Float64Array, i: number, j: number, k: number): void {
  const off = a[3 * i + j];
  const gap = a[4 * j] - a[4 * i];
  const tan = ((gap < 0 ? -2 : 2) * off) / (Math.abs(gap) + Math.sqrt(gap * gap + 4 * off * off));
  const cos = 1 / Math.sqrt(1 + tan * tan);
  const sin = tan * cos;
  a[4 * i] -= tan * off;
  a[4 * j] += tan * off;
  a[3 * i + j] = a[3 * j + i] = 0;
  const first = a[3 * i + k];
  const second = a[3 * j + k];
  a[3 * i + k] = a[3 * k + i] = cos * first - sin * second;
  a[3 * j + k] = a[3 * k + j] = sin * first + cos * second;
  for (let c = 0; c < 3; c++) {
    const u = axes[3 * i + c];
    const v = axes[3 * j + c];
    axes[3 * i + c] = cos * u - sin * v;
    axes[3 * j + c] = sin * u + cos * v;
  }
}

/**
 * Diagonalises a symmetric 3 × 3 matrix in place, and writes its principal axes as rows. Unlike the
 * closed form it keeps all digits when eigenvalues repeat, and unlike core's it allocates nothing.
 */
export function diagonalise(a: Float64Array, axes: Float64Array): void {
  let squares = 0;
  for (let k = 0; k < 9; k++) {
    squares += a[k] * a[k];
    axes[k] = k % 4 ? 0 : 1;
  }
  const negligible = 1e-16 * Math.sqrt(squares) + 1e-150;
  for (let i = 0, clear = 0; clear < 3; i = i === 2 ? 0 : i + 1) {
    const j = i === 2 ? 0 : i + 1;
    if (Math.abs(a[3 * i + j]) > negligible) {
      rotate(a, axes, i, j, 3 - i - j);
      clear = 1;
    } else clear++;
  }
}
