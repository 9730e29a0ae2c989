import type { Flow } from "../flow/api.js";
import { frontHead } from "../line/terms.js";
import type { MovingMesh } from "../simplex/moving-mesh.js";

/**
 * Lets go of each held end of a line once its waiting time is over. The end's speed is estimated
 * by B(kh), the slope of H′ between it and its k-th neighbour. While the end
 * waits B tends to 0 with the distance, so it moves once B(2h) ≤ B(h).
 */
export function releaseEnds(mesh: MovingMesh, flow: Flow): void {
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
