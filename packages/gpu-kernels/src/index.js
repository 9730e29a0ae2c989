export { openGpu } from "./gpu.js";
