import type { Model } from "../model.js";

/** Every model. A solver is loaded only when a case asks for it. */
export const models: Readonly<Record<string, () => Promise<{ model: Model }>>> = {
  "nonlocal-wave": () => import("./nonlocal-wave.js"),
  peridynamics: () => import("./peridynamics.js"),
  "state-based-bar": () => import("./state-based-bar.js"),
};
