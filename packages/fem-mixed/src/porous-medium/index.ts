export type { FaceFlow, LogDensityMethod, MixedMethod, Permeability } from "./api.js";
export type { PorousBoundary, PorousMediumFem, PorousMediumFemOptions } from "./api.js";
export { porousMediumFem } from "./porous-medium.js";
