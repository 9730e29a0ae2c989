/**
 * One body over several processes.
 * @module ranks
 */
export type { Communicator } from "./communicator.js";
export { Halo, sendRows } from "./halo.js";
export { pointsNearOthers } from "./neighbours.js";
export { splitPoints } from "./part.js";
export { Ranks } from "./ranks.js";
export { together } from "./together.js";
