import { Assembly, cellQuadrature, kernelMass, kernelStiffness } from "@np/core/elements";
import type { CellKernel, Quadrature, QuadratureOptions, Space } from "@np/core/elements";
import type { Point } from "@np/core/mesh";
import type { Csr } from "@np/core/sparse";
import type { Body } from "../domain/body.js";
import type { Interior } from "../domain/interior.js";
import { quinticRule } from "../mollified/quadrature.js";

/** The integrals over single cells of the domain. Matrices are over all points of the given mesh. */
export class LocalForms {
  private readonly space: Space;
  private readonly loadRule: Quadrature;
  private assembly?: Assembly;
  private masses?: Csr;
  private stiffnesses?: Csr;

  constructor(
    { space, inside }: Interior,
    private readonly body: Body,
  ) {
    const groups = [{ name: "domain", points: new Int32Array(), cells: inside }];
    this.space = { ...space, mesh: { ...space.mesh, groups } };
    this.loadRule = this.quadrature({ rule: quinticRule });
  }

  /** ∫ φᵢ φⱼ. */
  get mass(): Csr {
    return (this.masses ??= this.assemble(kernelMass()));
  }

  /** ∫ ∇φᵢ · ∇φⱼ, on the same pattern. */
  get stiffness(): Csr {
    return (this.stiffnesses ??= this.assemble(kernelStiffness()));
  }

  /** Writes ∫ f φᵢ for the free points. */
  load(out: Float64Array, source: 0 | ((x: Point, time: number) => number), time: number): void {
    const { unknownOf } = this.body;
    out.fill(0);
    if (!source) return;
    this.loadRule.forEach(({ nodes, weights, positions, values }) => {
      for (let q = 0, k = 0; q < weights.length; q++) {
        const share = weights[q] * source(positions[q], time);
        for (let n = 0; n < nodes.length; n++, k++) {
          if (unknownOf[nodes[n]] >= 0) out[unknownOf[nodes[n]]] += share * values[k];
        }
      }
    });
  }

  private quadrature(options: QuadratureOptions = {}): Quadrature {
    return cellQuadrature(this.space, { group: "domain", ...options });
  }

  private assemble(kernel: CellKernel): Csr {
    const { matrix } = (this.assembly ??= new Assembly(this.space))
      .clear()
      .add(this.quadrature(), kernel);
    return { ...matrix, value: matrix.value.slice() };
  }
}
