import type { Snapshot } from "@np/core";
import { cellField, pointField, type Field } from "@np/core/mesh";
import { pickFields } from "@np/core/stepping";
import { shareAmongTies, type Body } from "../body.js";
import { inertialRate, type Moduli } from "../material.js";
import type { MovingWall } from "../wall.js";
import type { Motion } from "./motion.js";
import { determinantExcess, SYMMETRIC } from "./point.js";
import { CELL, type BedState } from "./state.js";

/** The fields and the totals of a state. The space's mesh must be where the state has it. */
export class Results {
  private readonly velocity: Float64Array;
  /** Three per point: its share of the moving wall's area, times the outward normal. */
  private readonly normals: Float64Array;
  private readonly tensor = new Float64Array(9);

  constructor(
    private readonly body: Body,
    private readonly moduli: Moduli,
    private readonly state: BedState,
    private readonly motion: Motion,
    private readonly wall: MovingWall,
  ) {
    this.velocity = new Float64Array(state.rate.length);
    this.normals = new Float64Array(state.rate.length);
  }

  /** The mesh is the starting one, and `displacement` says where it has gone. */
  snapshot(time: number, names?: readonly string[]): Snapshot {
    const { body, state, motion } = this;
    const points = (value: (point: number) => number): Field =>
      pointField(state.fluidity.map((_, point) => value(point)));
    const cells = (slot: number): Field =>
      cellField(state.logVolume.map((_, cell) => state.means[CELL.size * cell + slot]));
    /** Around an axis, turns the third component from an angle to an arc, or a torque to a force. */
    const along = (vectors: Float64Array, power: number): Field => {
      for (let point = 0; body.axisymmetric && point < state.fluidity.length; point++)
        vectors[3 * point + 2] *=
          motion.position(point, 0) > 0 ? motion.position(point, 0) ** power : 0;
      return pointField(vectors, 3);
    };
    const reaction = (): Float64Array => shareAmongTies(state.reaction.slice(), body);
    const turning = {
      angularVelocity: () => points((point) => state.rate[3 * point + (body.axisymmetric ? 2 : 1)]),
      torque: (forces = reaction()) => points((point) => this.moment(forces, point)),
    };
    const fields = {
      velocity: () => pointField(motion.velocity(new Float64Array(state.rate.length)), 3),
      fluidity: () =>
        body.grains.local ? cells(CELL.fluidity) : pointField(state.fluidity.slice()),
      pressure: () => cellField(state.logVolume.map((value) => -this.moduli.bulkModulus * value)),
      stressRatio: () => cells(CELL.ratio),
      shearRate: () => cells(CELL.shearRate),
      stress: (): Field => ({
        location: "cell",
        components: 6,
        componentNames: ["xx", "yy", "zz", "xy", "yz", "xz"],
        values: state.means.filter((_, k) => k % CELL.size >= CELL.stress),
      }),
      displacement: () => along(state.displacement.slice(), 1),
      reaction: () => along(reaction(), -1),
      ...(motion.turns && turning),
    };
    return { time, mesh: body.mesh, fields: pickFields(fields, names) };
  }

  totals(): Record<string, number> {
    const { body, state, wall, motion } = this;
    // Grains may still creep along a wall that has stopped, which says nothing of its band or friction.
    const velocity = motion.wallsRest ? this.velocity.fill(0) : motion.velocity(this.velocity);
    let [minPressure, maxPressure, inertialNumber, maxStressRatio] = [Infinity, 0, 0, 0];
    state.logVolume.forEach((logVolume, cell) => {
      const pressure = -this.moduli.bulkModulus * logVolume;
      const shearRate = state.means[CELL.size * cell + CELL.shearRate];
      minPressure = Math.min(minPressure, pressure);
      maxPressure = Math.max(maxPressure, pressure);
      maxStressRatio = Math.max(maxStressRatio, state.means[CELL.size * cell + CELL.ratio]);
      inertialNumber = Math.max(inertialNumber, shearRate / inertialRate(body.grains, pressure));
    });
    return {
      ...(wall.exists && { ...this.onWall(velocity), bandWidth: wall.bandWidth(velocity) }),
      inertialNumber,
      maxStressRatio,
      minPressure,
      maxPressure,
      ...(!body.grains.local && {
        minFluidity: state.fluidity.reduce((a, b) => Math.min(a, b)),
        maxFluidity: state.fluidity.reduce((a, b) => Math.max(a, b)),
      }),
      plasticVolumeError: this.plasticVolumeError(),
    };
  }

  /** The moment about the axis of the force on a point. */
  private moment(forces: Float64Array, point: number): number {
    if (this.body.axisymmetric) return forces[3 * point + 2];
    const { motion } = this;
    return (
      motion.position(point, 0) * forces[3 * point + 1] -
      motion.position(point, 1) * forces[3 * point]
    );
  }

  /** The wall's shear force over its normal force, each weighted by its speed along itself. */
  private onWall(velocity: Float64Array): Record<string, number> {
    const { body, state, normals, wall, motion } = this;
    normals.fill(0);
    wall.quadrature.forEach(({ nodes, weights, values, normals: outward }) => {
      weights.forEach((area, q) =>
        nodes.forEach((node, n) =>
          outward[q].forEach(
            (part, a) => (normals[3 * node + a] += area * values[q * nodes.length + n] * part),
          ),
        ),
      );
    });
    // A wedge's wall goes on beyond its ties. With one facet's normal, the hoop stress would press on it.
    if (body.turn.some((angle) => angle !== 0)) shareAmongTies(normals, body);
    let [power, sliding, pressing, torque] = [0, 0, 0, 0];
    for (const point of wall.points) {
      const at = 3 * point;
      const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]) || Infinity;
      const arm = body.axisymmetric ? motion.position(point, 0) || Infinity : 1;
      let [work, push, approach, square] = [0, 0, 0, 0];
      for (let c = 0; c < 3; c++) {
        work += (state.force[at + c] / (c === 2 ? arm : 1)) * velocity[at + c];
        push -= (state.force[at + c] * normals[at + c]) / length;
        approach -= (velocity[at + c] * normals[at + c]) / length;
        square += velocity[at + c] ** 2;
      }
      power += work;
      sliding += work - push * approach;
      pressing += push * Math.sqrt(Math.max(0, square - approach ** 2));
      torque += this.moment(state.reaction, point);
    }
    const wallStressRatio = pressing > 0 ? sliding / pressing : 0;
    return { wallStressRatio, power, ...(motion.turns && { torque }) };
  }

  /** The largest |det Fᵖ − 1|. The history C has det(I + C) = (det Fᵖ)². */
  private plasticVolumeError(): number {
    const { tensor } = this;
    const { history } = this.state;
    let worst = 0;
    for (let at = 0; at < history.length; at += 6) {
      for (let k = 0; k < 9; k++) tensor[k] = history[at + SYMMETRIC[k]];
      worst = Math.max(worst, Math.abs(determinantExcess(tensor, 1)) / 2);
    }
    return worst;
  }
}
