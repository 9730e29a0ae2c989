import gpujs, { type GPU } from "gpu.js";

/** A backend of gpu.js. `webasm` is WebAssembly on the processor. */
export type GpuBackend = "webgpu" | "webgl2" | "webasm";

/** Best first. */
export const BACKENDS: readonly GpuBackend[] = ["webgpu", "webgl2", "webasm"];

/** A backend that works here. */
export interface Device {
  readonly backend: GpuBackend;
  readonly name: string;
  /** Whether the processor does the work. */
  readonly emulated: boolean;
  /** The most numbers that one array can hold. */
  readonly capacity: number;
  open(): GPU;
  /** Why its results cannot be trusted any more, if so. A device that fails reads as zeros. */
  fault(): string | undefined;
}

/** The part of WebGPU that is used here. */
interface Adapter {
  readonly info?: Record<"vendor" | "architecture" | "description", string> & {
    readonly isFallbackAdapter?: boolean;
  };
  readonly limits: Record<"maxStorageBufferBindingSize" | "maxBufferSize", number>;
}

/** The one WebGPU device that gpu.js keeps for a page. */
interface SharedContext {
  acquire(): Promise<{ adapter: Adapter; device: EventTarget; isLost: boolean }>;
}

const EMULATORS = /swiftshader|llvmpipe|lavapipe|softpipe|basic render|software/i;

async function webgpu(): Promise<Device | undefined> {
  const { WebGPUContext } = gpujs as unknown as { WebGPUContext: SharedContext };
  const context = await WebGPUContext.acquire().catch(() => undefined);
  if (!context) return undefined;
  const { info, limits } = context.adapter;
  const name = info?.description || `${info?.vendor ?? ""} ${info?.architecture ?? ""}`.trim();
  let error: string | undefined;
  context.device.addEventListener("uncapturederror", (event) => {
    error ??= (event as ErrorEvent).error.message;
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

function webgl2(): Device | undefined {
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

function webasm(): Device {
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

/** The class of a backend's kernels. gpu.js may swap a kernel for one of another class without throwing. */
export function kernelClass(backend: GpuBackend): unknown {
  const names = { webgpu: "WebGPUKernel", webgl2: "WebGL2Kernel", webasm: "WebAssemblyKernel" };
  return Reflect.get(gpujs, names[backend]);
}

/** The device behind a backend, if there is one. */
export async function findDevice(backend: GpuBackend): Promise<Device | undefined> {
  return { webgpu, webgl2, webasm }[backend]();
}
