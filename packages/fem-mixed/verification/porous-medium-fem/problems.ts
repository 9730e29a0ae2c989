import { run } from "@np/core";
import { cellQuadrature, functionSpace } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import { cellCentroids, readPoint, type Mesh, type Point } from "@np/core/mesh";
import { porousMediumFem, type PorousMediumFem } from "@np/fem-mixed";

export type MethodName = "log-density" | "mixed";

/** The self-similar solution (46) in the dimension of x, with the height s0 of its pressure. */
export function barenblatt(m: number, s0: number, x: Point, t: number): number {
  const d = x.length;
  const k = 1 / (m - 1 + 2 / d);
  const squared = x.reduce((sum, value) => sum + value * value, 0);
  const inner = s0 - (((k * (m - 1)) / (2 * d * m)) * squared) / (t + 1) ** ((2 * k) / d);
  return inner > 0 ? (t + 1) ** -k * inner ** (1 / (m - 1)) : 0;
}

/** The cube of a half-width, cut into equal cells. */
export function cube(dimension: number, half: number, cells: number): Mesh {
  const all = (value: number): number[] => new Array<number>(dimension).fill(value);
  return meshBox({ box: [all(-half), all(half)], cells: all(cells) });
}

/**
 * The square of a half-width in 42 staggered rows of Delaunay triangles, 3570 beside the paper's 3750.
 * The density of one cell where fronts meet depends on the mesh, and the targets are for such a one.
 */
export function triangles(half: number): Mesh {
  const rows = 42;
  const place = (index: number): number => half * ((2 * index) / rows - 1);
  const whole = Array.from({ length: rows + 1 }, (_, k) => k);
  const shifted = [0, ...whole.slice(1).map((k) => k - 0.5), rows];
  const [coordinates, nodes]: number[][] = [[], []];
  const starts = whole.map((line) => {
    const start = coordinates.length / 2;
    for (const index of line % 2 ? shifted : whole) coordinates.push(place(index), place(line));
    return start;
  });
  for (let row = 0; row < rows; row++) {
    const [plain, offset] =
      row % 2 ? [starts[row + 1], starts[row]] : [starts[row], starts[row + 1]];
    const add = (a: number, b: number, c: number): number =>
      row % 2 ? nodes.push(a, c, b) : nodes.push(a, b, c);
    for (const k of whole) {
      add(plain + k, offset + k + 1, offset + k);
      if (k < rows) add(plain + k, plain + k + 1, offset + k + 1);
    }
  }
  const cells = [{ type: "tri3", nodes: Int32Array.from(nodes) } as const];
  return { dimension: 2, coordinates: Float64Array.from(coordinates), cells, groups: [] };
}

/** The L2 error over the Gauss points within a distance of the origin. */
export function l2Error(
  simulation: PorousMediumFem,
  exact: (x: Point) => number,
  radius = Infinity,
): number {
  const { mesh, fields } = simulation.snapshot(["density"]);
  const { location, values: density } = fields.density;
  let total = 0;
  cellQuadrature(functionSpace(mesh), { degree: 5 }).forEach((at) => {
    const { cell, nodes, values, weights, positions } = at;
    positions.forEach((x, q) => {
      if (Math.hypot(...x) > radius) return;
      let value = location === "cell" ? density[cell] : 0;
      for (let n = 0; location === "point" && n < nodes.length; n++)
        value += density[nodes[n]] * values[q * nodes.length + n];
      total += weights[q] * (value - exact(x)) ** 2;
    });
  });
  return Math.sqrt(total);
}

/** The density of the point or the cell that is nearest to a place. */
export function densityNear(simulation: PorousMediumFem, place: Point): number {
  const { mesh, fields } = simulation.snapshot(["density"]);
  const { location, values } = fields.density;
  const nodes = location === "point" ? mesh : { ...mesh, coordinates: cellCentroids(mesh) };
  const distances = values.map((_, node) =>
    Math.hypot(...readPoint([], nodes, node).map((x, axis) => x - place[axis])),
  );
  return values[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}

/** Runs m = 3 with steps of 0.001, and notes the diagnostics and the density at a place at some times. */
export async function observe(
  method: MethodName,
  domain: Mesh,
  density: (x: Point) => number,
  place: Point,
  times: readonly number[],
): Promise<Map<number, Record<string, number>>> {
  const simulation = porousMediumFem({ exponent: 3, domain, initial: { density }, method });
  const seen = new Map<number, Record<string, number>>();
  for (const end of times) {
    await run(simulation, { end, step: 1e-3 });
    seen.set(end, { ...simulation.diagnostics(), density: densityNear(simulation, place) });
  }
  return seen;
}
