import gpujs from "gpu.js";
/** Best first. */
export const BACKENDS = ["webgpu", "webgl2", "webasm"];
const EMULATORS = /swiftshader|llvmpipe|lavapipe|softpipe|basic render|software/i;
async function webgpu() {
  const { WebGPUContext } = gpujs;
  const context = await WebGPUContext.acquire().catch(() => undefined);
  if (!context) return undefined;
  const { info, limits } = context.adapter;
  const name = info?.description || `${info?.vendor ?? ""} ${info?.architecture ?? ""}`.trim();
  let error;
  context.device.addEventListener("uncapturederror", (event) => {
    error ??= event.error.message;
  });
  return {
    backend: "webgpu",
    name: name || "WebGPU",
    emulated: info?.isFallbackAdapter === true || EMULATORS.test(name),
    capacity: Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize) / 4,
    open: () => new gpujs.GPU({ mode: "webgpu" }),
    fault: () => (context.isLost ? "the device was lost" : error),
  };
}
function webgl2() {
  if (typeof OffscreenCanvas === "undefined") return undefined;
  const canvas = new OffscreenCanvas(1, 1);
  const settings = { alpha: false, depth: false, antialias: false };
  const context = canvas.getContext("webgl2", { ...settings, powerPreference: "high-performance" });
  if (!context?.getExtension("EXT_color_buffer_float")) return undefined;
  const unmasked = context.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL;
  const name = String(context.getParameter(unmasked ?? context.RENDERER));
  let spoilt = false;
  return {
    backend: "webgl2",
    name,
    emulated: EMULATORS.test(name),
    // Textures are only nearly square.
    capacity: 0.9 * context.getParameter(context.MAX_TEXTURE_SIZE) ** 2,
    open: () => new gpujs.GPU({ mode: "webgl2", canvas, context }),
    fault() {
      spoilt ||= context.getError() === context.OUT_OF_MEMORY;
      if (spoilt) return "it ran out of memory";
      return context.isContextLost() ? "the device was lost" : undefined;
    },
  };
}
function webasm() {
  return {
    backend: "webasm",
    name: "WebAssembly",
    emulated: true,
    // A kernel holds several arrays in one memory, which gpu.js addresses up to 2 GB.
    capacity: 1e8,
    open: () => new gpujs.GPU({ mode: "webasm" }),
    fault: () => undefined,
  };
}
/** The device behind a backend, if there is one. */
export async function findDevice(backend) {
  return { webgpu, webgl2, webasm }[backend]();
}
