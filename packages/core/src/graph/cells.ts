import { requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import { functionSpace, type Space } from "../elements/index.js";
import { sideLoader } from "../elements/quadrature.js";
import { numberedBlocks } from "../mesh/cells.js";
import { cellCentroids, cellMeasures, meshFacets, periodicImages } from "../mesh/index.js";
import { cellRule, readPoint, type Mesh, type Point } from "../mesh/index.js";
import type { CellGraph, CellSides, GraphOptions } from "./api.js";

const dot = (u: Point, v: Point): number => u.reduce((sum, entry, a) => sum + entry * v[a], 0);

/** The point of each cell that lies squarely behind the middle of all its facets. */
function cellCentres(mesh: Mesh): Float64Array {
  const centres = cellCentroids(mesh);
  for (const { type, nodes, first, end } of numberedBlocks(mesh)) {
    if (type !== "line2" && type !== "tri3" && type !== "quad4" && type !== "hex8") {
      throw new InputError(
        `${type} cells have no two-point flux between their centres; ` +
          `use line2, tri3, quad4 or hex8 cells, or a method with values on the vertices`,
      );
    }
    for (let cell = first, at = 0; type === "tri3" && cell < end; cell++, at += 3) {
      const [a, b, c] = [0, 1, 2].map((n) => readPoint([], mesh, nodes[at + n]));
      const [u, v] = [b, c].map((corner) => corner.map((x, axis) => x - a[axis]));
      const [uu, uv, vv] = [dot(u, u), dot(u, v), dot(v, v)];
      const [s, t] = [vv * (uu - uv), uu * (vv - uv)].map((w) => w / (2 * (uu * vv - uv * uv)));
      centres.set(
        a.map((x, axis) => x + s * u[axis] + t * v[axis]),
        cell * mesh.dimension,
      );
    }
  }
  return centres;
}

function measureSides(space: Space, start: Int32Array, centres: Float64Array): CellSides {
  const { dimension } = space;
  const count = start[start.length - 1];
  const middles = new Float64Array(count * dimension);
  const outward = new Float64Array(count * dimension);
  const [areas, depths] = [new Float64Array(count), new Float64Array(count)];
  const load = sideLoader(space, (type) => cellRule(type, 1));
  for (let cell = 0; cell + 1 < start.length; cell++) {
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const { positions, normals, weights } = load(cell, k - start[cell]);
      let squared = 0;
      for (let a = 0; a < dimension; a++) {
        const gap = (middles[k * dimension + a] = positions[0][a]) - centres[cell * dimension + a];
        depths[k] += gap * (outward[k * dimension + a] = normals[0][a]);
        squared += gap * gap;
      }
      areas[k] = weights[0];
      const size = areas[k] ** (1 / Math.max(1, space.blocks[0].basis.dimension - 1));
      if (squared - depths[k] ** 2 > 1e-8 * Math.max(squared, size ** 2)) {
        throw new InputError(
          `the cell at ${formatPoint(positions[0])} is skewed, so a two-point flux would be wrong; ` +
            `use rectangular cells or Delaunay triangles`,
        );
      }
    }
  }
  return { start, middles, normals: outward, areas, depths };
}

/**
 * The graph on the cells of a mesh of intervals, rectangles, bricks or Delaunay triangles. Nodes lie
 * at centroids, or circumcentres of triangles, and a conductance is the area of a facet over the
 * distance between the two. Refuses other cells, on which the flux would not converge.
 */
export function cellGraph(given: Mesh, options: GraphOptions = {}): CellGraph {
  requireKnownKeys(options, ["periodic"]);
  const space = functionSpace(given);
  const { mesh, dimension } = space;
  const coordinates = cellCentres(mesh);
  const { cells, sides, ofCell } = meshFacets(mesh);
  const measured = measureSides(space, ofCell.start, coordinates);
  const { middles, areas, depths } = measured;
  const sideAt = (slot: number): number => ofCell.start[cells[slot]] + sides[slot];
  const middleAt = (slot: number): Point =>
    readPoint([], { dimension, coordinates: middles }, sideAt(slot));

  const links: number[] = [];
  const linkSides: number[] = [];
  const conductances: number[] = [];
  const join = (here: number, there: number): void => {
    if (cells[here] === cells[there]) return;
    const [near, far] = [depths[sideAt(here)], depths[sideAt(there)]];
    const area = areas[sideAt(here)];
    const least = space.blocks[0].basis.dimension === 2 ? 1e-10 * area : 0;
    if (!(near + far > least)) {
      throw new InputError(
        `the angles that face the edge at ${formatPoint(middleAt(here))} add up to 180° or more; ` +
          `use a Delaunay mesh such as that of a polygon, or rectangles`,
      );
    }
    links.push(cells[here], cells[there]);
    linkSides.push(sideAt(here), sideAt(there));
    conductances.push(area / (near + far));
  };
  const outer: number[] = [];
  for (let slot = 0; slot < cells.length; slot += 2) {
    if (cells[slot + 1] < 0) outer.push(slot);
    else join(slot, slot + 1);
  }
  const boundary = { dimension, coordinates: Float64Array.from(outer.flatMap(middleAt)) };
  periodicImages(boundary, options.periodic ?? []).forEach((image, k) =>
    join(outer[k], outer[image]),
  );
  return {
    dimension,
    coordinates,
    volumes: cellMeasures(mesh),
    links: Int32Array.from(links),
    conductances: Float64Array.from(conductances),
    nodeOf: mesh.sourceCells.map((_, cell) => cell),
    sides: measured,
    linkSides: Int32Array.from(linkSides),
  };
}
