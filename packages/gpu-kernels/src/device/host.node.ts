// Node has no WebGPU of its own. The optional package `webgpu` binds Dawn, the one in Chrome.
import { createRequire } from "node:module";

const BINDING = "webgpu";
/** gpu.js brings an older one along, which it cannot drive, and which crashes as the process ends. */
const OLDEST = "0.6.2";

function hasBinding(): boolean {
  try {
    const { version } = createRequire(import.meta.url)(`${BINDING}/package.json`);
    return OLDEST.localeCompare(version, "en", { numeric: true }) <= 0;
  } catch {
    return false;
  }
}

/** Sets `navigator.gpu`, where gpu.js looks, if it can. Returns why there may still be no card. */
export async function provideWebGpu(): Promise<string> {
  const host = globalThis as { navigator?: { gpu?: unknown } };
  if (!host.navigator?.gpu) {
    if (!hasBinding()) return `Node reaches a card only after "npm install ${BINDING}@latest"`;
    try {
      const gpu = (await import(BINDING)).create([]);
      (host.navigator ??= {}).gpu = gpu;
    } catch (error) {
      return `the package ${BINDING} does not load: ${String(error).split("\n")[0]}`;
    }
  }
  return "WebGPU finds no driver for a card";
}
