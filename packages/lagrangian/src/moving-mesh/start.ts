import { InputError } from "@np/core";
import { readPoint, type Mesh } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import { gaussRule, simplexRule } from "@np/core/quadrature";
import type { InternalEnergy } from "../energy/api.js";
import { INITIAL_DENSITY, type Flow } from "../flow/api.js";
import { Geometry } from "../simplex/geometry.js";
import { MassMatrix } from "../simplex/mass-matrix.js";
import type { Stretch, Support } from "../simplex/support.js";
import { hatRule, type HatRule } from "./integrals.js";

/** A front that is a polygon misses the true one, so it may have this share of the peak. */
const RIM = 0.05;

/** The same interval with its cells drawn towards the free ends. */
export function graded({ nodes, ends }: Stretch, grading: number): Stretch {
  const [from, length] = [nodes[0], nodes[nodes.length - 1] - nodes[0]];
  const [left, right] = ends.map((end) => end === "free");
  const warp = (s: number): number => {
    if (left && right) return s < 0.5 ? (2 * s) ** grading / 2 : 1 - (2 - 2 * s) ** grading / 2;
    return left ? s ** grading : right ? 1 - (1 - s) ** grading : s;
  };
  const moved = nodes.map((x, k) =>
    k === nodes.length - 1 ? x : from + length * warp((x - from) / length),
  );
  if (moved.every((x, k) => k === 0 || x - moved[k - 1] > 1e-13 * length))
    return { nodes: moved, ends };
  throw new InputError("makes nodes coincide; bring it nearer 1", ["method", "grading"]);
}

/** Splits at its centre each cell whose corners are all on the front, since it would be empty. */
export function splitEmptyCells(support: Support): Support {
  const { mesh, front } = support;
  const geometry = new Geometry(mesh);
  const { nodes, size } = geometry;
  const [kept, further, centres, parents]: number[][] = [Array.from(nodes), [], [], []];
  for (let cell = 0; cell < geometry.volumes.length; cell++) {
    const corners = nodes.subarray(cell * size, (cell + 1) * size);
    if (!corners.every((node) => front[node])) continue;
    if (mesh.dimension === 1) {
      const place = formatPoint(geometry.centre([], cell));
      throw new InputError(`the support has one cell at ${place}; give it two or more`, ["domain"]);
    }
    const centre = front.length + centres.length / mesh.dimension;
    centres.push(...geometry.centre([], cell));
    kept[cell * size] = centre;
    for (let a = 1; a < size; a++) {
      further.push(...corners.map((node, b) => (a === b ? centre : node)));
      parents.push(cell);
    }
  }
  if (!centres.length) return support;
  const coordinates = Float64Array.from([...mesh.coordinates, ...centres]);
  const cells = [{ type: mesh.cells[0].type, nodes: Int32Array.from([...kept, ...further]) }];
  const groups = mesh.groups.map((group) => {
    const members = new Set(group.cells);
    const parts = parents.flatMap((cell, k) => (members.has(cell) ? nodes.length / size + k : []));
    return { ...group, cells: Int32Array.from([...group.cells, ...parts]) };
  });
  const padded = (marks: Uint8Array, length: number): Uint8Array =>
    new Uint8Array(length).map((_, k) => marks[k] ?? 0);
  return {
    mesh: { dimension: mesh.dimension, coordinates, cells, groups },
    front: padded(front, coordinates.length / mesh.dimension),
    held: padded(support.held, coordinates.length),
  };
}

/** The starting density at the nodes. Refuses one that does not vanish on the front. */
export function interpolated(flow: Flow, internal: InternalEnergy, support: Support): Float64Array {
  const [peak, nudge] = [flow.scales.density, 1e-10 * flow.scales.length];
  return Float64Array.from(support.front, (onFront, node) => {
    const place = readPoint([], support.mesh, node);
    if (!onFront) return flow.initial(place);
    // An end of a line may lie just beyond a jump.
    const inner = [0, ...(place.length > 1 ? [] : [-1, 1])].map((way) =>
      place.map((v) => v + way * nudge),
    );
    const [low, high] = flow.box.map(([x]) => x);
    const inBox = inner.filter(([x], k) => k === 0 || (x > low && x < high));
    const density = Math.max(...inBox.map((x) => flow.initial(x)));
    if (density <= RIM * peak || internal.stiffness(density) <= RIM * internal.stiffness(peak))
      return 0;
    const reason = `is ${formatNumber(density)} on the front at ${formatPoint(place)}, where moving-mesh needs it to fall to 0; smooth the jump, or try the method variational`;
    throw new InputError(reason, INITIAL_DENSITY);
  });
}

/** A rule for the starting density. In 1D it crowds towards the ends, where a root may be. */
export function fineRule(dimension: number): HatRule {
  if (dimension > 1) return hatRule(simplexRule(dimension, dimension === 2 ? 11 : 5));
  const { points, weights } = gaussRule(16);
  return hatRule({
    dimension,
    points: points.map((s) => s * s * (3 - 2 * s)),
    weights: weights.map((weight, q) => weight * points[q] * (1 - points[q])),
  });
}

/** The L2 projection of the starting density onto the linear elements that vanish on the front. */
export function projected(flow: Flow, mesh: Mesh, front: Uint8Array): Float64Array {
  const geometry = new Geometry(mesh);
  const { nodes, size, volumes, dimension: d, x } = geometry;
  const { hats, weights } = fineRule(d);
  const [load, density] = [0, 1].map(() => new Float64Array(front.length));
  const place = new Array<number>(d);
  for (let cell = 0, first = 0; cell < volumes.length; cell++, first += size) {
    for (let q = 0; q < weights.length; q++) {
      place.fill(0);
      for (let a = 0; a < size; a++)
        for (let i = 0; i < d; i++) place[i] += hats[q * size + a] * x[nodes[first + a] * d + i];
      const mass = volumes[cell] * weights[q] * flow.initial(place);
      for (let a = 0; a < size; a++) load[nodes[first + a]] += mass * hats[q * size + a];
    }
  }
  const matrix = new MassMatrix(geometry, 1, front);
  matrix.assemble();
  matrix.factor();
  matrix.solve(density, load);
  return density;
}

/** Refuses a node with no density in any of its cells, since nothing would resist its motion. */
export function requireMass({ mesh }: Support, density: Float64Array): void {
  const [{ nodes }] = mesh.cells;
  const size = mesh.dimension + 1;
  const weights = new Float64Array(density.length);
  nodes.forEach((node, k) => {
    weights[node] += 2 * density[node];
    for (let b = k - (k % size), end = b + size; b < end; b++) weights[node] += density[nodes[b]];
  });
  const empty = weights.findIndex((weight) => !(weight > 0));
  if (empty < 0) return;
  const reason = `has no mass around the node at ${formatPoint(readPoint([], mesh, empty))}; make the cells smaller, start by interpolation, or try the method variational`;
  throw new InputError(reason, INITIAL_DENSITY);
}
