import { requireKnownKeys, requirePositive } from "@np/core/options";
import { AXES } from "@np/core/points";
import type { PeridynamicsOptions } from "../api.js";
import { pointSizes, type BondRules, type BondStore } from "../bonds/bond-store.js";
import type { SolidWorkspace } from "../vectors.js";
import { RigidObstacle } from "./obstacle.js";
import { Repulsion } from "./repulsion.js";

/** A contact spring as a share of a cell's own, E V / size²: firm, at little cost to the step. */
const SPRING_SHARE = 0.25;

/** What the lists and positions take per point, counted in 3D vectors. */
export const CONTACT_VECTORS = 15;

/** Whether points repel each other. */
export function repels({ contact, bodies = [], obstacles = [] }: PeridynamicsOptions): boolean {
  return contact === undefined ? bodies.length + obstacles.length > 0 : contact !== false;
}

/** The forces between points that touch, and between points and obstacles. */
export class Contact {
  /** Energy in the springs at the last evaluation. */
  energy = 0;
  readonly obstacles: readonly RigidObstacle[];
  /** The most that the springs add to the square of a frequency. */
  readonly squaredFrequency: number;
  private readonly repulsion?: Repulsion;
  private last: { place: number[]; force: number[] }[] = [];

  constructor(
    options: PeridynamicsOptions,
    { domain, section, phases, halo }: BondRules,
    store: BondStore,
    workspace: SolidWorkspace,
  ) {
    const settings = typeof options.contact === "object" ? options.contact : {};
    requireKnownKeys(settings, ["distance", "stiffness"], ["contact"]);
    const sizes = pointSizes(domain);
    let rate = 0;
    const springs = sizes.map((size, point) => {
      const { youngsModulus, density } = phases.material(phases.of[point]);
      rate = Math.max(rate, (SPRING_SHARE * youngsModulus) / (density * size * size));
      return (SPRING_SHARE * youngsModulus * domain.volumes[point] * section.depth) / (size * size);
    });
    rate = halo.ranks.max(rate);
    // An obstacle does not give way, so a point meets it with only its own half of a spring.
    const halves = springs.map((spring) => 2 * spring);
    this.obstacles = (options.obstacles ?? []).map(
      (obstacle, k) =>
        new RigidObstacle(obstacle, ["obstacles", k], domain, store.layout, sizes, halves),
    );
    this.squaredFrequency =
      2 * rate * Math.max(0, ...this.obstacles.map(({ stiffness }) => stiffness));
    if (!repels(options)) return;
    const { distance, stiffness = 1 } = settings;
    requirePositive(stiffness, ["contact", "stiffness"]);
    const distances =
      distance === undefined
        ? sizes
        : sizes.map(() => requirePositive(distance, ["contact", "distance"]));
    this.repulsion = new Repulsion(
      halo,
      distances,
      springs.map((spring) => stiffness * spring),
      store,
      workspace,
    );
    this.squaredFrequency += 4 * rate * stiffness;
  }

  addForces(out: Float64Array, displacement: Float64Array, t: number): void {
    this.energy = this.repulsion?.addForces(out, displacement) ?? 0;
    for (const obstacle of this.obstacles) this.energy += obstacle.addForces(out, displacement, t);
  }

  /** The work that moving the obstacles took since the last call, by the trapezoidal rule. */
  work(): number {
    let work = 0;
    this.last = this.obstacles.map(({ place, force }, k) => {
      const before = this.last.at(k) ?? { place, force };
      force.forEach(
        (part, axis) =>
          (work += 0.5 * (part + before.force[axis]) * (place[axis] - before.place[axis])),
      );
      return { place, force: [...force] };
    });
    return work;
  }

  diagnostics(): Record<string, number> {
    const forces = this.obstacles.flatMap(({ force }, k) =>
      force.map((part, axis) => [`obstacle${k}Force${AXES[axis].toUpperCase()}`, part] as const),
    );
    return { contactEnergy: this.energy, ...Object.fromEntries(forces) };
  }
}
