// Run in a process of its own: prints the peak memory of the paper's three Gaussians, in bytes.
import { threeGaussians } from "./problems.js";

// One iteration on each level touches all the memory that a whole solve does.
const solver = threeGaussians(16, { timeCells: 8, maxIterations: 1 });
solver.iterate(Infinity);
solver.solution().gauss.density(0, 1);
console.log(1024 * process.resourceUsage().maxRSS);
