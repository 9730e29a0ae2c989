/**
 * Snapshots and histories as pictures and reports.
 * @module plot
 */
export { chart, type ChartOptions, type Series } from "./picture/chart.js";
export { picture, type PictureOptions } from "./picture/picture.js";
export type { Measured } from "./report/data.js";
export { Report, type FrameOptions, type ReportOptions } from "./report/report.js";
