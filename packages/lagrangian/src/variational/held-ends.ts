import type { Flow } from "../flow/api.js";
import type { MovingMesh } from "../simplex/moving-mesh.js";

/**
 * Lets go of each held end of a line once its waiting time is over. The end's speed is estimated
 * by B(kh) = ρ₀(Xₖ)ᵐ⁻¹/(Xₖ − X₀) · ((Xₖ − X₀)/(xₖ − x₀))ᵐ from its k-th neighbour. While the end
 * waits B tends to 0 with the distance, so it moves once B(2h) ≤ B(h).
 */
export function releaseEnds(mesh: MovingMesh, flow: Flow, exponent: number): void {
  const { x, start, held, frontNodes, inwards } = mesh;
  frontNodes.forEach((end, k) => {
    if (!held[end] || x[end] !== start[end]) return;
    const speed = (node: number): number => {
      const depth = Math.abs(start[node] - start[end]);
      const squeeze = depth / Math.abs(x[node] - x[end]);
      return (flow.initial([start[node]]) ** (exponent - 1) / depth) * squeeze ** exponent;
    };
    if (speed(end + 2 * inwards[k]) > speed(end + inwards[k])) return;
    held[end] = 0;
    mesh.rest[1] = 1;
  });
}
