import { InputError, SolveError } from "@np/core";
import type { Quadrature } from "@np/core/elements";
import { cellCentroids } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type { Body } from "../body.js";
import type { Moduli } from "../material.js";
import type { MovingWall } from "../wall.js";
import type { BedState } from "./state.js";

/** Where a cell started, for a message. */
function placeOf({ mesh }: Body, cell: number): string {
  return formatPoint(
    cellCentroids(mesh).subarray(cell * mesh.dimension, (cell + 1) * mesh.dimension),
  );
}

/** Refuses a consolidated bed that is not under pressure everywhere, and warns of unsuitable moduli. */
export function checkConsolidation(
  body: Body,
  moduli: Moduli,
  { logVolume }: BedState,
  warnings: Warnings,
): void {
  const { shearModulus, bulkModulus } = moduli;
  const most = logVolume.reduce((least, value) => Math.min(least, value), 0);
  const loose = logVolume.findIndex((value) => !(value < 1e-9 * most));
  if (loose >= 0) {
    const mend = "give gravity and an open top, or a pressure on every side that no wall holds";
    const reason = `leaves the grains at ${placeOf(body, loose)} without pressure; ${mend}`;
    throw new InputError(reason, ["boundary"]);
  }
  const atRest = (2 * shearModulus) / (Math.sqrt(3) * bulkModulus);
  if (atRest >= body.grains.staticFriction) {
    warnings.add(
      "moduli",
      `a confined bed has the stress ratio 2S/(√3 B) = ${formatNumber(atRest, 3)}, so it yields ` +
        `under its own load; make bulkModulus about 10 times shearModulus`,
    );
  }
  const strain = (-most * bulkModulus) / shearModulus;
  if (strain > 1e-2) {
    warnings.add(
      "soft",
      `the pressure reaches ${formatNumber(strain, 2)} of shearModulus, so elasticity shows in ` +
        `the flow; raise both moduli until that is below 0.01`,
    );
  }
}

/** Fails once a cell has all but lost its pressure: ever shorter steps would only creep up on zero. */
export function requirePressure(
  body: Body,
  { logVolume }: BedState,
  leastCompression: number,
  time: number,
): void {
  const loose = logVolume.findIndex((value) => -value < 1e-3 * leastCompression);
  if (loose < 0) return;
  const reason =
    `the grains that began at ${placeOf(body, loose)} have lost their pressure, and the model ` +
    `cannot let them part; press on the surface harder, and let no wall draw back from them`;
  throw new SolveError(reason, { time });
}

/** Warns of what the last step has shown. `last` is the length of its last increment. */
export function checkProgress(
  wall: MovingWall,
  totals: Readonly<Record<string, number>>,
  { time, last, wallSpeed }: Readonly<Record<"time" | "last" | "wallSpeed", number>>,
  warnings: Warnings,
): void {
  wall.checkFlow(totals, warnings);
  const longest = wall.spacing / 15 / wallSpeed;
  if (last > longest * (1 + 1e-9)) {
    warnings.add(
      "wall step",
      () =>
        `a wall moves ${formatNumber(wallSpeed * last, 3)} in a step, over 1/15 of a cell, which ` +
        `lowers its force; take a step below ${formatNumber(longest, 3)}`,
    );
  }
  const lowest = totals.minFluidity / totals.maxFluidity;
  if (lowest < -1e-8 && totals.inertialNumber > 1e-12) {
    warnings.add(
      "negative",
      () =>
        `the fluidity fell to ${formatNumber(lowest, 2)} of its largest value at ` +
        `t = ${formatNumber(time)}; cells of a grain diameter or less keep it positive`,
    );
  }
}

/** The failure of a run whose flow has ruined a cell. */
export function distorted(body: Body, cell: number, time: number): SolveError {
  const reason =
    `the mesh moves with the grains, and the flow has distorted the cell that began at ` +
    `${placeOf(body, cell)}; end earlier, as only flow out of the plane or along a tie can last`;
  return new SolveError(reason, { time });
}

/** Watches the mesh, which moves with the grains. */
export class Distortion {
  /** The weight of each Gauss point at the start, and the size of the shape gradients in each cell. */
  private readonly volumes: number[] = [];
  private readonly slopes: number[] = [];
  /** Cells in a tied direction can shear for ever without harm. */
  private readonly mayShear: boolean;

  constructor(
    body: Body,
    private readonly cells: Quadrature,
  ) {
    this.mayShear = body.image.some((image, point) => image !== point);
    cells.forEach(({ weights, gradients }) => {
      this.volumes.push(...weights);
      this.slopes.push(gradients.reduce((sum, slope) => sum + slope * slope, 0));
    });
  }

  /** The first cell that is pinched to a third at one Gauss point, or sheared flat, or −1. */
  worstCell(): number {
    let found = -1;
    this.cells.forEach(({ cell, weights, gradients }) => {
      let squares = 0;
      for (let k = 0; k < gradients.length; k++) squares += gradients[k] * gradients[k];
      let [least, most] = [Infinity, 0];
      for (let q = 0; q < weights.length - 1; q++) {
        const ratio = weights[q] / this.volumes[cell * weights.length + q];
        least = Math.min(least, ratio);
        most = Math.max(most, ratio);
      }
      const flat = !this.mayShear && squares > 9 * this.slopes[cell];
      if (found < 0 && (least < most / 3 || flat)) found = cell;
    });
    return found;
  }
}
