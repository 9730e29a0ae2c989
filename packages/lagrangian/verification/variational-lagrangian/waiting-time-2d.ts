import { porousMedium } from "@np/lagrangian";
import type { Measure } from "@np/verify";
import { frontRadii, march, rings } from "../simplex-problems.js";

type Params = { alpha: number; tau: number; T?: number } & (
  { geometry: "axisymmetric"; nodes: number } | { geometry?: undefined; mesh: string; K: number }
);

/** A front that has reached this radius does not come back. */
const GONE = 1.01;

export const measure: Measure<Params> = ({ params }) => {
  const { alpha, tau, T, geometry } = params;
  const simulation = porousMedium({
    exponent: alpha,
    domain: geometry
      ? { box: [[0], [1]], cells: [params.nodes - 1] }
      : rings(1, params.K, params.mesh),
    geometry,
    initial: { density: (x) => Math.max(Math.cos((Math.PI / 2) * Math.hypot(...x)), 0) },
    boundary: "free",
    method: { name: "variational", stepping: "implicit" },
  });
  const radius = (): number => Math.min(...frontRadii(simulation));
  if (T !== undefined) return Math.min(...frontRadii(march(simulation, tau, T)));
  let rested = 0;
  march(simulation, tau, 1, () => {
    const now = radius();
    if (now <= 1) rested = simulation.time;
    return now > GONE;
  });
  return rested;
};
