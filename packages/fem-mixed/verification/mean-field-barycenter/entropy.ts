// The same two Gaussians, with β above 0.
export { measure } from "./gaussians-1d.js";
