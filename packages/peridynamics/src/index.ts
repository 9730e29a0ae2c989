export * from "./solid/index.js";
