import { InputError } from "@np/core";
import { Assembly, cellQuadrature, type Quadrature } from "@np/core/elements";
import type { Csr } from "@np/core/sparse";
import { quadratureOn } from "../../boundary/facets.js";
import type { Body } from "../body.js";
import type { SurfaceLoad } from "../conditions.js";
import type { Moduli } from "../material.js";
import { elementRule, GranularElement } from "./element.js";
import type { BedState, Increment } from "./state.js";
import { loadKernel, type Kernel } from "./surface-loads.js";

/** The residual of an increment and its tangent, on the deformed body and before constraints. */
export class Equations {
  readonly matrix: Csr;
  readonly vector: Float64Array;
  /** On the cells where the space's mesh now is. */
  readonly cells: Quadrature;
  private readonly assembly: Assembly;
  private readonly element: GranularElement;
  /** The cells, and then each surface load. */
  private readonly parts: (readonly [Quadrature, Kernel])[];
  private readonly local: Float64Array;

  constructor(
    private readonly body: Body,
    moduli: Moduli,
    loads: readonly SurfaceLoad[],
    private readonly state: BedState,
    private readonly increment: Increment,
    meanRatio: boolean,
  ) {
    const { space } = body;
    const element = (this.element = new GranularElement(body, moduli, state, increment, meanRatio));
    this.assembly = new Assembly(space, increment.components);
    ({ matrix: this.matrix, vector: this.vector } = this.assembly);
    this.cells = cellQuadrature(space, { rule: elementRule });
    this.parts = [
      [this.cells, (matrix, vector, cell) => element.add(matrix, vector, cell)],
      ...loads.map(
        (load) => [quadratureOn(space, load.facets), loadKernel(load, body, increment)] as const,
      ),
    ];
    this.local = new Float64Array(space.blocks[0].nodesPerCell * increment.components);
  }

  /** Fills `vector`, with NaN if a cell is folded or in tension, and `matrix` if `tangent` is set. */
  assemble(tangent: boolean): void {
    this.moveMesh(this.increment.values);
    if (tangent) this.assembly.clear();
    else this.vector.fill(0);
    try {
      for (const [quadrature, kernel] of this.parts) {
        if (tangent) this.assembly.add(quadrature, kernel);
        else this.addResidual(quadrature, kernel);
      }
    } catch (error) {
      // That is how a quadrature reports a folded cell.
      if (!(error instanceof InputError) || error.path[0] === "boundary") throw error;
      this.vector.fill(NaN);
    }
  }

  /** Takes the forces and the stresses into the state. The last assembly was at the solution. */
  commit(): void {
    const { vector, state, element } = this;
    const { components } = this.increment;
    const gather = (out: Float64Array, sign: number, base?: Float64Array): void => {
      for (let k = 0; k < out.length; k++)
        out[k] = (base?.[k] ?? 0) + sign * vector[Math.floor(k / 3) * components + (k % 3)];
    };
    gather(state.reaction, 1);
    vector.fill(0);
    for (const [quadrature, kernel] of this.parts.slice(1)) this.addResidual(quadrature, kernel);
    gather(state.force, -1, state.reaction);
    this.cells.forEach((cell) => element.commit(cell));
  }

  /** Moves the space's mesh to the last state, or beyond it by the unknowns of an increment. */
  moveMesh(beyond?: Float64Array): void {
    const { coordinates: start, dimension } = this.body.mesh;
    const { coordinates, size } = this.body.space;
    const { displacement } = this.state;
    const { components } = this.increment;
    for (let point = 0, at = 0; point < size; point++) {
      for (let a = 0; a < dimension; a++, at++)
        coordinates[at] =
          start[at] + (displacement[3 * point + a] + (beyond ? beyond[point * components + a] : 0));
    }
  }

  private addResidual(quadrature: Quadrature, kernel: Kernel): void {
    const { local, vector } = this;
    const { components } = this.increment;
    quadrature.forEach((cell) => {
      kernel(undefined, local.fill(0), cell);
      for (let n = 0, k = 0; n < cell.nodes.length; n++) {
        for (let c = 0; c < components; c++) vector[cell.nodes[n] * components + c] += local[k++];
      }
    });
  }
}
