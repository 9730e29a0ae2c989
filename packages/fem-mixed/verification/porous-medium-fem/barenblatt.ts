import { run } from "@np/core";
import { meshBall } from "@np/core/generators";
import type { Point } from "@np/core/mesh";
import { porousMediumFem } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { barenblatt, cube, l2Error, type MethodName } from "./problems.js";

export interface Params {
  method: MethodName;
  m: number;
  dt: number;
  start: "nodal" | "projected" | "centre";
  cellsPerSide?: number;
  mesh?: string;
}

/** By dimension: the height of the pressure, the half-width, the end and the inner radius. */
const SETTINGS = [
  { s0: 3, half: 10, end: 1, inner: 5 },
  { s0: 1, half: 6, end: 0.2, inner: 3 },
  { s0: 1, half: 6, end: 0.2, inner: 3 },
];

const solve = memo(async (dimension: number, params: Params) => {
  const { method, m, dt, start, cellsPerSide = 16, mesh } = params;
  const { s0, half, end, inner } = SETTINGS[dimension - 1];
  const simulation = porousMediumFem({
    exponent: m,
    domain: mesh?.endsWith("tetrahedra")
      ? meshBall({ centre: [0, 0, 0], radius: half, spacing: 1.3 })
      : cube(dimension, half, cellsPerSide),
    initial: { density: (x) => barenblatt(m, s0, x, 0) },
    method:
      start === "centre"
        ? method
        : { name: "log-density", start: start === "nodal" ? "interpolation" : "projection" },
  });
  await run(simulation, { end, step: dt });
  const exact = (x: Point): number => barenblatt(m, s0, x, end);
  return { l2Error: l2Error(simulation, exact), l2ErrorInner: l2Error(simulation, exact, inner) };
});

/** Errors against the Barenblatt solution, and their orders from the level before. */
export function barenblattErrors(dimension: number): Measure<Params> {
  return async ({ params, quantity }) => {
    const name = quantity.replace(/Order$/, "");
    const error = pick(await solve(dimension, params), name);
    if (name === quantity) return error;
    const dt = params.dt * (params.method === "mixed" ? 2 : 4);
    const coarse = { ...params, dt, cellsPerSide: (params.cellsPerSide ?? NaN) / 2 };
    return Math.log2(pick(await solve(dimension, coarse), name) / error);
  };
}
