import { InputError } from "@np/core";
import { requireChoice } from "@np/core/options";
import type * as GpuKernels from "@np/gpu-kernels";
import type { Model, Problem } from "./model.js";

/** What takes the steps of a run: the double-precision solver, or a backend of gpu.js. */
export type Backend = "cpu" | "webgpu" | "webgl2" | "webasm";

async function gpuKernels(): Promise<typeof GpuKernels> {
  try {
    return await import("@np/gpu-kernels");
  } catch (error) {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new InputError(
      "the gpu backend needs the package @np/gpu-kernels; install it beside this one with " +
        `"npm install --ignore-scripts @np/gpu-kernels" (${cause})`,
    );
  }
}

/** Builds a model's problem for the backend that was asked for. */
export async function buildOn(
  wanted: string = "cpu",
  name: string,
  model: Model,
  input: Parameters<Model["build"]>[0],
): Promise<{ problem: Problem; backend: Backend }> {
  if (input.communicator && !model.splits) {
    const reason = `${name} cannot be split over ranks, as peridynamics can`;
    throw new InputError(`${reason}; run it on one process`, ["model"]);
  }
  if (requireChoice(wanted, ["cpu", "gpu"], ["backend"]) === "cpu")
    return { problem: model.build(input), backend: "cpu" };
  if (input.communicator)
    throw new InputError("the gpu backend cannot be split over ranks; use one of the two");
  if (!model.buildOnGpu) {
    const reason = `${name} has no GPU kernel, as peridynamics and reaction-diffusion have`;
    throw new InputError(`${reason}; use the cpu backend`, ["model"]);
  }
  const gpu = await (await gpuKernels()).openGpu();
  const problem = await model.buildOnGpu(input, gpu);
  const warnings = [...gpu.warnings, ...(problem.warnings ?? [])];
  return { problem: { ...problem, warnings }, backend: gpu.backend };
}
