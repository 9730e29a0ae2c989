import { toeplitz } from "@np/core/fft";
import { requireKnownKeys } from "@np/core/options";
import { integrateRadially } from "@np/core/quadrature";
import { requireMemory } from "@np/core/wasm";
import type { StateBasedModel, StateBasedStencil } from "./api.js";
import { MODEL_KEYS, readModel, requireVolume, type Model } from "./model.js";

/** Vectors, transform buffers and tables. */
const BYTES_PER_NODE = 300;

/** The operator with its parts. Arrays hold the offsets −l … l, with 0 in the middle. */
export interface Stencil extends StateBasedStencil {
  /** l: the cells that a horizon touches. */
  readonly reach: number;
  /** m. */
  readonly weightedVolume: number;
  /** aₖ = ∫ ω ξ φₖ dξ for |k| ≤ l, with φₖ the hat function at node k. */
  readonly dilatationWeights: Float64Array;
  /** wₖ = ∫ ω φₖ dξ for 0 < |k| ≤ l; w₀ has no effect and is 0. */
  readonly bondWeights: Float64Array;
  /** Estimated memory of a bar with it. */
  readonly bytes: number;
}

/** Hat-function collocation (Du, Guo and Wang 2020, section 3), as one symmetric Toeplitz stencil. */
export function collocate({ horizon, spacing, cells, alpha, beta, influence }: Model): Stencil {
  const reach = Math.max(1, Math.ceil(horizon / spacing - 1e-9));
  const nodes = cells + 4 * reach + 1;
  const mend = "use fewer cells or a smaller horizon";
  const bytes = BYTES_PER_NODE * nodes;
  requireMemory(bytes, `${nodes} nodes, with the collars,`, mend, ["domain"]);

  const a = new Float64Array(2 * reach + 1);
  const w = new Float64Array(2 * reach + 1);
  const edges = Array.from({ length: reach + 1 }, (_, k) => (k < reach ? k * spacing : horizon));
  integrateRadially({ kernel: influence, power: 1, edges, path: ["influence"] }, (r, weight, k) => {
    const upper = r / spacing - k;
    a[reach + k] += weight * r * (1 - upper);
    a[reach + k + 1] += weight * r * upper;
    w[reach + k] += weight * (1 - upper);
    w[reach + k + 1] += weight * upper;
  });
  a[reach] = w[reach] = 0;
  let volume = 0;
  for (let k = 1; k <= reach; k++) {
    a[reach - k] = -a[reach + k];
    w[reach - k] = w[reach + k];
    volume += 2 * a[reach + k] * k * spacing;
  }
  requireVolume(volume);

  // As a is odd, −(a ∗ a) is its autocorrelation.
  const correlation = new Float64Array(2 * reach + 1);
  toeplitz({ stencil: a, rows: a.length, first: 0 })(correlation, a);
  const diagonals = new Float64Array(4 * reach + 1);
  let discreteModulus = 0;
  for (let k = 2 * reach; k > 0; k--) {
    const entry = (alpha / volume) * correlation[k] - (k <= reach ? beta * w[reach + k] : 0);
    diagonals[2 * reach + k] = diagonals[2 * reach - k] = entry;
    // Taking the centre from the others makes the stencil kill constants to the last bit it can.
    diagonals[2 * reach] -= 2 * entry;
    discreteModulus -= entry * (k * spacing) ** 2;
  }
  return {
    reach,
    weightedVolume: volume,
    dilatationWeights: a,
    bondWeights: w,
    diagonals,
    youngsModulus: volume * (alpha + beta / 2),
    discreteModulus,
    bytes,
  };
}

/** The diagonals and the moduli of a state-based bar's discrete operator. */
export function stateBasedStencil(options: StateBasedModel): StateBasedStencil {
  requireKnownKeys(options, MODEL_KEYS);
  const { diagonals, youngsModulus, discreteModulus } = collocate(readModel(options));
  return { diagonals, youngsModulus, discreteModulus };
}
