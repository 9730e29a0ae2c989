export { picture, type PictureOptions } from "./picture/picture.js";
export { Report, type ReportOptions, type ReportStorage } from "./report/report.js";
