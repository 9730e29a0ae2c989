import { Assembly, cellQuadrature, kernelMass, kernelStiffness } from "@np/core/elements";
import type { CellKernel, CellValues, Quadrature, Space } from "@np/core/elements";
import { cellBasis, cellShapes, type CellType, type Point } from "@np/core/mesh";
import type { Csr } from "@np/core/sparse";
import type { Body } from "../domain/body.js";
import type { CellTable } from "../domain/cells.js";
import type { Interior } from "../domain/interior.js";
import { quinticRule } from "../domain/rules.js";

/** The rule on cells of one type whose maps are affine. It has no gradients, which are most of the work. */
class AffineCell implements CellValues {
  cell = -1;
  jacobian = 0;
  readonly dimension: number;
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
  readonly positions: number[][];
  readonly values: Float64Array;
  readonly gradients = new Float64Array();
  readonly normals = [];
  /** The mass matrix of the reference cell. */
  readonly mass: Float64Array;
  private readonly rule: ReturnType<typeof quinticRule>;

  constructor(
    private readonly cells: CellTable,
    type: CellType,
  ) {
    const { dimension, nodes } = cellShapes[type];
    const { points, weights } = (this.rule = quinticRule(type));
    this.dimension = dimension;
    this.nodes = new Int32Array(nodes);
    this.weights = weights.slice();
    this.positions = Array.from(weights, () => new Array<number>(dimension).fill(0.5));
    this.values = new Float64Array(weights.length * nodes);
    const [basis, slopes] = [cellBasis(type), new Float64Array(nodes * dimension)];
    weights.forEach((_, q) =>
      basis.evaluate(this.values.subarray(q * nodes), slopes, points.subarray(q * dimension)),
    );
    this.mass = new Float64Array(nodes * nodes);
    kernelMass()(this.mass, new Float64Array(nodes), this);
  }

  load(cell: number, jacobian: number): this {
    const { cells, nodes, dimension, positions, weights, rule } = this;
    const { coordinates } = cells.mesh;
    const ends = cells.axisCorners(cell);
    this.cell = cell;
    this.jacobian = jacobian;
    for (let n = 0; n < nodes.length; n++) nodes[n] = cells.nodes[cells.start[cell] + n];
    for (let q = 0; q < weights.length; q++) weights[q] = jacobian * rule.weights[q];
    for (let a = 0; a < dimension; a++) {
      const from = coordinates[dimension * nodes[0] + a];
      for (let q = 0; q < weights.length; q++) positions[q][a] = from;
      for (let r = 0; r < dimension; r++) {
        const edge = coordinates[dimension * nodes[ends[r]] + a] - from;
        if (edge === 0) continue;
        for (let q = 0; q < weights.length; q++)
          positions[q][a] += edge * rule.points[q * dimension + r];
      }
    }
    return this;
  }
}

/** The integrals over single cells of the domain. Matrices are over all points of the given mesh. */
export class LocalForms {
  private readonly space: Space;
  /** Over the domain, for values alone. */
  private readonly plain: Quadrature;
  private assembly?: Assembly;
  private masses?: Csr;
  private stiffnesses?: Csr;

  constructor(
    { space, cells, inside }: Interior,
    private readonly body: Body,
  ) {
    const jacobians = new Float64Array(cells.count);
    for (const cell of inside) jacobians[cell] = cells.affineJacobian(cell);
    const curved = inside.filter((cell) => jacobians[cell] === 0);
    const groups = Object.entries({ domain: inside, curved }).map(([name, list]) => ({
      name,
      points: new Int32Array(),
      cells: list,
    }));
    this.space = { ...space, mesh: { ...space.mesh, groups } };
    const rest = curved.length
      ? cellQuadrature(this.space, { group: "curved", rule: quinticRule })
      : undefined;
    const affine = Object.fromEntries(
      space.mesh.cells.map(({ type }) => [type, new AffineCell(cells, type)]),
    );
    this.plain = {
      space: this.space,
      forEach(visit) {
        for (let cell = 0; cell < cells.count; cell++) {
          if (jacobians[cell]) visit(affine[cells.types[cell]].load(cell, jacobians[cell]));
        }
        rest?.forEach(visit);
      },
    };
  }

  /** ∫ φᵢ φⱼ. */
  get mass(): Csr {
    const general = kernelMass();
    return (this.masses ??= this.assemble(this.plain, (matrix, vector, cell) => {
      if (!(cell instanceof AffineCell)) general(matrix, vector, cell);
      else for (let k = 0; k < matrix.length; k++) matrix[k] = cell.jacobian * cell.mass[k];
    }));
  }

  /** ∫ ∇φᵢ · ∇φⱼ, on the same pattern. */
  get stiffness(): Csr {
    return (this.stiffnesses ??= this.assemble(
      cellQuadrature(this.space, { group: "domain" }),
      kernelStiffness(),
    ));
  }

  /** Writes ∫ f φᵢ for the free points. */
  load(out: Float64Array, source: 0 | ((x: Point, time: number) => number), time: number): void {
    const { unknownOf } = this.body;
    out.fill(0);
    if (!source) return;
    this.plain.forEach(({ nodes, weights, positions, values }) => {
      for (let q = 0, k = 0; q < weights.length; q++) {
        const share = weights[q] * source(positions[q], time);
        for (let n = 0; n < nodes.length; n++, k++) {
          const unknown = unknownOf[nodes[n]];
          if (unknown >= 0) out[unknown] += share * values[k];
        }
      }
    });
  }

  private assemble(quadrature: Quadrature, kernel: CellKernel): Csr {
    const { matrix } = (this.assembly ??= new Assembly(this.space)).clear().add(quadrature, kernel);
    return { ...matrix, value: matrix.value.slice() };
  }
}
