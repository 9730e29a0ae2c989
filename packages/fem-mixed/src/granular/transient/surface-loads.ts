import type { OptionPath, Varying } from "@np/core";
import type { CellValues } from "@np/core/elements";
import { finiteValue } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { eachFacet, facetKey, facetsWhere, quadratureOn } from "../../boundary/facets.js";
import type { Body } from "../body.js";
import { surfacePressure, type Conditions, type SurfaceLoad } from "../conditions.js";
import type { Increment } from "./state.js";

/** Adds a cell's or a facet's residual, and its tangent if there is a `matrix`. */
export type Kernel = (
  matrix: Float64Array | undefined,
  vector: Float64Array,
  cell: CellValues,
) => void;

/** Pressure, traction and the flux of g on deformed facets, with the stiffness of their turning. */
export function loadKernel(load: SurfaceLoad, body: Body, increment: Increment): Kernel {
  const { axisymmetric, mesh } = body;
  const { dimension, coordinates } = mesh;
  const { components } = increment;
  const start = new Array<number>(dimension).fill(0);
  /** Per area: the three components of the traction, and the flux. */
  const fixed = new Float64Array(4);
  const [pressurePath, tractionPath, gradientPath] = [
    "pressure",
    "traction",
    "fluidityGradient",
  ].map((key) => [...load.path, key]);
  const read = (value: Varying | undefined, path: OptionPath): number =>
    finiteValue(value ?? 0, start, increment.time, path);
  return (matrix, vector, { nodes, weights, values, gradients, normals, positions }) => {
    const size = nodes.length;
    for (let q = 0; q < weights.length; q++) {
      start.fill(0);
      for (let n = 0; n < size; n++) {
        for (let m = 0; m < dimension; m++)
          start[m] += values[q * size + n] * coordinates[nodes[n] * dimension + m];
      }
      const normal = normals[q];
      const arm = axisymmetric ? positions[q][0] : 1;
      const area = weights[q] * (axisymmetric ? 2 * Math.PI * arm : 1);
      if (area <= 0) continue;
      const pressure = read(load.pressure, pressurePath);
      for (let c = 0; c < 3; c++)
        fixed[c] = read(load.traction?.[c], tractionPath) * (c === 2 ? arm : 1);
      fixed[3] = increment.dt && read(load.fluidityGradient, gradientPath);
      for (let row = 0; row < size * components; row++) {
        const c = row % components;
        const share = area * values[q * size + (row - c) / components];
        if (share === 0) continue;
        vector[row] -= share * (fixed[c] - (c < dimension ? pressure * normal[c] : 0));
        for (let b = 0; matrix && b < size; b++) {
          const at = (q * size + b) * dimension;
          let across = 0;
          for (let m = 0; m < dimension; m++) across += gradients[at + m] * normal[m];
          for (let k = 0; k < dimension; k++) {
            // Nanson's formula: δ(n da) = (tr l − lᵀ) n da.
            const stretch = axisymmetric && k === 0 ? values[q * size + b] / arm : 0;
            const swelling = gradients[at + k] + stretch;
            let change = fixed[c] * (swelling - normal[k] * across + (c === 2 ? stretch : 0));
            if (c < dimension)
              change -= pressure * (swelling * normal[c] - gradients[at + c] * normal[k]);
            matrix[row * size * components + b * components + k] -= share * change;
          }
        }
      }
    }
  };
}

/** The small pressure on all facets that nothing presses on and no wall holds, if there are any. */
export function freeSurfaceLoads(
  body: Body,
  conditions: Conditions,
  warnings: Warnings,
): SurfaceLoad[] {
  if (!body.weight.some(Boolean)) return [];
  const free = new Set<string>();
  quadratureOn(body.space, body.surface).forEach(({ nodes, values, normals: [normal] }) => {
    const corners = nodes.filter((_, n) => values[n] > 1e-9);
    const gives = (node: number): boolean =>
      normal.some((part, axis) => Math.abs(part) > 0.1 && !conditions.drives.has(3 * node + axis));
    if (corners.some(gives)) free.add(facetKey(corners));
  });
  for (const { facets, pressure, traction } of conditions.loads) {
    if (pressure || traction?.slice(0, body.mesh.dimension).some(Boolean))
      for (const nodes of eachFacet(facets)) free.delete(facetKey(nodes));
  }
  if (!free.size) return [];
  const facets = facetsWhere(body.surface, (nodes) => free.has(facetKey(nodes)));
  return [{ facets, path: ["boundary"], pressure: surfacePressure(body, warnings) }];
}
