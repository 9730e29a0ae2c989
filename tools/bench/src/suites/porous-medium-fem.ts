// The log-density scheme on the 2D Barenblatt solution, against the same scheme on the same triangles
// in FreeFem++. Both are processor times, from making the mesh to the last step.
import { errorNorms, functionSpace } from "@np/core/elements";
import { meshBox } from "@np/core/generators";
import type { Point } from "@np/core/mesh";
import { formatNumber } from "@np/core/options";
import { porousMediumFem } from "@np/fem-mixed";
import { fileURLToPath } from "node:url";
import { bestInTurn, milliseconds, runPeer, type Benchmark, type Figure } from "../measure.js";

const END = 0.2;
const SCRIPT = fileURLToPath(new URL("../porous-medium/log-density.edp", import.meta.url));

const barenblatt = ([x, y]: Point, t: number): number =>
  Math.max(1 - (x * x + y * y) / (16 * Math.sqrt(1 + t)), 0) / Math.sqrt(1 + t);

function compare(cells: number, steps: number, repeats: number): Figure {
  let [ourError, theirError] = [NaN, NaN];
  const ours = (): number => {
    const start = process.cpuUsage();
    const box = [[-6, -6] as Point, [6, 6] as Point] as const;
    const domain = meshBox({ box, cells: [cells, cells], element: "tri3" });
    const simulation = porousMediumFem({ exponent: 2, domain, initial: { density: barenblatt } });
    for (let step = 0; step < steps; step++) simulation.step(END / steps);
    const { user, system } = process.cpuUsage(start);
    const { mesh, fields } = simulation.snapshot(["density"]);
    const exact = (x: Point): number => barenblatt(x, END);
    ourError = errorNorms(functionSpace(mesh), fields.density.values, { exact, degree: 5 }).l2;
    return (user + system) / 1e6;
  };
  const theirs = (): number => {
    const args = ["-nw", "-v", "0", SCRIPT, String(cells), String(steps)];
    const [, spent, error] =
      /result (\S+) (\S+)/.exec(runPeer("FreeFem++", args, "freefem++")) ?? [];
    theirError = Number(error);
    return Number(spent);
  };
  const [own, peer] = bestInTurn(repeats, ours, theirs);
  if (!(Math.abs(ourError / theirError - 1) < 0.02))
    throw new Error(`the errors ${ourError} and ${theirError} differ, so the schemes do`);
  return {
    name: `log-density against FreeFem++, ${cells}² × 2 triangles, ${steps} steps`,
    value: peer / own,
    unit: "×",
    target: { min: 3 },
    detail:
      `${milliseconds(own)} against ${milliseconds(peer)}; ` +
      `L2 errors ${formatNumber(ourError, 4)} and ${formatNumber(theirError, 4)}`,
  };
}

export const benchmark: Benchmark = () => [compare(128, 16, 3), compare(256, 64, 1)];
