import { DOUBLE, firstOf } from "@np/build/kernels/arrays";
import { log } from "@np/build/kernels/elementary";
import { add, mul, splat, sub } from "@np/build/kernels/lanes";
import { packed } from "./packed";
import { addScaled, BLOCK, combine, divide, fill, gather, invert, multiply, read } from "./rows";
import { row, scale, startBlock, subtractProduct, width, write } from "./rows";

/** out = (out − other) / ln(out / other), with which mean × Δ ln ρ is exactly Δρ. */
function logarithmicMean(out: usize, other: usize): void {
  const one = splat(1);
  for (let p: usize = 0; p < width; p += 16) {
    const b = v128.load(other + p);
    const ratio = f64x2.div(v128.load(out + p), b);
    const share = f64x2.div(sub(ratio, one), log(ratio));
    v128.store(out + p, mul(b, v128.bitselect(one, share, f64x2.eq(ratio, one))));
  }
}

/**
 * The Maxwell-Stefan mobility K of the faces along one axis, times `factor` and their conductances,
 * as triangles. For face values ρ of sum m, friction b with a zero diagonal, and γ = max b,
 *   K = M⁻¹ diag(ρ) − ρρᵀ/(γm²),  Mᵢⱼ = δᵢⱼ Σₖ bᵢₖρₖ + ρᵢ(γ − bᵢⱼ).
 * Face values are arithmetic means, or logarithmic ones with K made up for their smaller sum.
 */
export function faceMobilities(
  task: usize,
  tasks: usize,
  size: usize,
  n: usize,
  values: usize,
  upper: usize,
  conductances: usize,
  friction: usize,
  gamma: f64,
  logarithmic: i32,
  factor: f64,
  out: usize,
  scratch: usize,
): void {
  const end = DOUBLE * firstOf(task + 1, tasks, size);
  for (let at = DOUBLE * firstOf(task, tasks, size); at < end; at += BLOCK) {
    startBlock(end - at);
    const rho = scratch + task * (n * n + 2 * n + 4) * BLOCK;
    const diagonal = row(rho, n);
    const matrix = row(diagonal, n);
    const total = row(matrix, n * n);
    const plainTotal = row(total, 1);
    const weight = row(total, 2);
    const work = row(total, 3);
    fill(total, 0);
    fill(plainTotal, 0);
    for (let i: usize = 0; i < n; i++) {
      const own = row(rho, i);
      read(own, values + DOUBLE * size * i + at);
      gather(work, values + DOUBLE * size * i, upper + at / 2);
      for (let p: usize = 0; p < width; p += 16) {
        const mean = mul(splat(0.5), add(v128.load(own + p), v128.load(work + p)));
        v128.store(plainTotal + p, add(v128.load(plainTotal + p), mean));
      }
      if (logarithmic) logarithmicMean(own, work);
      else combine(own, 0.5, own, 0.5, work);
      addScaled(total, 1, own);
    }
    read(weight, conductances + at);
    divide(work, total, plainTotal);
    multiply(weight, weight, work);
    scale(weight, factor, weight);
    // K depends on the fractions alone.
    for (let i: usize = 0; i < n; i++) divide(row(rho, i), row(rho, i), total);
    for (let i: usize = 0; i < n; i++) {
      for (let j: usize = 0; j < n; j++)
        scale(
          row(matrix, i * n + j),
          gamma - load<f64>(friction + DOUBLE * (i * n + j)),
          row(rho, i),
        );
      for (let k: usize = 0; k < n; k++)
        addScaled(row(matrix, i * n + i), load<f64>(friction + DOUBLE * (i * n + k)), row(rho, k));
      fill(row(diagonal, i), 0);
    }
    invert(matrix, n);
    // Rows sum to zero. That gives the diagonal, which would cancel for a nearly pure species.
    for (let i: usize = 0; i < n; i++) {
      for (let j: usize = 0; j < i; j++) {
        combine(work, 1, row(matrix, i * n + j), -1 / gamma, row(rho, i));
        multiply(work, work, row(rho, j));
        subtractProduct(row(diagonal, i), work, weight);
        subtractProduct(row(diagonal, j), work, weight);
        multiply(work, work, weight);
        write(out + DOUBLE * size * packed(i, j) + at, work);
      }
    }
    for (let i: usize = 0; i < n; i++)
      write(out + DOUBLE * size * packed(i, i) + at, row(diagonal, i));
  }
}
