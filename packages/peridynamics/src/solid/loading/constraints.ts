import { InputError } from "@np/core";
import type { PointSet } from "@np/core/points";
import type { SolidBoundary } from "../api.js";
import type { Layout } from "../layout.js";
import { components, Sampled } from "./components.js";

/** The three-point Gauss rule on [0, 1], which outruns the error of every time scheme. */
const GAUSS = [-1, 0, 1].map((side) => ({
  at: (1 + side * Math.sqrt(0.6)) / 2,
  weight: (side ? 5 : 8) / 18,
}));

/** One prescribed component on one region. */
interface Motion {
  readonly sampled: Sampled;
  readonly isVelocity: boolean;
  /** Where its entries start among all the constrained ones. */
  readonly first: number;
}

/** Prescribed displacements and velocities. */
export class Constraints {
  /** The constrained entries of a vector, and the point of each. */
  readonly indices: Int32Array;
  readonly points: Int32Array;
  /** Spacing of the differences that give rates from a formula; far below any step. */
  instant = 1;
  private readonly motions: Motion[] = [];
  /** The displacements at `time`, from which velocities are integrated. */
  private readonly base: Float64Array;
  private time = 0;

  constructor(
    boundary: readonly SolidBoundary[],
    regions: readonly Int32Array[],
    domain: PointSet,
    layout: Layout,
  ) {
    const taken = new Set<number>();
    const points: number[] = [];
    for (let entry = boundary.length - 1; entry >= 0; entry--) {
      const [displacements, velocities] = (["displacement", "velocity"] as const).map((key) =>
        components(boundary[entry][key], domain.dimension, ["boundary", entry, key]),
      );
      const twice = velocities.find(({ axis }) =>
        displacements.some((other) => other.axis === axis),
      );
      if (twice)
        throw new InputError("this component has a displacement too; keep one", twice.path);
      // Like the entries, last first.
      for (const component of [...displacements, ...velocities].reverse()) {
        const free = regions[entry].filter(
          (point) => !taken.has(layout.index(point, component.axis)),
        );
        const sampled = new Sampled(component, domain, free);
        this.motions.push({
          sampled,
          isVelocity: velocities.includes(component),
          first: taken.size,
        });
        for (const point of free) {
          taken.add(layout.index(point, component.axis));
          points.push(point);
        }
      }
    }
    this.indices = Int32Array.from(taken);
    this.points = Int32Array.from(points);
    this.base = new Float64Array(taken.size);
  }

  /** Makes a displacement at a time the start of the next step. */
  commit(displacement: Float64Array, t: number): void {
    const { base, indices } = this;
    for (let k = 0; k < indices.length; k++) base[k] = displacement[indices[k]];
    this.time = t;
  }

  /** Sets the constrained displacements at a time within the current step. */
  place(displacement: Float64Array, t: number): void {
    const span = t - this.time;
    this.fill(displacement, ({ sampled, isVelocity, first }, k) => {
      if (!isVelocity) return sampled.at(k, t);
      let mean = 0;
      if (sampled.steady) mean = sampled.start[k];
      else
        for (const { at, weight } of GAUSS) mean += weight * sampled.at(k, this.time + at * span);
      return this.base[first + k] + span * mean;
    });
  }

  /** Sets the constrained velocities. */
  velocities(out: Float64Array, t: number): void {
    this.fill(out, ({ sampled, isVelocity }, k) =>
      isVelocity ? sampled.at(k, t) : this.rate(sampled, k, t, 1),
    );
  }

  /** The entries of the first prescribed component that is not simply held at zero. */
  driven(): Int32Array | undefined {
    const moving = this.motions.filter(
      ({ sampled }) => !sampled.steady || sampled.start.some(Boolean),
    );
    const motion = moving.findLast(({ sampled }) => sampled.points.length > 0);
    return (
      motion && this.indices.subarray(motion.first, motion.first + motion.sampled.points.length)
    );
  }

  /** The accelerations, in the order of {@link indices}. */
  accelerations(t: number): number[] {
    return this.motions.flatMap(({ sampled, isVelocity }) =>
      Array.from(sampled.points, (_, k) => this.rate(sampled, k, t, isVelocity ? 1 : 2)),
    );
  }

  private fill(out: Float64Array, value: (motion: Motion, k: number) => number): void {
    for (const motion of this.motions) {
      for (let k = 0; k < motion.sampled.points.length; k++) {
        out[this.indices[motion.first + k]] = value(motion, k);
      }
    }
  }

  /** Differences look back, since a formula need not hold past the end, but never before time 0. */
  private rate(sampled: Sampled, k: number, t: number, order: 1 | 2): number {
    if (sampled.steady) return 0;
    const h = t >= 2 * this.instant ? -this.instant : this.instant;
    const now = sampled.at(k, t);
    const near = sampled.at(k, t + h) - now;
    const far = sampled.at(k, t + 2 * h) - now;
    return order === 1 ? (4 * near - far) / (2 * h) : (far - 2 * near) / (h * h);
  }
}
