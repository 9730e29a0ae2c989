export * from "./nonlocal-wave/index.js";
export * from "./solid/index.js";
export * from "./state-based-bar/index.js";
