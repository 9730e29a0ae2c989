/**
 * Readers of meshes and data, and writers of results. Everything goes in and out as bytes or text.
 * @module io
 */
export type { InflateOptions } from "./bytes/inflate.js";
export {
  checksum,
  readCheckpoint,
  writeCheckpoint,
  type Checkpoint,
} from "./checkpoint/checkpoint.js";
export type { DataArray, ReadDataOptions } from "./data/api.js";
export { readData } from "./data/read-data.js";
export { writeCsv } from "./data/write-csv.js";
export { writeMatrixMarket } from "./data/write-matrix-market.js";
export { writeNpy } from "./data/write-npy.js";
export type { MeshFile, MeshFolder, ReadMeshOptions, StoredGroup, StoredMesh } from "./mesh/api.js";
export { describeMesh, type MeshDescription, type SurfaceDescription } from "./mesh/describe.js";
export { readMesh } from "./mesh/read-mesh.js";
export { decodeText } from "./text/decode.js";
export { writePvd, type Frame } from "./vtk/write-pvd.js";
export { writePvtu } from "./vtk/write-pvtu.js";
export { vtuSeries, writeVtu, type VtuOptions, type VtuSeriesOptions } from "./vtk/write-vtu.js";
