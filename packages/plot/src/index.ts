export { picture, type PictureOptions } from "./picture/picture.js";
export { Report, type ReportOptions } from "./report/report.js";
