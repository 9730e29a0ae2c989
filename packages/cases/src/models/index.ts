import type { Model } from "../model.js";

/** Every model. A solver is loaded only when a case asks for it. */
export const models: Readonly<Record<string, () => Promise<{ model: Model }>>> = {
  barycenter: () => import("./barycenter.js"),
  "fokker-planck": () => import("./fokker-planck.js"),
  "gradient-flow": () => import("./gradient-flow.js"),
  "granular-flow": () => import("./granular-flow.js"),
  "keller-segel": () => import("./keller-segel.js"),
  "maxwell-stefan": () => import("./maxwell-stefan.js"),
  "nonlocal-diffusion": () => import("./nonlocal-diffusion.js"),
  "nonlocal-wave": () => import("./nonlocal-wave.js"),
  peridynamics: () => import("./peridynamics.js"),
  "porous-medium": () => import("./porous-medium/index.js"),
  "quantum-diffusion": () => import("./quantum-diffusion.js"),
  "reaction-diffusion": () => import("./reaction-diffusion.js"),
  "state-based-bar": () => import("./state-based-bar.js"),
};
