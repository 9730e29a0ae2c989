import { SolveError } from "@np/core";
import { potentialScale, type QuantumProblem } from "./problem.js";

const TOLERANCE = 1e-15;
const MOST_SWEEPS = 20_000;
/** Beyond it the ratio of neighbouring M would overflow in a product. */
const LARGEST_EXPONENT = 600;

/**
 * The step (2.8) of Huo and Liu: ∂u/∂t = θ ∇·(M∇(u/M)), with M = u exp(−H/θ) from the old state. They
 * have θ = 1 in a unit box; here it is the scale of H, so that units do not matter.
 */
export class LinearStep {
  /** What flows over each face in a step, per unit of u below it and above it. */
  private readonly upward: Float64Array;
  private readonly downward: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly mass: Float64Array;
  private readonly gained: Float64Array;

  constructor(private readonly problem: QuantumProblem) {
    const { size, upper } = problem.faces;
    [this.upward, this.downward] = [0, 1].map(() => new Float64Array(upper.length));
    [this.diagonal, this.mass, this.gained] = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Steps u, whose potential is H. Jacobi sweeps only ever add, and at a stable step few are needed. */
  solve(u: Float64Array, potential: Float64Array, dt: number): void {
    const { upward, downward, diagonal, mass, gained } = this;
    const { size, upper } = this.problem.faces;
    this.assemble(u, potential, dt);
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      gained.set(mass);
      for (let face = 0; face < upper.length;) {
        for (let i = 0; i < size; i++, face++) {
          gained[upper[face]] += upward[face] * u[i];
          gained[i] += downward[face] * u[upper[face]];
        }
      }
      let settled = true;
      for (let i = 0; i < size; i++) {
        const next = gained[i] / diagonal[i];
        if (Math.abs(next - u[i]) > 4 * TOLERANCE * next) settled = false;
        u[i] = next;
      }
      if (settled) return;
    }
    throw new SolveError("the sweeps of the linear scheme did not settle", { retryable: true });
  }

  /** |H| runs into the thousands, so only ratios of neighbouring M are formed. */
  private assemble(u: Float64Array, potential: Float64Array, dt: number): void {
    const { upward, downward, diagonal, mass, problem } = this;
    const { size, upper, conductances } = problem.faces;
    const scale = potentialScale(problem);
    diagonal.set(problem.grid.volumes);
    for (let i = 0; i < size; i++) mass[i] = diagonal[i] * u[i];
    for (let face = 0; face < upper.length;) {
      for (let i = 0; i < size; i++, face++) {
        const j = upper[face];
        const exponent = (potential[i] - potential[j]) / scale;
        if (!(Math.abs(exponent) < LARGEST_EXPONENT)) {
          const cause = "the quantum potential jumps too far between nodes for the linear scheme";
          throw new SolveError(`${cause}; use the method implicit`);
        }
        const ratio = (u[j] / u[i]) * Math.exp(exponent);
        const half = 0.5 * dt * scale * conductances[face];
        diagonal[i] += upward[face] = half * (1 + ratio);
        diagonal[j] += downward[face] = half * (1 + 1 / ratio);
      }
    }
  }
}
