import { InputError } from "@np/core";
import { dense, symmetricEigen } from "@np/core/dense";
import type { Constraint } from "@np/core/elements";
import { bounds, readPoint } from "@np/core/mesh";
import { finiteValue, isSteady } from "@np/core/options";
import { nonNegativeValue } from "../../boundary/values.js";
import type { Body } from "../body.js";
import { axisTest, type Conditions, type Drive, type Given } from "../conditions.js";
import type { BedState, Increment } from "./state.js";

/** The two Gauss points of a step lie this share of it from its middle. */
const GAUSS = 0.5 / Math.sqrt(3);

/**
 * The kinematics of the points: what the walls and the ties prescribe, and how a motion goes on.
 * Where walls turn in 3D, rates are those of the radius and the angle, so that a guess stays on its
 * circle: one along the tangent would strain the grains far more than their weight does.
 */
export class Motion {
  /** Prescribed displacements, then prescribed fluidities, then ties. */
  readonly constraints: Constraint[] = [];
  /** The points that a wall may move. */
  readonly moving: Set<number> = new Set();
  /** Walls turn about an axis. */
  readonly turns: boolean;
  private readonly polar: boolean;
  private readonly onAxis: (point: number) => boolean;
  private readonly x: number[] = [];

  constructor(
    private readonly body: Body,
    private readonly conditions: Conditions,
    private readonly state: BedState,
    private readonly components: number,
  ) {
    const { drives, fluidity } = conditions;
    this.onAxis = axisTest(body);
    const still = { value: 0, path: [], rate: true, turning: false };
    for (let point = 0; point < body.space.size; point++)
      if (this.onAxis(point)) drives.set(3 * point, still);
    for (const [key, drive] of drives) {
      const point = Math.floor(key / 3);
      this.constraints.push({ unknown: point * components + (key % 3) });
      if (!isSteady(drive.value) || (drive.rate && this.read(drive, point, 0) !== 0))
        this.moving.add(point);
    }
    for (const point of fluidity.keys()) this.constraints.push({ unknown: 4 * point + 3 });
    body.image.forEach((image, point) => this.tie(point, image, body.turn[point]));
    this.turns = body.axisymmetric || [...drives.values()].some(({ turning }) => turning);
    this.polar = this.turns && !body.axisymmetric;
    this.requireSupport();
  }

  /** Writes the constraints' values for a step from `time`, or with `dt` 0 for the consolidation. */
  prescribe(values: Float64Array, time: number, dt: number): number {
    let [k, travel] = [0, 0];
    for (const [key, drive] of this.conditions.drives) {
      const [point, axis] = [Math.floor(key / 3), key % 3];
      let change = this.advance(drive, point, time, dt);
      const x = this.position(point, 0);
      const around = this.body.axisymmetric && axis === 2;
      if (around && !drive.turning) change = this.onAxis(point) ? 0 : change / x;
      else if (drive.turning && !around) change = turned(x, this.position(point, 1), change, axis);
      values[k++] = change;
      travel = Math.max(travel, Math.abs(around ? change * x : change));
    }
    for (const [point, { value, path }] of this.conditions.fluidity) {
      const x = readPoint(this.x, this.body.mesh, point);
      values[k++] = dt && nonNegativeValue(value, x, time + dt, path);
    }
    return travel;
  }

  /** Guesses an increment by going on at the last rates. */
  extrapolate({ values, dt }: Increment): void {
    const { components } = this;
    const { rate, fluidity } = this.state;
    for (let point = 0; point < fluidity.length; point++) {
      const at = point * components;
      for (let c = 0; c < 3; c++) values[at + c] = dt * rate[3 * point + c];
      if (components > 3) values[at + 3] = fluidity[point];
      if (!this.polar) continue;
      const [x, y] = [this.position(point, 0), this.position(point, 1)];
      const [growth, angle] = [values[at], values[at + 1]];
      values[at] = growth * x + (1 + growth) * turned(x, y, angle, 0);
      values[at + 1] = growth * y + (1 + growth) * turned(x, y, angle, 1);
    }
  }

  /** Adds a solved increment to the state, and takes the rates from it if `measure` is set. */
  commit({ values, dt }: Increment, measure: boolean): void {
    const { components } = this;
    const { displacement, rate, fluidity } = this.state;
    for (let point = 0; point < fluidity.length; point++) {
      const at = point * components;
      for (let c = 0; measure && c < 3; c++) rate[3 * point + c] = values[at + c] / dt;
      if (measure && this.polar) {
        const [x, y] = [this.position(point, 0), this.position(point, 1)];
        const square = x * x + y * y || Infinity;
        const out = (x * values[at] + y * values[at + 1]) / square;
        const round = (x * values[at + 1] - y * values[at]) / square;
        rate[3 * point] = Math.expm1(Math.log1p(out * (2 + out) + round * round) / 2) / dt;
        rate[3 * point + 1] = Math.atan2(round, 1 + out) / dt;
      }
      for (let c = 0; c < 3; c++) displacement[3 * point + c] += values[at + c];
      if (components > 3) fluidity[point] = values[at + 3];
    }
  }

  /** Writes the velocity of each point, with three components. */
  velocity(out: Float64Array): Float64Array {
    const { rate } = this.state;
    out.set(rate);
    for (let point = 0, at = 0; this.turns && at < out.length; point++, at += 3) {
      const [x, y] = [this.position(point, 0), this.position(point, 1)];
      if (!this.polar) out[at + 2] *= x;
      else {
        out[at] = rate[at] * x - rate[at + 1] * y;
        out[at + 1] = rate[at] * y + rate[at + 1] * x;
      }
    }
    return out;
  }

  /** Whether nothing that is prescribed moved in the last increment. */
  get wallsRest(): boolean {
    return [...this.conditions.drives.keys()].every((key) => this.state.rate[key] === 0);
  }

  /** A coordinate of a point in the last state. */
  position(point: number, axis: number): number {
    const { coordinates, dimension } = this.body.mesh;
    return coordinates[point * dimension + axis] + this.state.displacement[3 * point + axis];
  }

  /** The speed that a unit of a point's rate stands for. */
  arm(point: number, component: number): number {
    if (this.polar && component < 2)
      return Math.hypot(this.position(point, 0), this.position(point, 1));
    return this.body.axisymmetric && component === 2 ? this.position(point, 0) : 1;
  }

  private read({ value, path }: Given, point: number, time: number): number {
    if (typeof value === "number") return value;
    return finiteValue(value, readPoint(this.x, this.body.mesh, point), time, path);
  }

  /** How much a prescribed length or angle grows in a step. */
  private advance(drive: Drive, point: number, time: number, dt: number): number {
    if (!drive.rate)
      return this.read(drive, point, time + dt) - (dt && this.read(drive, point, time));
    const early = this.read(drive, point, time + (0.5 - GAUSS) * dt);
    return (dt * (early + this.read(drive, point, time + (0.5 + GAUSS) * dt))) / 2;
  }

  private tie(point: number, image: number, angle: number): void {
    if (point === image && angle === 0) return;
    const [to, from] = [point * this.components, image * this.components];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let c = 0; c < this.components; c++) {
      const turns = angle !== 0 && c < 2;
      const terms: [number, number][] = [[from + c, turns ? cos : 1]];
      if (turns) terms.push([from + 1 - c, c ? sin : -sin]);
      this.constraints.push({ unknown: to + c, terms });
    }
  }

  /** Refuses conditions that leave the body free to move as a whole. */
  private requireSupport(): void {
    const { mesh, axisymmetric } = this.body;
    const [min, max] = bounds(mesh);
    const size = Math.hypot(...max.map((high, a) => high - min[a]));
    const modes = axisymmetric ? [1, 2] : mesh.dimension === 2 ? [0, 1, 2, 5] : [0, 1, 2, 3, 4, 5];
    const shape = (mode: number, unknown: number): number => {
      const [point, c] = [Math.floor(unknown / this.components), unknown % this.components];
      if (mode < 3 || c > 2 || c === mode - 3) return +(c === mode && c < 3);
      const other = 6 - mode - c;
      return (((c + 1) % 3 === other ? -1 : 1) * (this.position(point, other) - min[other])) / size;
    };
    const gram = dense(modes.length, modes.length);
    for (const { unknown, terms = [] } of this.constraints) {
      const misses = modes.map((mode) =>
        terms.reduce((miss, [other, by]) => miss - by * shape(mode, other), shape(mode, unknown)),
      );
      misses.forEach((a, i) =>
        misses.forEach((b, j) => (gram.value[i * modes.length + j] += a * b)),
      );
    }
    const { values, vectors } = symmetricEigen(gram);
    if (values[0] > 1e-13 * values[modes.length - 1]) return;
    const parts = modes.map((_, k) => Math.abs(vectors.value[k]));
    const mode = modes[parts.indexOf(Math.max(...parts))];
    const motion =
      axisymmetric && mode === 2
        ? "turn about the axis"
        : mode < 3
          ? `move along ${"xyz"[mode]}`
          : `turn about ${"xyz"[mode - 3]}`;
    const reason = `leaves the whole body free to ${motion}; prescribe that velocity on a wall`;
    throw new InputError(reason, ["boundary"]);
  }
}

/** A component of the displacement of (x, y) when it is turned about the origin. */
function turned(x: number, y: number, angle: number, axis: number): number {
  const [shortening, sin] = [2 * Math.sin(angle / 2) ** 2, Math.sin(angle)];
  return axis ? sin * x - shortening * y : -shortening * x - sin * y;
}
