import type { Host } from "./host.js";

export const host: Host = {
  cores: navigator.hardwareConcurrency,
  canShare: globalThis.crossOriginIsolated,
  memoryBytes: Infinity,
  spawn: () => new Worker(new URL("./worker.browser.js", import.meta.url), { type: "module" }),
};
