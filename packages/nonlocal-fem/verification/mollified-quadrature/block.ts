// What the paper's tables share: polynomial solutions on a rectangle or a brick, with δ = 0.2.
import { cellQuadrature, functionSpace, integrate } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import { cellShapes, secondOrderMesh } from "@np/core/mesh";
import type { CellType, Mesh, Point } from "@np/core/mesh";
import { prepareNonlocalDiffusion, type MollifiedMethod } from "@np/nonlocal-fem";
import type { NonlocalData, NonlocalProblem } from "@np/nonlocal-fem";
import { memo, type Measure } from "@np/verify";

export const HORIZON = 0.2;
export const CORNER = [0.6, 0.4, 0.4];

export interface Setting {
  element: CellType | "mixed-linear" | "mixed-quadratic";
  h: number;
  epsilon: number;
  Lmax: number;
  /** The tables have a layer of exactly δ. */
  layer?: number;
  form?: MollifiedMethod["form"];
}

/** The box widened by `margin`. Squares are cut from the upper left to the lower right. */
export function block(element: CellType, spacing: number, margin: number = 0): Mesh {
  const high = CORNER.slice(0, cellShapes[element].dimension).map((x) => x + margin);
  const mesh = meshBox({ box: [high.map((x) => -x), high], spacing, element });
  if (!element.startsWith("tri")) return mesh;
  return { ...mesh, coordinates: mesh.coordinates.map((x, k) => (k % 2 ? x : -x)), groups: [] };
}

/** A chequerboard of whole squares and of squares cut in two. */
export function mixed(h: number): Mesh {
  const squares = block("quad4", h);
  const across = Math.round((2 * CORNER[0]) / h);
  const [quads, triangles]: number[][] = [[], []];
  const { nodes } = squares.cells[0];
  for (let cell = 0; 4 * cell < nodes.length; cell++) {
    const [a, b, c, d] = nodes.subarray(4 * cell, 4 * cell + 4);
    if ((cell + Math.floor(cell / across)) % 2) quads.push(a, b, c, d);
    else triangles.push(a, b, d, b, c, d);
  }
  const cells = [
    { type: "quad4", nodes: Int32Array.from(quads) },
    { type: "tri3", nodes: Int32Array.from(triangles) },
  ] as const;
  return { ...squares, cells, groups: [] };
}

function meshOf({ element, h }: Setting): Mesh {
  if (element === "mixed-linear") return mixed(h);
  if (element === "mixed-quadratic") return secondOrderMesh(mixed(h), { serendipity: true });
  return block(element, h);
}

export function prepare(setting: Setting, more: Partial<MollifiedMethod> = {}): NonlocalProblem {
  const { epsilon: width, Lmax: levels, layer: thickness = HORIZON, form } = setting;
  return prepareNonlocalDiffusion({
    domain: meshOf(setting),
    horizon: HORIZON,
    layer: { thickness },
    method: { name: "mollified", width, levels, form, tolerance: 1e-13, ...more },
  });
}

function sumOfPowers(x: Point, power: number): number {
  let sum = 0;
  for (const value of x) {
    let term = 1;
    for (let k = 0; k < power; k++) term *= value;
    sum += term;
  }
  return sum;
}

/** u = Σ xᵢᵖ, or 1 + x + y for p = 1, with its source under the sharp kernel. */
export function polynomial(
  power: number,
): Record<"exact" | "source", (x: Point) => number> & NonlocalData {
  const exact = (x: Point): number => sumOfPowers(x, power) + +(power === 1);
  const source = (x: Point): number =>
    -power * (power - 1) * sumOfPowers(x, power - 2) -
    (power === 4 ? (x.length === 2 ? 2 : 18 / 7) * HORIZON ** 2 : 0);
  return { exact, source, boundary: [{ region: "layer", value: exact }] };
}

/** The paper's norm: over the domain and the layer, with the rule of the assembly. */
export function wholeError(mesh: Mesh, values: Float64Array, exact: (x: Point) => number): number {
  const cells = cellQuadrature(functionSpace(mesh), { degree: 5 });
  return Math.sqrt(integrate(cells, (x, u) => (u - exact(x)) ** 2, values));
}

const error = memo((setting: Setting, power: number) => {
  const problem = prepare(setting);
  const { exact, ...data } = polynomial(power);
  return wholeError(problem.meshWithLayer, problem.solve(data).values, exact);
});

export function l2Error(
  { element, h, epsilon, Lmax, layer, form }: Setting,
  power: number,
): number {
  // Rounding lets a level that is worked out meet the same level in the table.
  return error({ element, h, epsilon: +epsilon.toPrecision(12), Lmax, layer, form }, power);
}

/** The rows of a table of errors and orders, in which ε shrinks by a third as h halves. */
export function refinement(power: number): Measure<Setting> {
  return ({ params, quantity }) => {
    const finer = { ...params, h: params.h / 2, epsilon: (params.epsilon * 2) / 3 };
    const finest = quantity === "l2Error" ? params : finer;
    // These are for information. They have no FFT, and the finest matrix takes over 10 GB.
    if (params.element === "mixed-quadratic" && finest.h < 0.02) return undefined;
    const coarse = l2Error(params, power);
    return quantity === "l2Error" ? coarse : Math.log2(coarse / l2Error(finer, power));
  };
}
