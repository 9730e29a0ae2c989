export type * from "./api.js";
export {
  barycenter,
  prepareBarycenter,
  prepareTransportDistance,
  transportDistance,
} from "./barycenter.js";
