import { BandedLu, type Banded } from "@np/core/banded";
import type { Operator } from "@np/core/dense";
import { gaussRule } from "@np/core/quadrature";
import type { Spring } from "./bond-law.js";
import type { Bonds } from "./bonds.js";
import { spectrumTop, type NonlinearForces } from "./forces.js";

/** Exact for every named force and Taylor form. */
const ENERGY_RULE = gaussRule(4);
/** A force without stiffness at rest still needs a step; it is taken from this stretch. */
const PROBE_STRETCH = 0.01;

function springEnergy(spring: Spring, eta: number): number {
  const { points, weights } = ENERGY_RULE;
  let sum = 0;
  for (let q = 0; q < points.length; q++) sum += weights[q] * spring.force(eta * points[q]);
  return eta * sum;
}

/** The forces of any springs under a quadrature rule, summed bond by bond. */
export function nonlinearForces(bonds: Bonds, shift: number, start: Float64Array): NonlinearForces {
  const { reach, stride, classes } = bonds;
  const { size, periodic } = bonds.nodes;
  const padded = bonds.padded((clamp) => clamp);
  const sums = new Float64Array(padded.length);

  /** Moves the padded sums to the nodes, where the pull on an image is a pull on its original. */
  function collect(out: Float64Array, u: Float64Array, factor: number): void {
    for (let i = 0; i < size; i++) out[i] = sums[reach + i] + factor * u[i];
    for (let k = 0; periodic && k < reach; k++) out[k % size] += sums[reach + size + k];
    sums.fill(0);
  }

  const atStart = bonds.padded((clamp) => clamp);
  const direction = bonds.padded(() => 0);
  bonds.pad(atStart, start);
  const startingStiffness: Operator = (out, x) => {
    bonds.pad(direction, x);
    for (const { offset, weight, spring, from, to } of classes) {
      for (let i = reach + from; i < reach + to; i += stride) {
        const slope = spring.slope(atStart[i + offset] - atStart[i]);
        const pull = weight * slope * (direction[i + offset] - direction[i]);
        sums[i] -= pull;
        sums[i + offset] += pull;
      }
    }
    collect(out, x, shift);
  };

  let direct: { matrix: Banded; lu: BandedLu } | undefined;
  return {
    linear: false,
    top: spectrumTop(startingStiffness, size),
    accelerate(out, u) {
      bonds.pad(padded, u);
      for (const { offset, weight, spring, from, to } of classes) {
        for (let i = reach + from; i < reach + to; i += stride) {
          const pull = weight * spring.force(padded[i + offset] - padded[i]);
          sums[i] += pull;
          sums[i + offset] -= pull;
        }
      }
      collect(out, u, -shift);
    },
    potential(u) {
      bonds.pad(padded, u);
      let energy = 0;
      for (const { offset, weight, spring, from, to } of classes) {
        for (let i = reach + from; i < reach + to; i += stride) {
          energy += weight * springEnergy(spring, padded[i + offset] - padded[i]);
        }
      }
      return energy;
    },
    resolvent(factor, u) {
      if (!direct) {
        const matrix = bonds.matrix();
        direct = { matrix, lu: new BandedLu(matrix) };
      }
      bonds.pad(padded, u);
      bonds.assemble(direct.matrix, padded, 1 + factor * shift, factor);
      return direct.lu.factor().solve;
    },
    stiffnessBound(u) {
      bonds.pad(padded, u);
      // Gershgorin: twice a node's bonds, of which each class gives it 2/stride.
      let bound = shift;
      for (const { offset, length, weight, spring, from, to } of classes) {
        let steepest = Math.abs(spring.slope(PROBE_STRETCH * length)) || 0;
        for (let i = reach + from; i < reach + to; i += stride) {
          steepest = Math.max(steepest, Math.abs(spring.slope(padded[i + offset] - padded[i])));
        }
        bound += (4 / stride) * weight * steepest;
      }
      return bound;
    },
  };
}
