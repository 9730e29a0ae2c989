import { InputError } from "@np/core";
import { requireChoice, requireKnownKeys } from "@np/core/options";
import type { Csr } from "@np/core/sparse";
import { provideWebGpu } from "#host";
import { BACKENDS, findDevice, type Device, type GpuBackend } from "./device/device.js";
import { Program } from "./device/program.js";
import type { GpuMixture, GpuMixtureOptions } from "./mixture/api.js";
import { mixture } from "./mixture/mixture.js";
import type { GpuPairs, GpuPairsOptions } from "./pairs/api.js";
import { pairs } from "./pairs/pairs.js";
import type { GpuSolid, GpuSolidOptions } from "./solid/api.js";
import { solid } from "./solid/solid.js";
import type { GpuMatrix } from "./sparse/api.js";
import { matrix } from "./sparse/matrix.js";

/** Options of {@link openGpu}. */
export interface GpuOptions {
  /** Insists on one backend. @defaultValue the first of `webgpu`, `webgl2` and `webasm` that works, a real card first */
  backend?: GpuBackend;
}

/** A device, and the problems that it can hold. Await each call on a problem before the next. */
export interface Gpu {
  /** The gpu.js backend that runs every kernel. None is ever handed to another. */
  readonly backend: GpuBackend;
  /** The card, as its driver names it. */
  readonly name: string;
  /** Says so if the kernels run on the processor after all. */
  readonly warnings: readonly string[];
  /** A peridynamic body, at rest until a state is written. */
  solid(options: GpuSolidOptions): Promise<GpuSolid>;
  /** Species that react and diffuse on a grid. */
  mixture(options: GpuMixtureOptions): Promise<GpuMixture>;
  /** Sums over all pairs of points. */
  pairs(options: GpuPairsOptions): Promise<GpuPairs>;
  /** A sparse matrix. */
  matrix(a: Csr): Promise<GpuMatrix>;
  /** Frees the device and all of its problems. */
  close(): Promise<void>;
}

async function bestDevice(candidates: readonly GpuBackend[]): Promise<Device | undefined> {
  let emulated: Device | undefined;
  for (const backend of candidates) {
    const device = await findDevice(backend);
    if (device && !device.emulated) return device;
    emulated ??= device;
  }
  return emulated;
}

function fallBack({ backend, name }: Device, whyNoCard?: string): string {
  const absent = whyNoCard ? `no GPU is in use (${whyNoCard})` : "no GPU is in use";
  const cause = backend === "webasm" ? absent : `${name} only emulates a GPU`;
  return `${cause}, so gpu.js runs its ${backend} backend on the CPU, in single precision; the cpu backend is faster and more accurate`;
}

/**
 * Finds a device.
 * @throws `InputError` if the backend that was asked for is not available.
 */
export async function openGpu(options: GpuOptions = {}): Promise<Gpu> {
  requireKnownKeys(options, ["backend"]);
  const { backend } = options;
  const candidates =
    backend === undefined ? BACKENDS : [requireChoice(backend, BACKENDS, ["backend"])];
  const whyNoCard = candidates.includes("webgpu") ? await provideWebGpu() : undefined;
  const device = await bestDevice(candidates);
  if (!device) {
    const cause = whyNoCard ? ` (${whyNoCard})` : "";
    const reason = `${backend} is not available here${cause}; leave it out, to take the best that is`;
    throw new InputError(reason, ["backend"]);
  }
  const library = device.open();
  const program = (): Program => new Program(device, library);
  return {
    backend: device.backend,
    name: device.name,
    warnings: device.emulated ? [fallBack(device, whyNoCard)] : [],
    solid: (options) => solid(program(), options),
    mixture: (options) => mixture(program(), options),
    pairs: (options) => pairs(program(), options),
    matrix: (a) => matrix(program(), a),
    close: () => library.destroy(),
  };
}
