import { grid, voxelise, type Shape } from "@np/core/points";
import { barycenter, type VoxelArray } from "@np/fem-mixed";
import { memo, type Measure } from "@np/verify";
import {
  converged,
  l1DistanceToAverage,
  methodOf,
  unitBox,
  type Params,
  type Profile,
} from "./common.js";

const BETA = 0.001;
const BLOCKS: Profile[] = [([x]) => (x > 1 / 8 && x < 3 / 8 ? 4 : 0), ([x]) => (x > 1 / 2 ? 2 : 0)];

function voxels(contains: Shape["contains"]): VoxelArray {
  const box: Shape["box"] = [
    [0, 0, 0],
    [1, 1, 1],
  ];
  const cells = [64, 64, 64];
  return { cells, values: voxelise({ box, contains }, grid({ box, cells })) };
}

/** A torus that lies flat, and a double torus that stands. */
function tori(): VoxelArray[] {
  const inRing = (u: number, v: number, w: number, radius: number, tube: number): boolean =>
    Math.hypot(Math.hypot(u, v) - radius, w) < tube;
  return [
    voxels(([x, y, z]) => inRing(x - 0.5, y - 0.5, z - 0.5, 0.28, 0.14)),
    voxels(([x, y, z]) => inRing(Math.abs(x - 0.5) - 0.19, z - 0.5, y - 0.5, 0.19, 0.11)),
  ];
}

const solve = memo((data: string, alpha: number, k: number = 4, mesh: number[] = [5, 5, 5, 1]) => {
  const inputs = data === "blocks" ? BLOCKS : tori();
  const method = methodOf({ k, mesh }, data === "blocks" ? 1e-5 : 5e-4);
  const solution = converged(
    barycenter({ domain: unitBox(mesh), inputs, normalize: true, alpha, beta: BETA, method }),
  );
  const { cost, mass } = solution.diagnostics;
  return { cost, mass, distance: l1DistanceToAverage(solution, 2) };
});

export const measure: Measure<
  Omit<Params, "alpha"> & { data: string; alpha: number | number[] }
> = ({ params, quantity }) => {
  const { data, alpha, k, mesh } = params;
  if (typeof alpha === "number")
    return solve(data, alpha, k, mesh)[quantity === "J" ? "cost" : "distance"];
  if (quantity !== "mass") return solve(data, 100).distance / solve(data, 0).distance;
  const masses = alpha.map((own) => solve(data, own).mass);
  return masses.reduce((worst, mass) => (Math.abs(mass - 1) > Math.abs(worst - 1) ? mass : worst));
};
