import { porousMedium, waitingProfile } from "@np/lagrangian";
import type { Measure } from "@np/verify";
import { march } from "../simplex-problems.js";

type Params = Record<"m" | "theta" | "cells" | "tau" | "T", number>;

export const measure: Measure<Params> = ({ params: { m, theta, cells, tau, T } }) => {
  const simulation = porousMedium({
    exponent: m,
    domain: { box: [[-Math.PI], [0]], cells: [cells] },
    initial: { density: waitingProfile({ exponent: m, theta }).density },
    boundary: "free",
    method: { name: "moving-mesh", stepping: "implicit" },
  });
  return march(simulation, tau, T).diagnostics().rightFront;
};
