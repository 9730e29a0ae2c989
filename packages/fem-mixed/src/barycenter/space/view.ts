import { range } from "@np/core/dense";
import { pointField, referenceCells, type Field, type Group, type Mesh } from "@np/core/mesh";
import { gridDomain, type Numbering } from "./domain.js";
import { CUBES, cubeIndices, cubeProducts, tensorMap } from "./cube.js";
import { interpolation } from "./line.js";
import { integral, orthonormalise, type Space } from "./space.js";

/** Shows values at the Gauss points as point fields, on the cells divided at their nodes. */
export class View {
  readonly mesh: Mesh & { readonly volumes: Float64Array };
  private readonly cellNodes: Int32Array;
  /** The measure that each cell lends to each of its nodes. */
  private readonly shares: Float64Array;

  constructor(private readonly space: Space) {
    const { domain, degree, line } = space;
    const { dimension, cellDimension: d, cells, grid } = domain;
    // A periodic box is cut open, so that no cell reaches across it.
    const { nodes, cellNodes }: Numbering = grid?.periodic.includes(true)
      ? gridDomain({ ...grid, periodic: [] }).number(degree)
      : space;
    this.cellNodes = cellNodes;
    this.shares = new Float64Array(cellNodes.length);
    const [coordinates, volumes] = [new Float64Array(nodes * dimension), new Float64Array(nodes)];
    const [x, tangents, factors] = [range(dimension), new Float64Array(9), new Float64Array(d * d)];
    const reference = cubeProducts(line.nodeWeights, d);
    const inside = 1 - 1e-9;
    cubeIndices(degree + 1, d).forEach((index, j) => {
      const sample = domain.sampleAt(index.map((i) => line.nodes[i]));
      // A cell may have no measure at a corner of 180°.
      const nearby = domain.sampleAt(index.map((i) => 0.5 + inside * (line.nodes[i] - 0.5)));
      for (let cell = 0, at = j, ratio = 0; cell < cells; cell++, at += reference.length) {
        if (!grid || cell === 0) {
          nearby(cell, x, tangents);
          ratio = orthonormalise(tangents, d, factors);
        }
        sample(cell, x);
        for (let a = 0; a < dimension; a++) coordinates[cellNodes[at] * dimension + a] = x[a];
        volumes[cellNodes[at]] += this.shares[at] = reference[j] * ratio;
      }
    });

    const type = CUBES[d - 1];
    const corners = cubeIndices(degree, d).flatMap((index) =>
      referenceCells[type].positions.map((step) =>
        index.reduce((node, i, a) => node + (i + step[a]) * (degree + 1) ** a, 0),
      ),
    );
    const parts = new Int32Array(cells * corners.length);
    for (let first = 0, at = 0; first < cellNodes.length; first += reference.length)
      for (const corner of corners) parts[at++] = cellNodes[first + corner];
    this.mesh = {
      dimension,
      coordinates,
      cells: [{ type, nodes: parts }],
      groups: this.groups(),
      volumes,
    };
  }

  /** The groups of cells of the mesh that was given. */
  private groups(): Group[] {
    const { domain, pointsPerCell } = this.space;
    const count = this.cellNodes.length / domain.cells;
    const groups = (domain.source?.mesh.groups ?? []).map(({ name, cells }) => {
      const members = new Set(cells);
      const own = range(domain.cells).filter((cell) =>
        members.has(domain.source?.cells[cell] ?? -1),
      );
      const points = own.flatMap((cell) => [
        ...this.cellNodes.subarray(cell * count, (cell + 1) * count),
      ]);
      const parts = own.flatMap((cell) =>
        range(pointsPerCell).map((q) => cell * pointsPerCell + q),
      );
      return {
        name,
        points: Int32Array.from(new Set(points)).sort(),
        cells: Int32Array.from(parts),
      };
    });
    return groups.filter(({ cells }) => cells.length);
  }

  /** Averages the cells' polynomials at the nodes, cuts off what swings below 0, and restores the mass. */
  density(atPoints: Float64Array): Field {
    const { line, domain, pointsPerCell } = this.space;
    const { cellNodes, shares } = this;
    const { volumes } = this.mesh;
    const toNodes = tensorMap(
      range(domain.cellDimension).map(() => interpolation(line.points, line.nodes)),
    );
    const values = new Float64Array(volumes.length);
    for (let first = 0, at = 0; first < atPoints.length; first += pointsPerCell) {
      toNodes.input.set(atPoints.subarray(first, first + pointsPerCell));
      for (const value of toNodes.apply()) values[cellNodes[at]] += shares[at++] * value;
    }
    const mass = values.reduce((total, value) => total + Math.max(0, value), 0);
    const scale = integral(this.space, atPoints) / (mass || 1);
    for (let n = 0; n < values.length; n++)
      values[n] = (scale * Math.max(0, values[n])) / volumes[n];
    return pointField(values);
  }
}
