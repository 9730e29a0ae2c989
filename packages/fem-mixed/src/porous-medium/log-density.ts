import { InputError } from "@np/core";
import { cellQuadrature, type Space } from "@np/core/elements";
import {
  cellField,
  periodicImages,
  pointField,
  readPoint,
  type Field,
  type Point,
} from "@np/core/mesh";
import { formatPoint, requireChoice } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { nonNegativeValue } from "../boundary/values.js";
import type { LogDensityMethod } from "./api.js";
import { openFacets, prescribedFacets } from "./boundary.js";
import { cornerConductances, cornerMatrices } from "./corner-quadrature.js";
import { startingDensity } from "./data.js";
import { LogarithmLaw, pressure, raise } from "./laws.js";
import { CUTOFF, type Discretisation, type Inlet, type Medium, type Network } from "./network.js";
import { projectedValues } from "./projection.js";

/** One node for all the images of a point under the periodic axes. */
function numberNodes(space: Space, periodic: readonly number[]) {
  const images = periodicImages(space, periodic);
  if (!periodic.length) return { size: space.size, coordinates: space.coordinates, nodeOf: images };
  const kept = images.filter((image, point) => image === point);
  const nodeOfKept = new Int32Array(images.length);
  kept.forEach((point, node) => (nodeOfKept[point] = node));
  const { dimension } = space;
  const coordinates = new Float64Array(kept.length * dimension).map(
    (_, k) => space.coordinates[kept[Math.floor(k / dimension)] * dimension + (k % dimension)],
  );
  return { size: kept.length, coordinates, nodeOf: images.map((image) => nodeOfKept[image]) };
}

/** The harmonic mean of a mobility whose logarithm is linear between the values a and b. */
function harmonicMean(a: number, b: number): number {
  const [low, high] = a < b ? [a, b] : [b, a];
  if (low === high || low === 0) return low;
  const drop = Math.log(high) - Math.log(low);
  return drop > 0 ? (low * drop) / -Math.expm1(-drop) : low;
}

/** For each node, the sum of the sizes of its conductances over its volume. */
function nodeRates({ volumes, links, conductances }: Network): Float64Array {
  const rates = new Float64Array(volumes.length);
  for (let end = 0; end < links.length; end++)
    rates[links[end]] += Math.abs(conductances[end >> 1]) / volumes[links[end]];
  return rates;
}

/** Warns of negative conductances, and says whether there are none. */
function checkDelaunay(network: Network, rates: Float64Array, warnings: Warnings): boolean {
  const { links, conductances, volumes } = network;
  const negative: number[] = [];
  for (let link = 0; link < conductances.length; link++) {
    const node = links[2 * link];
    if (conductances[link] < -1e-9 * rates[node] * volumes[node]) negative.push(link);
  }
  if (negative.length === 0) return true;
  const place = formatPoint(readPoint([], network, links[2 * negative[0]]));
  warnings.add(
    "delaunay",
    `${negative.length} of ${conductances.length} links have a negative conductance, as at ${place}, ` +
      `where the mesh is not Delaunay or its cells are skewed: mass, sign and energy are safe, but ` +
      `the density may overshoot its bounds; a mesh without obtuse angles avoids that`,
  );
  return false;
}

/** −k ∇μ at the centroids, for μ on the points. */
function cellVelocity(space: Space, medium: Medium, potential: Float64Array): Field {
  const { dimension } = space;
  const values = new Float64Array(medium.permeability.length * dimension);
  cellQuadrature(space, { degree: 1 }).forEach(({ cell, nodes, gradients }) => {
    for (let k = 0; k < nodes.length * dimension; k++) {
      const slope = potential[nodes[Math.floor(k / dimension)]] * gradients[k];
      values[cell * dimension + (k % dimension)] -= medium.permeability[cell] * slope;
    }
  });
  return cellField(values, dimension);
}

/**
 * Continuous elements for u = ln ρ with lumped mass and the lagged mobility γ = m ρᵐ: equations (7)
 * to (12) of Vijaywargiya and Fu, arXiv:2303.14216.
 */
export function logDensity(
  medium: Medium,
  method: LogDensityMethod,
  warnings: Warnings,
): Discretisation {
  const { stiffness = "vertex", start: startKind = "interpolation" } = method;
  const onEdges = requireChoice(stiffness, ["vertex", "edge"], ["method", "stiffness"]) === "edge";
  requireChoice(startKind, ["interpolation", "projection"], ["method", "start"]);
  const { space, exponent: m, periodic, boundary } = medium;
  const { size, coordinates, nodeOf } = numberNodes(space, periodic);
  const { volumes, links, weights } = cornerMatrices(space, nodeOf, size, medium.permeability);
  const conductances = new Float64Array(links.length / 2);
  cornerConductances(conductances, weights, new Float64Array(size).fill(1));

  const heldBy = new Int32Array(size).fill(-1);
  const inlets: Inlet[] = [];
  for (const { entry, points, middle, area } of prescribedFacets(space, periodic, boundary)) {
    const nodes = Array.from(points, (point) => nodeOf[point]);
    if (boundary[entry].density === undefined) inlets.push({ entry, middle, area, nodes });
    else for (const node of nodes) heldBy[node] = entry;
  }
  const network = { dimension: space.dimension, coordinates, volumes, links, conductances, heldBy };

  const initial = (x: Point): number =>
    nonNegativeValue(medium.initial, x, 0, ["initial", "density"]);
  const start =
    startKind === "projection"
      ? projectedValues(space, nodeOf, size, initial)
      : startingDensity(medium.initial, network, size);
  const rates = nodeRates(network);
  const delaunay = checkDelaunay(network, rates, warnings);

  const mobility = new Float64Array(size);
  const lagged = new Float64Array(conductances.length);
  const field = (values: Float64Array): Field =>
    pointField(new Float64Array(nodeOf.length).map((_, point) => values[nodeOf[point]]));
  return {
    network,
    inlets,
    law: new LogarithmLaw(m),
    start,
    monotone: onEdges ? delaunay : weights.value.every((weight) => weight >= 0),
    rim: () =>
      openFacets(space, periodic).flatMap(({ points }) => Array.from(points, (p) => nodeOf[p])),
    checkDensity(density) {
      const empty = onEdges ? density.indexOf(0) : -1;
      if (empty < 0) return;
      throw new InputError(
        `edge passes nothing to or from an empty point, and the density is 0 at ` +
          `${formatPoint(readPoint([], network, empty))}; use vertex, or keep the density positive`,
        ["method", "stiffness"],
      );
    },
    conduct(density, scale, dt) {
      const factor = m * scale ** (m - 1);
      for (let node = 0; node < size; node++) {
        const value = factor * raise(density[node], m);
        // Cutting the mobility, and not the links, keeps the stiffness semidefinite on any mesh.
        mobility[node] = onEdges || value * rates[node] * dt > CUTOFF ? value : 0;
      }
      if (!onEdges) cornerConductances(lagged, weights, mobility);
      for (let link = 0; onEdges && link < lagged.length; link++) {
        const mean = harmonicMean(mobility[links[2 * link]], mobility[links[2 * link + 1]]);
        lagged[link] = conductances[link] * mean;
      }
      return { forward: lagged, backward: lagged };
    },
    energy: (density) => density * (Math.log(density) - 1),
    field,
    velocity: ({ density }) =>
      cellVelocity(space, medium, field(density.map((value) => pressure(value, m, 1))).values),
  };
}
