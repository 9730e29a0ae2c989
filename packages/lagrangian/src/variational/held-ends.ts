import { InputError } from "@np/core";
import type { Flow } from "../flow/api.js";
import { frontHead } from "../line/terms.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";

/** Holds each free end of a line, for `waiting: stride`. */
export function holdEnds({ frontNodes, inwards, front, held }: SimplexMesh, flow: Flow): void {
  const path = ["method", "waiting"];
  const { internal, speed, potential } = flow.energy;
  if (flow.dimension > 1 || !internal?.power || speed || potential)
    throw new InputError("stride needs a pressure κρᵐ alone, in one dimension; use none", path);
  frontNodes.forEach((end, k) => {
    if (front[end + inwards[k]] || held[end + inwards[k]])
      throw new InputError("stride needs two cells or more in each part of the support", path);
    held[end] = 1;
  });
}

/**
 * Lets go of each held end of a line once its waiting time is over. The end's speed is estimated
 * by B(kh), the slope of H′ between it and its k-th neighbour. While the end
 * waits B tends to 0 with the distance, so it moves once B(2h) ≤ B(h).
 */
export function releaseEnds(mesh: SimplexMesh, flow: Flow): void {
  const head = frontHead(flow);
  const { x, start, held, frontNodes, inwards } = mesh;
  frontNodes.forEach((end, k) => {
    if (!held[end] || x[end] !== start[end]) return;
    const speed = (node: number): number => {
      const width = Math.abs(x[node] - x[end]);
      return (
        head((flow.initial([start[node]]) * Math.abs(start[node] - start[end])) / width) / width
      );
    };
    if (speed(end + 2 * inwards[k]) > speed(end + inwards[k])) return;
    held[end] = 0;
    mesh.rest[1] = 1;
  });
}
