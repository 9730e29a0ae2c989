import { porousMedium, waitingProfile } from "@np/lagrangian";
import type { Measure } from "@np/verify";
import { march } from "../simplex-problems.js";

interface Params {
  alpha: number;
  theta: number;
  nodes: number;
  tau: number;
  T?: number;
  ends?: "held";
}

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { alpha, theta, nodes, tau, T, ends } = params;
  const simulation = porousMedium({
    exponent: alpha,
    domain: { box: [[-Math.PI], [0]], cells: [nodes - 1] },
    initial: { density: waitingProfile({ exponent: alpha, theta }).density },
    boundary: "free",
    method: { name: "variational", stepping: "implicit", waiting: ends ? "stride" : "none" },
  });
  const hasMoved = (): boolean => simulation.diagnostics().rightFront > 1e-3;
  return march(simulation, tau, T ?? 1, T ? undefined : hasMoved).diagnostics()[quantity];
};
