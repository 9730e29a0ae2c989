import { InputError, type OptionPath } from "@np/core";
import { isSteady } from "@np/core/options";
import { sample } from "../../grid/sample.js";
import { HEAT_KERNELS, lastOf } from "../heat-kernels.js";
import type { Side } from "../network.js";
import type { Problem } from "../problem.js";
import type { MixtureArrays } from "./api.js";

function refuse(what: string, path: OptionPath, mend: string): never {
  throw new InputError(`${what} has no GPU kernel; ${mend}, or use the cpu backend`, path);
}

/** Describes a problem, and refuses what no kernel can do. */
export function mixtureArrays(problem: Problem): MixtureArrays {
  const { species, grid, network, diffusers, energies, variational, order } = problem;
  if (order !== 1 && order !== 2) refuse(`order ${order}`, ["method", "timeOrder"], "give 1 or 2");
  for (const { diffusivity, scheme, path } of diffusers) {
    if (typeof diffusivity !== "number") refuse("a diffusivity that varies", path, "give a number");
    if (scheme === "implicit")
      refuse(scheme, ["method", "diffusion"], "choose exponential or gaussian");
  }
  const constantOf = ({ constant, path }: Side): number | Float64Array => {
    if (!isSteady(constant)) refuse("a rate that changes in time", path, "give a steady one");
    return typeof constant === "number"
      ? constant
      : sample(new Float64Array(grid.size), grid, constant, path);
  };
  return {
    species: species.length,
    shape: grid.shape,
    periodic: grid.periodic,
    reactions: network.map(([left, right]) => ({
      reactants: left.coefficients,
      products: right.coefficients,
      forward: constantOf(left),
      backward: constantOf(right),
    })),
    reaction: variational ? "variational" : "patankar",
    timeOrder: order,
    internalEnergies: energies.balanced && !variational ? energies.values : undefined,
    scale: problem.largest,
  };
}

/** For each species, the weights that diffuse it along an axis for a time. */
export function heatWeights(
  { diffusers, grid }: Problem,
  axis: number,
  dt: number,
): Float64Array[] {
  return diffusers.map(({ diffusivity, scheme }) => {
    if (!diffusivity || scheme === "implicit") return Float64Array.of(1);
    // A wider spread has long since levelled the axis.
    const variance = Math.min(
      (2 * Number(diffusivity) * dt) / grid.spacing[axis] ** 2,
      10 * grid.shape[axis] ** 2,
    );
    const weights = new Float64Array(lastOf(variance) + 1);
    return weights.subarray(0, HEAT_KERNELS[scheme].weigh(weights, variance) + 1);
  });
}
