// Kernels of the methods for mixtures. Arrays are byte addresses, and hold one species after another.
export { convolve } from "./heat";
export { faceMobilities } from "./mobility";
export { blockDiagonal, invertBlocks, product, smooth } from "./operator";
export { react } from "./reaction";
export { logarithms, totals } from "./totals";
export { coarsen, prolong } from "./transfer";
export { advance, measure, turn } from "./vectors";
