import { InputError, SolveError, type OptionPath } from "@np/core";
import { extremes } from "@np/core/dense";
import type { Newton } from "@np/core/newton";
import { formatNumber, formatPoint } from "@np/core/options";
import { faceWeights, gridFaces, type Faces } from "../grid/faces.js";
import { nodePoint, type TensorGrid } from "../grid/grid.js";
import type { MixtureWorkspace } from "../mixture/workspace.js";
import { backwardEuler } from "../multigrid/backward-euler.js";
import { DiffusionSystem, newtonAccuracy } from "../multigrid/system.js";
import { positiveNewton } from "../stepping/positive-newton.js";
import type { Diffusivity } from "./api.js";

/** The stage sees a node as holding at least this share of the largest concentration. */
const TRACE = 1e-13;

/** A species' diffusivity, and the option that gave it. */
export interface Diffuser {
  readonly diffusivity: Diffusivity;
  readonly path: OptionPath;
}

/** Writes the diffusivity at the nodes over `out`, and returns `out`. */
export function sampleDiffusivity(
  out: Float64Array,
  grid: TensorGrid,
  { diffusivity, path }: Diffuser,
  values: Float64Array,
  time: number,
): Float64Array {
  if (typeof diffusivity === "number") return out.fill(diffusivity);
  const x: number[] = [];
  for (let i = 0; i < out.length; i++) {
    const value = diffusivity(values[i], nodePoint(x, grid, i), time);
    if (!(value >= 0 && value < Infinity)) {
      const where = `at ${formatPoint(x)}, where the concentration is ${formatNumber(values[i])}`;
      throw new InputError(
        `is ${formatNumber(value)} ${where}; it must be finite and not negative`,
        path,
      );
    }
    out[i] = value;
  }
  return out;
}

/**
 * A step of ∂c/∂t = ∇·(D c ∇μ) from a to c, with μ = (c ln c − a ln a)/(c − a) + θ ln(c/a). The first
 * term makes the entropy fall and the second keeps c positive. The mobility D c is taken half-way to
 * a backward Euler predictor.
 */
export class ImplicitDiffusion {
  private readonly faces: Faces;
  private readonly system: DiffusionSystem;
  private readonly newton: Newton;
  private readonly start: Float64Array;
  /** ln(a / max a). */
  private readonly logarithms: Float64Array;
  private readonly next: Float64Array;
  private readonly potential: Float64Array;
  /** dμ/dc. */
  private readonly slope: Float64Array;
  private readonly work: Float64Array;
  private theta = 0;

  constructor(
    workspace: MixtureWorkspace,
    private readonly grid: TensorGrid,
  ) {
    const { size, volumes } = grid;
    const system = (this.system = new DiffusionSystem(workspace, grid, 1));
    this.faces = gridFaces(grid);
    [this.start, this.logarithms, this.next, this.potential, this.slope, this.work] = Array.from(
      { length: 6 },
      () => workspace.float64(size),
    );
    const { slope } = this;
    this.newton = positiveNewton({
      size,
      tolerance: 1e-7,
      maxIterations: 40,
      residual: (out, c) => this.residual(out, c),
      // In the unknown δμ the Jacobian is symmetric.
      linearise() {
        for (let i = 0; i < size; i++) system.diagonal[i] = volumes[i] / slope[i];
        system.factor();
      },
      solve(update, b) {
        system.solve(update, b, newtonAccuracy);
        for (let i = 0; i < size; i++) update[i] /= slope[i];
      },
    });
  }

  /** Advances `values`. Returns false if the corrector was wanted and the predictor had to stand. */
  advance(
    values: Float64Array,
    diffuser: Diffuser,
    time: number,
    dt: number,
    theta: number,
    order: number,
  ): boolean {
    const { start, next } = this;
    const { max } = extremes(values);
    for (let i = 0; i < start.length; i++) start[i] = Math.max(values[i], TRACE * max);
    const corrected = order > 1 && this.correct(diffuser, time, dt, theta, max);
    if (!corrected) this.predict(diffuser, time, dt, 0);
    for (let i = 0; i < start.length; i++) {
      if (next[i] < start[i]) values[i] *= next[i] / start[i];
      else values[i] += next[i] - start[i];
    }
    return corrected || order === 1;
  }

  private predict(diffuser: Diffuser, time: number, dt: number, tolerance: number): void {
    const { system, grid, start } = this;
    faceWeights(
      system.weights,
      this.faces,
      sampleDiffusivity(this.work, grid, diffuser, start, time),
      dt,
    );
    system.diagonal.set(grid.volumes);
    system.factor();
    backwardEuler(this.next, system, start, tolerance);
  }

  private correct(
    diffuser: Diffuser,
    time: number,
    dt: number,
    theta: number,
    max: number,
  ): boolean {
    const { start, next, work: mobility, potential: middle } = this;
    this.predict(diffuser, time, dt, 1e-7);
    for (let i = 0; i < start.length; i++) {
      middle[i] = (start[i] + next[i]) / 2;
      this.logarithms[i] = Math.log(start[i] / max);
    }
    sampleDiffusivity(mobility, this.grid, diffuser, middle, time + dt / 2);
    for (let i = 0; i < start.length; i++) mobility[i] *= middle[i];
    faceWeights(this.system.weights, this.faces, mobility, dt);
    this.theta = theta;
    try {
      this.newton.solve(next);
      return true;
    } catch (error) {
      // A long step can overshoot towards a value that is positive, but too small for a double.
      if (error instanceof SolveError) return false;
      throw error;
    }
  }

  private residual(out: Float64Array, c: Float64Array): void {
    const { start, logarithms, potential, slope, work, theta } = this;
    const { volumes } = this.grid;
    for (let i = 0; i < c.length; i++) {
      const r = c[i] / start[i];
      const d = r - 1;
      const ln = Math.log(r);
      const near = Math.abs(d) < 1e-8;
      potential[i] = logarithms[i] + (near ? d / 2 : (r * ln) / d - 1) + theta * ln;
      slope[i] = ((near ? 0.5 : (r / d) * (1 - ln / d)) + theta) / c[i];
    }
    this.system.outflow(work, potential);
    for (let i = 0; i < c.length; i++) out[i] = volumes[i] * (c[i] - start[i]) + work[i];
  }
}
