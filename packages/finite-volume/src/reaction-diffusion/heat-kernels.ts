/** The factor on a wave that turns by an angle of at most π from node to node. */
export type Response = (angle: number) => number;

/** Positive, symmetric weights that spread a value along one axis. The variance is 2DΔt/h². */
export interface HeatKernel {
  /** Writes the weights from the centre outwards. Returns the last that counts, or Infinity if they do not fit. */
  weigh(weights: Float64Array, variance: number): number;
  response(variance: number): Response;
}

/** Above this variance, sampling a Gaussian changes nothing within the precision of a double. */
const WELL_SAMPLED = 8;

/** Weights beyond this one are negligible. */
export const lastOf = (variance: number): number => Math.ceil(10 * Math.sqrt(variance)) + 20;

/** e⁻ˣ, without the subnormal numbers that slow a product down. */
const decay = (x: number): number => (x > 100 ? 0 : Math.exp(-x));

/** Scales the weights to a sum of 1, and returns the last that counts. */
function normalise(weights: Float64Array, last: number): number {
  let total = weights[0];
  let reach = 1;
  for (let k = 1; k <= last; k++) total += 2 * weights[k];
  for (let k = 0; k <= last; k++) if ((weights[k] /= total) > 1e-17) reach = Math.max(1, k);
  return reach;
}

/** The exponential of the second difference: e⁻ᶻIₖ(z), by the recurrence of the Bessel functions' ratios. */
const exponential: HeatKernel = {
  weigh(weights, z) {
    const last = lastOf(z);
    if (last >= weights.length) return Infinity;
    for (let k = last, ratio = 0; k > 0; k--) weights[k] = ratio = 1 / ((2 * k) / z + ratio);
    weights[0] = 1;
    for (let k = 1; k <= last; k++) weights[k] *= weights[k - 1];
    return normalise(weights, last);
  },
  response: (z) => (angle) => decay(2 * z * Math.sin(angle / 2) ** 2),
};

/**
 * Weights ∝ exp(−βk²), with β such that the variance is exact. A wide one is the sampled heat kernel,
 * and a narrow one tends to a step of the second difference.
 */
const gaussian: HeatKernel = {
  weigh(weights, variance) {
    const last = lastOf(variance);
    if (last >= weights.length) return Infinity;
    let beta = variance > 0.25 ? 0.5 / variance : Math.log(2 / variance);
    for (let iteration = 0; ; iteration++) {
      // Each weight is the last times exp(−β(2k − 1)).
      const first = Math.exp(-beta);
      weights[0] = 1;
      for (let k = 1, ratio = first; k <= last; k++, ratio *= first * first)
        weights[k] = weights[k - 1] > 1e-40 ? weights[k - 1] * ratio : 0;
      const reach = normalise(weights, last);
      let second = 0;
      let fourth = 0;
      for (let k = 1; k <= last; k++) {
        second += 2 * k * k * weights[k];
        fourth += 2 * k * k * k * k * weights[k];
      }
      const miss = Math.log(second / variance);
      if (Math.abs(miss) < 1e-13 || second === 0 || iteration === 8) return reach;
      beta += (miss * second) / (fourth - second ** 2);
    }
  },
  response(variance) {
    if (variance > WELL_SAMPLED) return (angle) => decay((variance * angle ** 2) / 2);
    const weights = new Float64Array(lastOf(variance) + 1);
    gaussian.weigh(weights, variance);
    return (angle) =>
      weights.reduce((sum, w, k) => sum - 4 * w * Math.sin((k * angle) / 2) ** 2, 1);
  },
};

/** The kernels, by the names of their schemes. */
export const HEAT_KERNELS = { exponential, gaussian };
