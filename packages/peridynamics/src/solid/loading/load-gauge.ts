import type { Body } from "../body.js";

const sum = (values: ArrayLike<number>): number => Array.from(values).reduce((a, b) => a + b, 0);

/**
 * Returns the `load` and `displacement` of what drives a body: the first prescribed component that
 * moves, else the first obstacle that does, else the first load that varies in time, else the
 * first load. Both count along the way it has moved.
 */
export function loadGauge({
  constraints,
  loads,
  contact,
  displacement,
  force,
}: Body): () => Record<string, number> {
  // Point by point, so that two ends pulled apart do not cancel.
  const along = (indices: Int32Array, forceOn: (k: number) => number): Record<string, number> => ({
    load: sum(Array.from(indices, (index, k) => (displacement[index] < 0 ? -1 : 1) * forceOn(k))),
    displacement:
      sum(Array.from(indices, (index) => Math.abs(displacement[index]))) / indices.length,
  });
  const driven = constraints.driven();
  if (driven) return () => along(driven, (k) => -force[driven[k]]);
  const obstacle = contact?.obstacles.find(({ moves }) => moves);
  if (obstacle) {
    return () => {
      const moved = obstacle.place.map((x, axis) => x - obstacle.start[axis]);
      const distance = Math.hypot(...moved);
      return {
        load: sum(moved.map((part, axis) => part * obstacle.force[axis])) / (distance || 1),
        displacement: distance,
      };
    };
  }
  const load = loads.find(({ steady }) => !steady) ?? loads.at(0);
  return () => (load ? along(load.indices, (k) => load.forces[k]) : {});
}
