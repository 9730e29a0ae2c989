import type { Quadrature } from "@np/core/elements";
import { cellMeasures, cellShapes, referenceCells } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import { facetsWhere, quadratureOn } from "../boundary/facets.js";
import type { Body } from "./body.js";

/** The part of the boundary that drives the flow, and the shear band beside it. */
export class MovingWall {
  /** On its facets. */
  readonly quadrature: Quadrature;
  /** The median length of the edges that lead away from it; Infinity if there is no wall. */
  readonly spacing: number;
  /** Its length in a section, or its area in 3D, at the start. */
  private extent = 0;
  private readonly measures: Float64Array;

  constructor(
    private readonly body: Body,
    readonly points: ReadonlySet<number>,
  ) {
    const { mesh, space, surface } = body;
    const facets = facetsWhere(surface, (nodes) => nodes.every((node) => points.has(node)));
    this.quadrature = quadratureOn(space, facets);
    this.quadrature.forEach(({ weights }) => weights.forEach((area) => (this.extent += area)));
    this.measures = cellMeasures(mesh);
    const lengths: number[] = [];
    const { coordinates, dimension } = mesh;
    for (const { type, nodes } of mesh.cells) {
      for (let at = 0; at < nodes.length; at += cellShapes[type].nodes) {
        for (const edge of referenceCells[type].edges) {
          const [a, b] = [nodes[at + edge[0]], nodes[at + edge[1]]];
          if (points.has(a) === points.has(b)) continue;
          const gap = (_: unknown, k: number): number =>
            coordinates[a * dimension + k] - coordinates[b * dimension + k];
          lengths.push(Math.hypot(...Array.from({ length: dimension }, gap)));
        }
      }
    }
    this.spacing = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? Infinity;
  }

  /** Whether it has facets, and not only lone points. */
  get exists(): boolean {
    return this.extent > 0;
  }

  /** The mean thickness of the layer that is faster than 1/e of the wall's top speed. */
  bandWidth(velocity: Float64Array): number {
    const speed = (point: number): number =>
      Math.sqrt(
        velocity[3 * point] ** 2 + velocity[3 * point + 1] ** 2 + velocity[3 * point + 2] ** 2,
      );
    let level = 0;
    for (const point of this.points) level = Math.max(level, speed(point) / Math.E);
    if (level === 0) return 0;
    let [volume, cell] = [0, 0];
    for (const { type, nodes } of this.body.mesh.cells) {
      const size = cellShapes[type].nodes;
      for (let at = 0; at < nodes.length; at += size, cell++) {
        let [above, below] = [0, 0];
        let [over, under] = [0, 0];
        for (let k = at; k < at + size; k++) {
          const excess = speed(nodes[k]) - level;
          if (excess > 0) [above, over] = [above + excess, over + 1];
          else [below, under] = [below - excess, under + 1];
        }
        // Linear interpolation between the cell's fast side and its slow side.
        if (over && under) volume += this.measures[cell] / (1 + (below * over) / (above * under));
        else if (over) volume += this.measures[cell];
      }
    }
    return volume / this.extent;
  }

  /** Warns if the cells cannot resolve the layer that forms where the wall has no fluidity. */
  checkBoundaryLayer(hasNoFluidity: (point: number) => boolean, warnings: Warnings): void {
    const wanted = this.body.grains.grainDiameter / 20;
    if (!(this.spacing > wanted * (1 + 1e-9)) || ![...this.points].some(hasNoFluidity)) return;
    warnings.add(
      "boundary layer",
      `fluidity 0 on a moving wall makes a layer thinner than its cells of ` +
        `${formatNumber(this.spacing, 3)}, and the wall's force comes out too low; ` +
        `refine them to d/20 = ${formatNumber(wanted, 3)}`,
    );
  }

  /** Warns of a band that the mesh does not resolve, and of a flow that is no longer dense. */
  checkFlow(diagnostics: Readonly<Record<string, number>>, warnings: Warnings): void {
    const { bandWidth, inertialNumber } = diagnostics;
    if (bandWidth > 0 && this.spacing > bandWidth / 4 && this.spacing < Infinity) {
      const mend = this.body.grains.local
        ? "under the local law a slow band shrinks with the cells, so use the nonlocal one"
        : "refine them to a quarter of it";
      warnings.add(
        "band",
        () =>
          `the shear band is ${formatNumber(bandWidth, 3)} wide, and the cells at the wall are ` +
          `${formatNumber(this.spacing, 3)}; ${mend}`,
      );
    }
    checkInertia(inertialNumber, warnings);
  }
}

/** Warns of an inertial number beyond the range of the law. */
export function checkInertia(inertialNumber: number, warnings: Warnings): void {
  if (!(inertialNumber > 0.3)) return;
  warnings.add(
    "inertia",
    `the inertial number reaches ${formatNumber(inertialNumber, 3)}; above 0.3 grains collide ` +
      `and the dense law overstates friction, so lower the speed or raise the pressure`,
  );
}
