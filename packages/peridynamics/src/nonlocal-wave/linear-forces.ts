import { BandedCholesky, type Banded } from "@np/core/banded";
import { addScaled, dot, type Operator } from "@np/core/dense";
import { toeplitz } from "@np/core/fft";
import { ConjugateGradient } from "@np/core/iterative";
import type { BondClass, Bonds } from "./bonds.js";
import { chebyshevCoefficients, seriesProduct } from "./chebyshev.js";
import { spectrumTop, type LinearForces } from "./forces.js";

/** Up to this offset a banded factor is cheaper than CG's products. */
const BANDED_REACH = 64;

/**
 * Sums `value` of each bond of a node times the padded vector at its far end, with `backward` as a
 * factor for bonds to the left. Each phase is a Toeplitz product.
 */
function bondSum(bonds: Bonds, value: (bond: BondClass) => number, backward: 1 | -1): Operator {
  const { reach, stride } = bonds;
  const rows = bonds.nodes.size;
  const stencils = bonds.nodes.phases.map(() => new Float64Array(2 * reach + 1));
  for (const bond of bonds.classes) {
    stencils[bond.phase][reach + bond.offset] = value(bond);
    stencils[(bond.phase + bond.offset) % stride][reach - bond.offset] = backward * value(bond);
  }
  const [even, odd] = stencils.map((stencil) =>
    toeplitz({ stencil, rows, columns: rows + 2 * reach, first: 0 }),
  );
  if (!odd) return even;
  const other = new Float64Array(rows);
  return (out, padded) => {
    even(out, padded);
    odd(other, padded);
    for (let i = 1; i < rows; i += 2) out[i] = other[i];
  };
}

/** The forces of linear springs under a quadrature rule: a diagonal less a (block) Toeplitz matrix. */
export function linearForces(bonds: Bonds, shift: number): LinearForces {
  const { size } = bonds.nodes;
  const sumStiffness = bondSum(bonds, ({ weight, spring }) => weight * spring.slope(0), 1);
  const summed = (operator: Operator, padded: Float64Array): Float64Array => {
    const sums = new Float64Array(size);
    operator(sums, padded);
    return sums;
  };
  const present = bonds.padded(() => 1);
  bonds.pad(present, new Float64Array(size).fill(1));
  const diagonal = summed(sumStiffness, present);

  const padded = bonds.padded(() => 0);
  const stiffness: Operator = (out, u) => {
    bonds.pad(padded, u);
    sumStiffness(out, padded);
    for (let i = 0; i < size; i++) out[i] = (diagonal[i] + shift) * u[i] - out[i];
  };

  // At u = 0 the ghosts still pull, and prestress is unbalanced near a free end.
  const restForce = new Float64Array(size);
  let restEnergy = 0;
  if (bonds.nodes.clamps.some(Boolean)) {
    restForce.set(
      summed(
        sumStiffness,
        bonds.padded((clamp) => clamp),
      ),
    );
    restEnergy = summed(
      sumStiffness,
      bonds.padded((clamp) => clamp ** 2 / 2),
    ).reduce((a, b) => a + b);
  }
  if (bonds.classes.some(({ spring }) => spring.force(0))) {
    const sumPrestress = bondSum(bonds, ({ weight, spring }) => weight * spring.force(0), -1);
    addScaled(restForce, 1, summed(sumPrestress, present));
    restEnergy += summed(
      sumPrestress,
      bonds.padded((clamp) => clamp),
    ).reduce((a, b) => a + b);
  }

  const top = spectrumTop(stiffness, size);
  const work = new Float64Array(size);
  let series: ReturnType<typeof seriesProduct> | undefined;
  let direct: { matrix: Banded; cholesky: BandedCholesky } | undefined;
  return {
    linear: true,
    top,
    accelerate(out, u) {
      stiffness(out, u);
      for (let i = 0; i < size; i++) out[i] = restForce[i] - out[i];
    },
    potential(u) {
      stiffness(work, u);
      return (dot(u, work) - shift * dot(u, u)) / 2 - dot(u, restForce) + restEnergy;
    },
    propagator(response, duration) {
      const highest = Math.sqrt(top.above());
      // The coefficients are Bessel functions J₂ₖ(angle), which collapse once 2k passes the angle.
      const angle = duration * highest;
      const terms = Math.ceil(angle / 2 + 6 * Math.cbrt(angle)) + 4;
      const [f, g] = [0, 1].map((part) =>
        chebyshevCoefficients((theta) => response(highest * Math.cos(theta / 2))[part], terms),
      );
      const sum = (series ??= seriesProduct(stiffness, size, top.above()));
      return (displacement, velocity, input) => sum(displacement, velocity, f, g, input);
    },
    resolvent(factor) {
      if (bonds.reach > BANDED_REACH) {
        const operator: Operator = (out, x) => {
          stiffness(out, x);
          for (let i = 0; i < size; i++) out[i] = x[i] + factor * out[i];
        };
        const cg = new ConjugateGradient({ size, operator, tolerance: 1e-14 });
        return (out, b) => void cg.solve(out.fill(0), b);
      }
      if (!direct) {
        const matrix = bonds.matrix();
        direct = { matrix, cholesky: new BandedCholesky(matrix) };
      }
      bonds.assemble(direct.matrix, present, 1 + factor * shift, factor);
      return direct.cholesky.factor().solve;
    },
  };
}
