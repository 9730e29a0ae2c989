import type { CellValues } from "@np/core/elements";
import { cellRule, type CellType } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";
import type { Body } from "../body.js";
import type { Moduli } from "../material.js";
import { FluidityRows } from "./fluidity-rows.js";
import { determinantExcess, MaterialPoint } from "./point.js";
import { CELL, type BedState, type Increment } from "./state.js";
import { Stiffness } from "./stiffness.js";

/** Two Gauss points along each axis, and then the centre without weight, for F-bar. */
export function elementRule(type: CellType): Rule {
  const { dimension, points, weights } = cellRule(type, 3);
  return {
    dimension,
    points: Float64Array.of(...points, ...new Array<number>(dimension).fill(0.5)),
    weights: Float64Array.of(...weights, 0),
  };
}

/**
 * The brick, and the quadrilateral with motion out of its plane: straight, or around an axis. All
 * take their cell's values on the deformed body. F-bar gives every Gauss point the volume ratio of
 * the centre, and since the deviatoric strain does not depend on it, that only sets p and J.
 */
export class GranularElement {
  private readonly point: MaterialPoint;
  private readonly rows?: FluidityRows;
  /** Nodes, and also Gauss points. */
  private readonly size: number;
  private readonly gradient = new Float64Array(9);
  private readonly stiffness: Stiffness;
  private fluidity = 0;

  constructor(
    private readonly body: Body,
    moduli: Moduli,
    private readonly state: BedState,
    private readonly increment: Increment,
    meanRatio: boolean,
  ) {
    this.point = new MaterialPoint(body.grains, moduli);
    this.size = body.space.blocks[0].nodesPerCell;
    this.stiffness = new Stiffness(body, this.point, increment.components);
    if (!body.grains.local)
      this.rows = new FluidityRows(body, moduli, increment, this.stiffness.dilation, meanRatio);
  }

  /** Adds a cell's residual, NaN if it is in tension, and its tangent if there is a `matrix`. */
  add(matrix: Float64Array | undefined, vector: Float64Array, cell: CellValues): void {
    const { point, rows, size } = this;
    const logVolume = this.logVolume(cell);
    if (matrix) this.stiffness.begin(cell);
    for (let q = 0; q < size; q++) {
      if (!this.update(cell, q, logVolume)) return void vector.fill(NaN);
      if (rows) rows.ratios[q] = point.ratio;
      this.addForces(vector, cell, q);
      if (matrix) this.stiffness.add(matrix, cell, q, rows?.ratioSlopes);
    }
    rows?.add(matrix, vector, cell, point.pressure);
  }

  /** Moves a cell's history on to the end of the increment. */
  commit(cell: CellValues): void {
    const { point, size, state } = this;
    const { dt } = this.increment;
    const logVolume = this.logVolume(cell);
    const first = CELL.size * cell.cell;
    const means = state.means.fill(0, first, first + CELL.size);
    for (let q = 0; q < size; q++) {
      this.update(cell, q, logVolume);
      point.remember(state.history, 6 * (cell.cell * size + q));
      const shearRate = dt && (point.trialStrain * (1 - point.share)) / dt;
      means[first + CELL.ratio] += point.ratio / size;
      means[first + CELL.shearRate] += shearRate / size;
      if (shearRate) means[first + CELL.fluidity] += shearRate / point.ratio / size;
      for (let k = 0; k < 6; k++) means[first + CELL.stress + k] += point.stress[k] / size;
    }
    state.logVolume[cell.cell] = logVolume;
  }

  private logVolume(cell: CellValues): number {
    this.interpolate(cell, this.size);
    return this.state.logVolume[cell.cell] - Math.log1p(determinantExcess(this.gradient, -1));
  }

  private update(cell: CellValues, q: number, logVolume: number): boolean {
    this.interpolate(cell, q);
    const { gradient, state, fluidity, increment } = this;
    const at = 6 * (cell.cell * this.size + q);
    return this.point.update(gradient, state.history, at, logVolume, fluidity, increment.dt);
  }

  /** Sets the fluidity and I − Fₙ F⁻¹ at a point. */
  private interpolate(cell: CellValues, q: number): void {
    const { size, gradient } = this;
    const { components, values: unknowns } = this.increment;
    const { nodes, values, gradients, dimension } = cell;
    for (let k = 0; k < 9; k++) gradient[k] = 0;
    let radial = 0;
    let fluidity = 0;
    for (let n = 0; n < size; n++) {
      const at = nodes[n] * components;
      radial += values[q * size + n] * unknowns[at];
      if (components > 3) fluidity += values[q * size + n] * unknowns[at + 3];
      // Differences from the first node keep a large common motion from rounding the strain.
      const x = unknowns[at] - unknowns[nodes[0] * components];
      const y = unknowns[at + 1] - unknowns[nodes[0] * components + 1];
      const z = unknowns[at + 2] - unknowns[nodes[0] * components + 2];
      for (let m = 0; m < dimension; m++) {
        const slope = gradients[(q * size + n) * dimension + m];
        gradient[m] += x * slope;
        gradient[3 + m] += y * slope;
        gradient[6 + m] += z * slope;
      }
    }
    this.fluidity = fluidity;
    if (!this.body.axisymmetric) return;
    const radius = cell.positions[q][0];
    gradient[6] *= radius - radial;
    gradient[7] *= radius - radial;
    gradient[8] = radial / radius;
  }

  /** ∫ T ∇N − N b. Around an axis the third component is a torque, and the first has the hoop stress. */
  private addForces(vector: Float64Array, cell: CellValues, q: number): void {
    const { size } = this;
    const { axisymmetric, weight } = this.body;
    const { stress: t } = this.point;
    const { values, gradients, dimension } = cell;
    const arm = axisymmetric ? cell.positions[q][0] : 1;
    const volume = cell.weights[q] * (axisymmetric ? 2 * Math.PI * arm : 1);
    const hoop = axisymmetric ? t[2] / arm : 0;
    for (let n = 0, row = 0; n < size; n++, row += this.increment.components) {
      const at = (q * size + n) * dimension;
      const value = values[q * size + n];
      const x = gradients[at];
      const y = gradients[at + 1];
      const z = dimension > 2 ? gradients[at + 2] : 0;
      vector[row] += volume * (t[0] * x + t[3] * y + t[5] * z + value * (hoop - weight[0]));
      vector[row + 1] += volume * (t[3] * x + t[1] * y + t[4] * z - value * weight[1]);
      vector[row + 2] += volume * arm * (t[5] * x + t[4] * y + t[2] * z - value * weight[2]);
    }
  }
}
