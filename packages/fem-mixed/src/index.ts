/**
 * Porous-medium elements, granular flow and transport barycenters.
 * @module fem-mixed
 */
export * from "./porous-medium/index.js";
export * from "./barycenter/index.js";
export * from "./granular/index.js";
