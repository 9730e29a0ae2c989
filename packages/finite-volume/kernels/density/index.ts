// Kernels for a single density on a tensor grid. Arrays are byte addresses.
export { outflow, sumWeights } from "./outflow";
export { divide, exponentiate, exponents, measure } from "./nodes";
export { largestJump, sharpTest, weighElements } from "./elements";
