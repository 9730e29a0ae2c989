export { factorSupernode } from "./factor";
export { backward, forward } from "./solve";
