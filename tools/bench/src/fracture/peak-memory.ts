// Run in a process of its own: prints the peak memory of a block of 100³ points, in bytes.
import { block, STEP, pulled } from "./block.js";

const solid = pulled(block([100, 100, 100]), { threads: undefined });
for (let step = 0; step < 5; step++) solid.step(STEP);
solid.snapshot(["displacement", "damage"]);
console.log(1024 * process.resourceUsage().maxRSS);
