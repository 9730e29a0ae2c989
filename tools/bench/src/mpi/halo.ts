// Run on some ranks, with a block's cells along each axis: prints the `HaloCost` of rank 0 as JSON.
import { lattice } from "@np/core/points";
import type { Communicator } from "@np/core/ranks";
import { mpiWorld } from "@np/mpi";
import { pulled, SPACING, STEP } from "../fracture/block.js";
import { best, seconds } from "../measure.js";

/** What a rank has, and what it sends in one step. */
export interface HaloCost {
  readonly points: number;
  readonly bytes: number;
  /** For that exchange alone, with no rank to wait for. */
  readonly seconds: number;
}

const world = mpiWorld();
let sent: ReadonlyMap<number, Float64Array> = new Map();
const communicator: Communicator = {
  rank: world.rank,
  size: world.size,
  allGather: (values) => world.allGather(values),
  exchange: (outgoing) => world.exchange((sent = outgoing)),
  fail: (error) => world.fail(error),
};
const cells = process.argv.slice(2).map(Number);
const part = lattice({ box: [[0, 0, 0], cells.map((n) => n * SPACING)], cells, communicator });
pulled(part).step(STEP);
const cost: HaloCost = {
  points: part.volumes.length,
  bytes: [...sent.values()].reduce((sum, { byteLength }) => sum + byteLength, 0),
  seconds: best(50, () => seconds(() => world.exchange(sent))),
};
if (world.rank === 0) console.log(JSON.stringify(cost));
