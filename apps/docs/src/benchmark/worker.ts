import { openGpu } from "@np/gpu-kernels";
import type { Reply, Request } from "./messages.js";
import { WORKLOADS, type Work } from "./workloads.js";

const LEAST_MILLISECONDS = 500;

async function elapsed(work: Work, repeats: number): Promise<number> {
  const start = performance.now();
  for (let k = 0; k < repeats; k++) await work.once();
  await work.finish?.();
  return performance.now() - start;
}

async function measure({ kernel, backend, side }: Request): Promise<Reply> {
  const gpu = backend === "cpu" ? undefined : await openGpu({ backend }).catch(() => null);
  if (gpu === null) return { fault: `This browser gives no access to ${backend}.` };
  const work = await WORKLOADS[kernel](side, gpu);
  const note = gpu && `${backend}: ${gpu.warnings[0] ?? gpu.name}.`;
  await elapsed(work, 1);
  for (let repeats = 1; ; repeats *= 2) {
    const taken = await elapsed(work, repeats);
    if (taken >= LEAST_MILLISECONDS)
      return { points: work.points, milliseconds: taken / repeats, note };
  }
}

onmessage = async ({ data }: MessageEvent<Request>) =>
  postMessage(
    await measure(data).catch((error: Error) => ({ fault: `${data.kernel}: ${error.message}.` })),
  );
