import type { Model } from "../model.js";

/** Every model. A solver is loaded only when a case asks for it. */
export const models: Readonly<Record<string, () => Promise<{ model: Model }>>> = {
  "gradient-flow": () => import("./gradient-flow.js"),
  "nonlocal-wave": () => import("./nonlocal-wave.js"),
  peridynamics: () => import("./peridynamics.js"),
  "porous-medium": () => import("./porous-medium/index.js"),
  "state-based-bar": () => import("./state-based-bar.js"),
};
