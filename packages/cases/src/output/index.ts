/**
 * The files that a run leaves, for a disk or a download.
 * @module cases/output
 */
export { frameFiles, mainField, ResultFiles } from "./result-files.js";
export type { FrameFiles, ResultSink } from "./result-files.js";
export { headline, tables } from "./words.js";
