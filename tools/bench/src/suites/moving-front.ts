// The 2D Barenblatt solution with exponent 2 from t = 1 to 2: the time to a given L2 error on a mesh
// that follows the front, against a fixed mesh in FreeFem++. Both times run from making the mesh to
// the last step, on one core. On each side, cells and steps are chosen to just reach that error.
import type { Snapshot } from "@np/core";
import { cellMeasures, type Point } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { gaussRule, simplexRule } from "@np/core/quadrature";
import { barenblatt, porousMedium } from "@np/lagrangian";
import { fileURLToPath } from "node:url";
import { best, bestInTurn, milliseconds, runPeer, seconds } from "../measure.js";
import type { Benchmark, Figure } from "../measure.js";

const SCRIPT = fileURLToPath(new URL("../porous-medium/fixed-mesh.edp", import.meta.url));
const exact = barenblatt({ exponent: 2, dimension: 2, height: 0.1 });

/** The density at a point of a cell, given what a point field is there. */
type Reading = (snapshot: Snapshot, cell: number, at: (field: Float64Array) => Point) => number;

/** The flow map's own density: the starting one where the point came from, over the dilation. */
const carried: Reading = ({ fields }, cell, at) =>
  exact.density(at(fields.start.values), 1) / fields.dilation.values[cell];
const nodal: Reading = ({ fields }, _, at) => at(fields.nodalDensity.values)[0];

/** The L2 error over the whole plane. */
function planeError(snapshot: Snapshot, read: Reading): number {
  const { mesh, fields } = snapshot;
  const [{ nodes }] = mesh.cells;
  const { points, weights } = simplexRule(2, 6);
  let [missed, covered] = [0, 0];
  cellMeasures(mesh).forEach((area, cell) => {
    weights.forEach((weight, q) => {
      const hats = [1 - points[2 * q] - points[2 * q + 1], points[2 * q], points[2 * q + 1]];
      const at = (field: Float64Array): Point => {
        const size = field.length / fields.front.values.length;
        return Array.from({ length: size }, (_, i) =>
          hats.reduce((sum, hat, a) => sum + hat * field[nodes[3 * cell + a] * size + i], 0),
        );
      };
      const wanted = exact.density(at(mesh.coordinates), 2);
      missed += 2 * area * weight * (read(snapshot, cell, at) - wanted) ** 2;
      covered += 2 * area * weight * wanted ** 2;
    });
  });
  const radii = gaussRule(4, 0, exact.front(2));
  const whole = radii.points.reduce(
    (sum, r, q) => sum + 2 * Math.PI * r * radii.weights[q] * exact.density([r, 0], 2) ** 2,
    0,
  );
  return Math.sqrt(missed + Math.abs(whole - covered));
}

/** Cells per side, and steps. */
type Effort = readonly [number, number];

function compare(
  goal: number,
  read: Reading,
  [cells, steps]: Effort,
  peer: Effort,
): Omit<Figure, "name"> {
  let [ourError, theirError] = [NaN, NaN];
  const ours = (): number => {
    let last: Snapshot | undefined;
    const half = 1.01 * exact.front(1);
    const spent = seconds(() => {
      const simulation = porousMedium({
        exponent: 2,
        domain: {
          box: [
            [-half, -half],
            [half, half],
          ],
          cells: [cells, cells],
        },
        initial: { density: (x) => exact.density(x, 1) },
        boundary: "free",
        method: "variational",
      });
      for (let step = 0; step < steps; step++) simulation.step(1 / steps);
      last = simulation.snapshot(["start", "front", "dilation", "nodalDensity"]);
    });
    if (last) ourError = planeError(last, read);
    return spent;
  };
  const theirs = (): number => {
    const args = ["-nw", "-v", "0", SCRIPT, ...peer.map(String)];
    const [, spent, error] =
      /result (\S+) (\S+)/.exec(runPeer("FreeFem++", args, "freefem++")) ?? [];
    theirError = Number(error);
    return Number(spent);
  };
  const [own, other] = bestInTurn(1, () => best(5, ours), theirs);
  const errors = `L2 errors ${formatNumber(ourError, 3)} and ${formatNumber(theirError, 3)}`;
  if (!(ourError <= goal && theirError > 0.9 * goal))
    throw new Error(`the ${errors} do not fit the goal ${goal}`);
  return {
    value: other / own,
    unit: "×",
    detail: `${milliseconds(own)} against ${milliseconds(other)}; ${errors}`,
  };
}

export const benchmark: Benchmark = () => [
  {
    name: "variational against a fixed mesh in FreeFem++, to an L2 error of 1e-5",
    ...compare(1e-5, carried, [58, 16], [690, 40]),
    target: { min: 10 },
  },
  {
    name: "the same with only the nodal densities, interpolated, to 7e-5",
    ...compare(7e-5, nodal, [64, 8], [190, 12]),
  },
];
