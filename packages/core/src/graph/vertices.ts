import { Assembly, cellQuadrature, functionSpace } from "../elements/index.js";
import { kernelLoad, kernelStiffness } from "../elements/index.js";
import { requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { cellRule, periodicImages, referenceCells } from "../mesh/index.js";
import type { CellType, Mesh } from "../mesh/index.js";
import { lobattoRule, productRule, type Rule } from "../quadrature/index.js";
import { csrFromTriplets } from "../sparse/index.js";
import type { FluxGraph, GraphOptions } from "./api.js";

/** Quadrature at the corners, which on boxes links only the ends of edges. */
function cornerRule(type: CellType): Rule {
  const { simplex, positions } = referenceCells[type];
  return simplex ? cellRule(type, 0) : productRule(positions[0].map(() => lobattoRule(2)));
}

/**
 * The graph on the points of a first-order mesh: lumped volumes ∫φᵢ, and conductances −∫∇φᵢ·∇φⱼ by
 * quadrature at the corners. On a grid that is the 5- or 7-point stencil, on triangles the cotangent
 * formula. Conductances are negative where a mesh is not Delaunay; those that vanish are left out.
 */
export function vertexGraph(mesh: Mesh, options: GraphOptions = {}): FluxGraph {
  requireKnownKeys(options, ["periodic"]);
  const space = functionSpace(mesh);
  if (space.blocks[0].basis.degree > 1) {
    throw new InputError("two-point fluxes need first-order cells; mesh again with order 1");
  }
  const { dimension } = space;
  const { matrix, vector } = new Assembly(space)
    .add(cellQuadrature(space, { rule: cornerRule }), kernelStiffness())
    .add(cellQuadrature(space, { degree: 3 }), kernelLoad(1));

  const images = periodicImages(space, options.periodic ?? []);
  const kept = images.filter((image, point) => image === point);
  const nodeOfKept = new Int32Array(space.size);
  kept.forEach((point, node) => (nodeOfKept[point] = node));
  const nodeOf = images.map((image) => nodeOfKept[image]);
  const volumes = new Float64Array(kept.length);
  const row = new Int32Array(matrix.column.length);
  nodeOf.forEach((node, point) => {
    volumes[node] += vector[point];
    row.fill(node, matrix.rowStart[point], matrix.rowStart[point + 1]);
  });
  const { rowStart, column, value } = csrFromTriplets({
    rows: kept.length,
    row,
    column: matrix.column.map((point) => nodeOf[point]),
    value: matrix.value,
  });

  const links: number[] = [];
  const conductances: number[] = [];
  for (let node = 0; node < kept.length; node++) {
    let largest = 0;
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) largest = Math.max(largest, value[k]);
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) {
      if (column[k] <= node || Math.abs(value[k]) <= 1e-12 * largest) continue;
      links.push(node, column[k]);
      conductances.push(-value[k]);
    }
  }
  const coordinates = new Float64Array(kept.length * dimension).map(
    (_, k) => space.coordinates[kept[Math.floor(k / dimension)] * dimension + (k % dimension)],
  );
  return {
    dimension,
    coordinates,
    volumes,
    links: Int32Array.from(links),
    conductances: Float64Array.from(conductances),
    nodeOf,
  };
}
