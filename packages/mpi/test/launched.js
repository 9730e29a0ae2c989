// Prints what came of the task that the first argument names.
import { mpiWorld } from "@np/mpi";
import process from "node:process";
import { tasks } from "./on-a-rank.js";

let said;
try {
  const world = mpiWorld();
  said = { rank: world.rank, ...tasks[process.argv[2]](world) };
} catch (error) {
  said = { rank: 0, error: error.message };
}
process.stdout.write(`${JSON.stringify(said)}\n`);
