import { InputError } from "@np/core";
import {
  formatPath,
  formatPoint,
  requireChoice,
  requireKnownKeys,
  requirePositive,
  requireVector,
} from "@np/core/options";
import type { PointSet } from "@np/core/points";
import { SolveError, type OptionPath } from "@np/core";
import type { Obstacle, ObstacleCoordinate } from "../api.js";
import type { Layout } from "../layout.js";

/** A rigid disc, ball or half-space on a prescribed path. */
export class RigidObstacle {
  /** The total force that it put on the body at the last evaluation, and where it then was. */
  readonly force: number[];
  place: number[];
  readonly start: readonly number[];
  /** Multiplies each point's spring. */
  readonly stiffness: number;
  private readonly route: readonly ObstacleCoordinate[];
  private readonly routePath: OptionPath;
  private readonly radius: number = 0;
  private readonly normal?: number[];
  private readonly largestSize: number;
  /** Per point, the distance at which it touches: half its size, or its starting distance if less. */
  private readonly reach: Float64Array;

  /** `sizes` and `springs` are per point. */
  constructor(
    obstacle: Obstacle,
    path: OptionPath,
    private readonly domain: PointSet,
    private readonly layout: Layout,
    sizes: Float64Array,
    private readonly springs: Float64Array,
  ) {
    const { dimension } = domain;
    requireChoice(obstacle?.type, [dimension === 2 ? "disc" : "ball", "plane"], [...path, "type"]);
    if (obstacle.type !== "plane") {
      requireKnownKeys(obstacle, ["type", "centre", "radius", "stiffness"], path);
      this.radius = requirePositive(obstacle.radius, [...path, "radius"]);
      [this.route, this.routePath] = [obstacle.centre, [...path, "centre"]];
    } else {
      requireKnownKeys(obstacle, ["type", "point", "normal", "stiffness"], path);
      const normal = requireVector(obstacle.normal, dimension, [...path, "normal"]);
      const length = Math.hypot(...normal);
      if (length === 0)
        throw new InputError("is zero; point it towards the body", [...path, "normal"]);
      this.normal = normal.map((part) => part / length);
      [this.route, this.routePath] = [obstacle.point, [...path, "point"]];
    }
    this.stiffness = requirePositive(obstacle.stiffness ?? 1, [...path, "stiffness"]);
    this.start = this.place = requireVector(
      this.route?.map?.((part) => at(part, 0)),
      dimension,
      this.routePath,
    );
    this.force = this.place.map(() => 0);

    this.largestSize = sizes.reduce((a, b) => Math.max(a, b));
    const still = new Float64Array(layout.size);
    // The centre of a flat or pointed cell is nearer to its face than half its size.
    this.reach = sizes.map((size, point) => Math.min(size / 2, this.distance(still, point, [])));
    const buried = this.reach.findIndex((reach, point) => reach < -1e-6 * sizes[point]);
    if (buried >= 0) {
      const where = formatPoint(
        domain.coordinates.subarray(buried * dimension, (buried + 1) * dimension),
      );
      const mend = this.normal ? "move it clear, or turn its normal round" : "move it clear";
      throw new InputError(`starts inside the body, at the point ${where}; ${mend}`, path);
    }
  }

  /** Whether its path depends on time. */
  get moves(): boolean {
    return this.route.some((part) => typeof part === "function");
  }

  /** How far it is at time t from where it was at the last evaluation. */
  travel(t: number): number {
    return Math.hypot(...this.placeAt(t).map((x, axis) => x - this.place[axis]));
  }

  private placeAt(t: number): number[] {
    const place = this.route.map((part) => at(part, t));
    if (place.every(Number.isFinite)) return place;
    throw new SolveError(
      `${formatPath(this.routePath)} is ${formatPoint(place)}; it must stay finite`,
      { time: t },
    );
  }

  /** Adds the forces on the points that touch it to `out`, and returns their energy. */
  addForces(out: Float64Array, displacement: Float64Array, t: number): number {
    const { layout, force, springs } = this;
    const direction = force.fill(0).map(() => 0);
    this.place = this.placeAt(t);
    let energy = 0;
    // A look along one axis rules most points out.
    const { dimension, coordinates } = this.domain;
    const reach = this.normal ? Infinity : this.radius + this.largestSize / 2;
    const [centre] = this.place;
    for (let point = 0; point < springs.length; point++) {
      if (
        Math.abs(coordinates[point * dimension] + displacement[layout.index(point, 0)] - centre) >
        reach
      )
        continue;
      const overlap = this.reach[point] - this.distance(displacement, point, direction);
      if (!(overlap > 0)) continue;
      const push = this.stiffness * springs[point] * overlap;
      const length = Math.sqrt(direction.reduce((sum, part) => sum + part * part, 0)) || 1;
      energy += 0.5 * push * overlap;
      for (let axis = 0; axis < force.length; axis++) {
        out[layout.index(point, axis)] += (push * direction[axis]) / length;
        force[axis] += (push * direction[axis]) / length;
      }
    }
    return energy;
  }

  /** The distance from the surface to a point, and the way out. */
  private distance(displacement: Float64Array, point: number, direction: number[]): number {
    const { dimension, coordinates } = this.domain;
    const { normal, place } = this;
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const offset =
        coordinates[point * dimension + axis] +
        displacement[this.layout.index(point, axis)] -
        place[axis];
      direction[axis] = normal ? normal[axis] : offset;
      sum += offset * direction[axis];
    }
    return normal ? sum : Math.sqrt(sum) - this.radius;
  }
}

function at(part: ObstacleCoordinate, t: number): number {
  return typeof part === "function" ? part(t) : part;
}
