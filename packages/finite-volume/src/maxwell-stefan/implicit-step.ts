import { dot, maxNorm } from "@np/core/dense";
import { Newton } from "@np/core/newton";
import { partsOf, type MixtureWorkspace } from "../mixture/workspace.js";
import { newtonAccuracy } from "../multigrid/system.js";
import { Predictor } from "./predictor.js";
import type { Problem } from "./problem.js";
import { Transport } from "./transport.js";

/** Takes an update of ln ρ. Newton's tangent ρ(1 + δ) keeps the masses, but can turn negative. */
function multiply(densities: Float64Array, update: Float64Array, share: number): void {
  for (let i = 0; i < densities.length; i++) {
    const change = share * update[i];
    densities[i] *= change > -1e-3 ? 1 + change : Math.exp(Math.max(change, -5));
  }
}

/** Solves V (ρ − ρ_old) + Δt · outflow(ln ρ) = 0, which minimises a convex function of ln ρ. */
export class ImplicitStep {
  readonly transport: Transport;
  private readonly predictor?: Predictor;
  private readonly newton: Newton;
  private readonly old: Float64Array;
  private readonly outflow: Float64Array;
  private readonly net: Float64Array;

  constructor(
    workspace: MixtureWorkspace,
    private readonly problem: Problem,
  ) {
    const { grid, present, volumes, held } = problem;
    const pinned = [...new Set(held.flatMap(({ nodes }) => [...nodes]))];
    const size = present.length * grid.size;
    this.transport = new Transport(workspace, problem, pinned);
    if (problem.predicted) this.predictor = new Predictor(workspace, problem, pinned);
    this.old = new Float64Array(size);
    this.outflow = workspace.float64(size);
    this.net = new Float64Array(grid.size);
    const { system } = this.transport;
    this.newton = new Newton({
      size,
      // The update that ends it is still taken, and leaves an error of about its square.
      tolerance: 1e-7,
      maxIterations: 100,
      residual: (out, densities) => this.residual(out, densities),
      linearise(densities) {
        for (let first = 0; first < size; first += grid.size)
          for (let k = 0; k < grid.size; k++)
            system.diagonal[first + k] = volumes[k] * densities[first + k];
        system.factor();
      },
      solve: (update, b) => system.solve(update, b, newtonAccuracy),
      advance: multiply,
      updateSize: (_, update) => maxNorm(update),
    });
  }

  /** Advances densities that lie in the workspace. Returns the energy that friction took. */
  advance(densities: Float64Array, dt: number): number {
    this.old.set(densities);
    const { present, open } = this.problem;
    const parts = partsOf(densities, present.length);
    const misses = partsOf(this.outflow, present.length);
    const implicitResidual = (): Float64Array[] => {
      this.transport.freeze(densities, dt);
      this.residual(this.outflow, densities);
      return misses;
    };
    if (open) this.predictor?.settle(parts, dt, implicitResidual);
    else this.predictor?.fill(parts, dt);
    this.transport.freeze(densities, dt);
    this.newton.solve(densities);
    return dot(this.transport.logarithms, this.outflow);
  }

  private residual(out: Float64Array, densities: Float64Array): void {
    const { transport, outflow, old, net } = this;
    const { volumes, total } = this.problem;
    transport.takeLogarithms(densities);
    transport.system.outflow(outflow, transport.logarithms);
    // The flows of a node sum to zero. A long step magnifies their rounding, so that is taken out.
    net.fill(0);
    for (let i = 0; i < out.length;) for (let k = 0; k < net.length; k++) net[k] += outflow[i++];
    for (let k = 0; k < net.length; k++) net[k] /= total[k];
    for (let i = 0; i < out.length;) {
      for (let k = 0; k < net.length; k++, i++)
        out[i] = volumes[k] * (densities[i] - old[i]) + (outflow[i] - densities[i] * net[k]);
    }
  }
}
