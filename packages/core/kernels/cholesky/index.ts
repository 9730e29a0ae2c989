export { factorSupernode } from "./factor";
export { backward, forward, solveSystem } from "./solve";
