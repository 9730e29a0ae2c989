// What the paper's tables share: polynomial solutions on a rectangle or a brick, with δ = 0.2.
import { cellQuadrature, functionSpace, integrate } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import { cellShapes, refineMesh, secondOrderMesh } from "@np/core/mesh";
import type { CellType, Mesh, Point } from "@np/core/mesh";
import { prepareNonlocalDiffusion, type MollifiedOptions } from "@np/nonlocal-fem";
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
  form?: MollifiedOptions["form"];
}

/** The box widened by `margin`. Squares are cut from the upper left to the lower right. */
export function block(element: CellType, spacing: number, margin: number = 0): Mesh {
  const high = CORNER.slice(0, cellShapes[element].dimension).map((x) => x + margin);
  const mesh = meshBox({ box: [high.map((x) => -x), high], spacing, element });
  if (!element.startsWith("tri")) return mesh;
  return { ...mesh, coordinates: mesh.coordinates.map((x, k) => (k % 2 ? x : -x)), groups: [] };
}

/** Squares of 0.1, layer included, of which every fifth is cut in two; then refined uniformly. */
function mixed(h: number): Mesh {
  const squares = block("quad4", 0.1, HORIZON);
  const [quads, triangles]: number[][] = [[], []];
  for (let at = 0, { nodes } = squares.cells[0]; at < nodes.length; at += 4) {
    const [a, b, c, d] = nodes.subarray(at, at + 4);
    if ((at / 4) % 5) quads.push(a, b, c, d);
    else triangles.push(a, b, d, b, c, d);
  }
  const cells = [
    { type: "quad4", nodes: Int32Array.from(quads) },
    { type: "tri3", nodes: Int32Array.from(triangles) },
  ] as const;
  return refineMesh({ ...squares, cells, groups: [] }, Math.round(Math.log2(0.1 / h)));
}

export function prepare(setting: Setting, more: Partial<MollifiedOptions> = {}): NonlocalProblem {
  const { element, h, epsilon: width, Lmax: levels, layer: thickness = HORIZON, form } = setting;
  const method = { name: "mollified", width, levels, form, tolerance: 1e-13, ...more } as const;
  if (element !== "mixed-linear" && element !== "mixed-quadratic") {
    const domain = block(element, h);
    return prepareNonlocalDiffusion({ domain, horizon: HORIZON, layer: { thickness }, method });
  }
  return prepareNonlocalDiffusion({
    domain:
      element === "mixed-linear" ? mixed(h) : secondOrderMesh(mixed(h), { serendipity: true }),
    horizon: HORIZON,
    layer: { region: (x) => x.some((value, a) => Math.abs(value) > CORNER[a]) },
    method,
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

const errors = memo((setting: Setting, powers: readonly number[]) => {
  const problem = prepare(setting);
  return powers.map((power) => {
    const { exact, ...data } = polynomial(power);
    return wholeError(problem.meshWithLayer, problem.solve(data).values, exact);
  });
});

export function l2Error(
  { element, h, epsilon, Lmax, layer, form }: Setting,
  power: number,
): number {
  // Rounding lets a level that is worked out meet the same level in the table.
  const setting = { element, h, epsilon: +epsilon.toPrecision(12), Lmax, layer, form };
  // A mixed mesh has no FFT, so its matrix serves the cubic and the quartic at once.
  const powers = element.startsWith("mixed") ? [3, 4] : [power];
  return errors(setting, powers)[powers.indexOf(power)];
}

/** The rows of a table of errors and orders, in which ε shrinks by a third as h halves. */
export function refinement(power: number): Measure<Setting> {
  return ({ params, quantity }) => {
    const finer = { ...params, h: params.h / 2, epsilon: (params.epsilon * 2) / 3 };
    const finest = quantity === "l2Error" ? params : finer;
    // These are for information, and their matrices take gigabytes.
    if (params.element === "mixed-quadratic" && finest.h < 0.02) return undefined;
    const error = l2Error(params, power);
    return quantity === "l2Error" ? error : Math.log2(error / l2Error(finer, power));
  };
}
