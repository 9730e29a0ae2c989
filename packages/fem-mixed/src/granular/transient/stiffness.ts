import type { CellValues } from "@np/core/elements";
import type { Body } from "../body.js";
import { SYMMETRIC, type MaterialPoint } from "./point.js";

/** What can change at a Gauss point: the nine entries of l = δF F⁻¹, ln J at the centre, and g. */
const [HOOP, DILATION, FLUIDITY, CAUSES] = [8, 9, 10, 11];
/** Numbers in the response to one cause: for each component of force, the factors of ∇N and of N. */
const RESPONSE = 12;

/**
 * The derivative of a cell's forces ∫ T ∇N − N b by its unknowns. It is linear in a few causes, so
 * the material is asked about those alone, and the answers are spread over the nodes.
 */
export class Stiffness {
  /** δ ln J at the centre, for each of the cell's unknowns. */
  readonly dilation: Float64Array;
  private readonly size: number;
  private readonly causes: Int32Array;
  private readonly responses = new Float64Array(CAUSES * RESPONSE);
  /** The derivative by each cause of μ, and of the force in hand. */
  private readonly ofRatio = new Float64Array(CAUSES);
  private readonly ofForce = new Float64Array(CAUSES);
  /** For each node, three components of ∇N, and N. */
  private readonly shapes: Float64Array;
  private readonly unit = new Float64Array(9);
  private readonly stressChange = new Float64Array(6);
  private arm = 1;

  constructor(
    private readonly body: Body,
    private readonly point: MaterialPoint,
    private readonly components: number,
  ) {
    this.size = body.space.blocks[0].nodesPerCell;
    this.dilation = new Float64Array(this.size * components);
    this.shapes = new Float64Array(4 * this.size);
    const entries = [0, 1, 2, 3, 4, 5, 6, 7, 8].filter(
      (entry) => entry % 3 < body.mesh.dimension || (entry === HOOP && body.axisymmetric),
    );
    this.causes = Int32Array.of(...entries, DILATION, ...(components > 3 ? [FLUIDITY] : []));
  }

  /** Prepares for a cell, whose centre is its last point. */
  begin({ values, gradients, positions, dimension }: CellValues): void {
    const { size, dilation, components } = this;
    for (let n = 0, at = size * size; n < size; n++, at++) {
      for (let m = 0; m < dimension; m++)
        dilation[n * components + m] = gradients[at * dimension + m];
      if (this.body.axisymmetric) dilation[n * components] += values[at] / positions[size][0];
    }
  }

  /** Adds the part of the Gauss point that was just updated, and writes its row of `ratioSlopes`. */
  add(matrix: Float64Array, cell: CellValues, q: number, ratioSlopes?: Float64Array): void {
    const { size, components, causes, responses, shapes, ofForce } = this;
    const { axisymmetric } = this.body;
    const { values, gradients, dimension } = cell;
    const width = size * components;
    const arm = (this.arm = axisymmetric ? cell.positions[q][0] : 1);
    const volume = cell.weights[q] * (axisymmetric ? 2 * Math.PI * arm : 1);
    for (let n = 0, at = q * size; n < size; n++, at++) {
      for (let m = 0; m < dimension; m++) shapes[4 * n + m] = gradients[at * dimension + m];
      shapes[4 * n + 3] = values[at];
    }
    this.point.linearise();
    for (let k = 0; k < causes.length; k++) this.respond(causes[k], dimension);
    for (let n = 0; n < size; n++) {
      for (let c = 0; c < 3; c++) {
        const scale = c === 2 ? volume * arm : volume;
        const x = scale * shapes[4 * n];
        const y = scale * shapes[4 * n + 1];
        const z = scale * shapes[4 * n + 2];
        const value = scale * shapes[4 * n + 3];
        for (let k = 0; k < causes.length; k++) {
          const at = causes[k] * RESPONSE + 4 * c;
          ofForce[causes[k]] =
            responses[at] * x +
            responses[at + 1] * y +
            responses[at + 2] * z +
            responses[at + 3] * value;
        }
        this.spread(matrix, (n * components + c) * width, ofForce);
      }
    }
    if (!ratioSlopes) return;
    for (let k = q * width; k < (q + 1) * width; k++) ratioSlopes[k] = 0;
    this.spread(ratioSlopes, q * width, this.ofRatio);
  }

  /** What multiplies ∇N changes by δT + T tr l − T lᵀ: the stress, the volume and ∇N itself. */
  private respond(cause: number, dimension: number): void {
    const { point, unit, stressChange, responses, arm } = this;
    const { axisymmetric, weight } = this.body;
    const { stress } = point;
    const row = Math.floor(cause / 3);
    const column = cause % 3;
    if (cause <= HOOP) unit[cause] = 1;
    this.ofRatio[cause] = point.vary(
      stressChange,
      unit,
      +(cause === DILATION),
      +(cause === FLUIDITY),
    );
    if (cause <= HOOP) unit[cause] = 0;
    const swelling = +(row === column && row < 3);
    const at = cause * RESPONSE;
    for (let c = 0; c < 3; c++) {
      for (let m = 0; m < 3; m++) {
        const entry = SYMMETRIC[3 * c + m];
        responses[at + 4 * c + m] = stressChange[entry] + stress[entry] * swelling;
      }
      responses[at + 4 * c + 3] = -weight[c] * swelling;
      if (row < dimension) responses[at + 4 * c + row] -= stress[SYMMETRIC[3 * c + column]];
    }
    if (!axisymmetric) return;
    // A change of the radius also changes N/r in the hoop force, and the arm of the torque.
    const stretch = +(cause === HOOP);
    responses[at + 3] += (stressChange[2] + stress[2] * (swelling - stretch)) / arm;
    responses[at + 8] += stress[5] * stretch;
    responses[at + 9] += stress[4] * stretch;
  }

  /** Adds to a row the derivatives by the unknowns, given those by the causes. */
  private spread(out: Float64Array, first: number, by: Float64Array): void {
    const { size, components, shapes, dilation, arm } = this;
    const xx = by[0];
    const xy = by[1];
    const xz = by[2];
    const yx = by[3];
    const yy = by[4];
    const yz = by[5];
    const zx = by[6] * arm;
    const zy = by[7] * arm;
    const zz = by[HOOP];
    const hoop = this.body.axisymmetric ? zz / arm : 0;
    const centre = by[DILATION];
    const fluidity = by[FLUIDITY];
    for (let n = 0, k = 0; n < size; n++, k += components) {
      const x = shapes[4 * n];
      const y = shapes[4 * n + 1];
      const z = shapes[4 * n + 2];
      const value = shapes[4 * n + 3];
      out[first + k] += xx * x + xy * y + xz * z + centre * dilation[k] + hoop * value;
      out[first + k + 1] += yx * x + yy * y + yz * z + centre * dilation[k + 1];
      out[first + k + 2] += zx * x + zy * y + zz * z + centre * dilation[k + 2];
      if (components > 3) out[first + k + 3] += fluidity * value;
    }
  }
}
