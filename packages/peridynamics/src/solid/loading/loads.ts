import type { PointSet } from "@np/core/points";
import type { PeridynamicsOptions } from "../api.js";
import type { BondRules } from "../bonds/bond-store.js";
import type { Layout } from "../layout.js";
import { components, Sampled, type Component } from "./components.js";
import { loadedAreas } from "./traction.js";

/** One component of a traction, force or body force. */
export class Load {
  /** The entries of a vector that it acts on. */
  readonly indices: Int32Array;
  /** The force on each, at the time it was last applied. */
  readonly forces: Float64Array;
  private readonly sampled: Sampled;
  private time = 0;

  /** `measures` turns the component's value into the force on each of the points. */
  constructor(
    component: Component,
    points: Int32Array,
    private readonly measures: Float64Array,
    domain: PointSet,
    layout: Layout,
  ) {
    this.sampled = new Sampled(component, domain, points);
    this.indices = points.map((point) => layout.index(point, component.axis));
    this.forces = measures.map((measure, k) => measure * this.sampled.start[k]);
  }

  /** Whether it is the same at all times. */
  get steady(): boolean {
    return this.sampled.steady;
  }

  /** Brings {@link forces} to a time. */
  update(t: number): void {
    const { forces, measures, sampled } = this;
    if (sampled.steady || t === this.time) return;
    for (let k = 0; k < forces.length; k++) forces[k] = measures[k] * sampled.at(k, t);
    this.time = t;
  }

  addTo(out: Float64Array, t: number): void {
    const { forces, indices } = this;
    this.update(t);
    for (let k = 0; k < indices.length; k++) out[indices[k]] += forces[k];
  }
}

/** Every load on a body, given the points of each entry of `boundary`. */
export function gatherLoads(
  { domain, boundary = [], bodyForce }: PeridynamicsOptions,
  regions: readonly Int32Array[],
  { section: { depth }, halo }: BondRules,
  layout: Layout,
): Load[] {
  const { dimension, volumes } = domain;
  const loads: Load[] = [];
  const add = (parts: Component[], points: Int32Array, measures: () => Float64Array): void => {
    const acting = parts.filter(({ value }) => value !== 0);
    if (!acting.length) return;
    const measured = measures();
    loads.push(...acting.map((part) => new Load(part, points, measured, domain, layout)));
  };

  const everywhere = new Int32Array(bodyForce === undefined ? 0 : volumes.length).map((_, k) => k);
  add(components(bodyForce, dimension, ["bodyForce"]), everywhere, () =>
    volumes.map((v) => v * depth),
  );
  boundary.forEach(({ region, traction, force }, entry) => {
    const points = regions[entry];
    const path = ["boundary", entry, "traction"];
    add(components(traction, dimension, path), points, () =>
      loadedAreas(domain, halo, region, points, path).map((area) => area * depth),
    );
    add(components(force, dimension, ["boundary", entry, "force"]), points, () => {
      const own = Float64Array.from(points, (point) => volumes[point]);
      const total = halo.ranks.exactSum(own);
      return own.map((volume) => volume / total);
    });
  });
  return loads;
}
