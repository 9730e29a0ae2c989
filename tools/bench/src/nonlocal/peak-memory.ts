// Run in a process of its own: prints the nodes of the finest quad8 case, and its peak memory in bytes.
import { nonlocalDiffusion } from "@np/nonlocal-fem";
import { cubic } from "./cubic.js";

const { values } = nonlocalDiffusion({ ...cubic("quad8", 6), layer: { thickness: 0.2 } });
console.log(values.length, 1024 * process.resourceUsage().maxRSS);
