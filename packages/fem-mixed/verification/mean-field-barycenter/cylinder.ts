import { barycenter } from "@np/fem-mixed";
import { meshBox } from "@np/core/generators";
import { periodicImages, type Mesh } from "@np/core/mesh";
import { memo, pick, type Measure } from "@np/verify";
import {
  converged,
  covariance,
  inputMass,
  mean,
  methodOf,
  type Params,
  type Profile,
} from "./common.js";

const inputs: Profile[] = [
  ([x, y, z]) => Math.exp(-20 * (x * x + (y + 1) ** 2 + 2 * z * z + 2 * x * z)),
  ([x, y, z]) => Math.exp(-20 * ((x - 1) ** 2 + 2 * y * y + z * z)),
  ([x, y, z]) => Math.exp(-20 * (2 * x * x + (y - 1) ** 2 + z * z - 2 * x * z)),
];

/** A sheet of curved quadrilaterals, rolled up and joined at the angle ±π. */
function cylinder([around, along]: number[]): Mesh {
  const sheet = meshBox({
    box: [
      [-Math.PI, -1],
      [Math.PI, 1],
    ],
    cells: [around, along],
    element: "quad9",
  });
  const images = periodicImages(sheet, [0]);
  const coordinates = Float64Array.from(
    [...images.keys()].flatMap((n) => {
      const [angle, z] = sheet.coordinates.subarray(2 * n);
      return [Math.cos(angle), Math.sin(angle), z];
    }),
  );
  const cells = sheet.cells.map(({ type, nodes }) => ({
    type,
    nodes: nodes.map((n) => images[n]),
  }));
  return { dimension: 3, coordinates, cells, groups: [] };
}

const angle: Profile = ([x, y]) => Math.atan2(y, x);

const solve = memo((params: Params & { normalise?: boolean }) => {
  const options = { domain: cylinder(params.mesh), inputs, normalize: params.normalise };
  if (params.normalise)
    return converged(barycenter({ ...options, method: methodOf(params, 1e-4) }));
  // Only the inputs are measured, so the least work in time will do.
  return barycenter({
    ...options,
    method: {
      degree: params.k,
      timeCells: 1,
      checkMasses: false,
      maxIterations: 1,
      start: "inputs",
    },
  });
});

export const measure: Measure<Params> = ({ params, quantity }) => {
  const solution = solve(params);
  const quantities = {
    "input mass of rho_1": () => inputMass(solution, 0),
    "input mass of rho_2": () => inputMass(solution, 1),
    "input mass of rho_3": () => inputMass(solution, 2),
    J: () => solution.diagnostics.cost,
    "mean angle": () => mean(solution, angle),
    "covariance of angle and z": () => covariance(solution, angle, (x) => x[2]),
  };
  return pick(quantities, quantity)();
};
