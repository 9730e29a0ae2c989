import type { Flow } from "../flow/api.js";
import type { SimplexMesh } from "../simplex/simplex-mesh.js";

/**
 * Equation (3.46) of Liu and Wang: each node's starting density, thinned as the cells around it have
 * grown. It is 0 on the front, and the mean of those cells where the front has landed on a wall.
 */
export function nodalDensity(flow: Flow, mesh: SimplexMesh, masses: Float64Array): Float64Array {
  const { geometry, startVolumes, x, start, front, held, dimension: d } = mesh;
  const [before, now, mass] = [0, 1, 2].map(() => new Float64Array(front.length));
  geometry.nodes.forEach((node, k) => {
    const cell = Math.floor(k / geometry.size);
    before[node] += startVolumes[cell];
    now[node] += geometry.volumes[cell];
    mass[node] += masses[cell];
  });
  return now.map((volume, node) => {
    const from = Array.from(start.subarray(node * d, (node + 1) * d));
    if (!front[node]) return (flow.initial(from) * before[node]) / volume;
    const hasLanded = from.some((v, i) => held[node * d + i] && x[node * d + i] !== v);
    return hasLanded ? mass[node] / volume : 0;
  });
}
