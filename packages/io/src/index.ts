/**
 * Readers of meshes and data, and writers of results. Everything goes in and out as bytes or text.
 * @module io
 */
export { writeCsv } from "./data/write-csv.js";
export { writeNpy } from "./data/write-npy.js";
export { decodeText } from "./text/decode.js";
export { writePvd, type Frame } from "./vtk/write-pvd.js";
export { writeVtu, type VtuOptions } from "./vtk/write-vtu.js";
