export { addOutflow, faceWeights, gridFaces, type Faces } from "./faces.js";
export { gridShape, indexAlong, nodePoint, tensorGrid } from "./grid.js";
export type { GridDomain, GridLayout, GridShape, TensorGrid } from "./grid.js";
export { GridView } from "./mesh.js";
export { positiveNewton } from "./positive-newton.js";
export { extremes, integral, sample, sampleDensity } from "./sample.js";
export { LaplacianSpectrum } from "./spectrum.js";
