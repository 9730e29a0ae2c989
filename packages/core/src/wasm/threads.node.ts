import { availableParallelism, totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import type { Host } from "./host.js";

export const host: Host = {
  cores: availableParallelism(),
  canShare: true,
  memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  spawn() {
    const worker = new Worker(new URL("./worker.node.js", import.meta.url), { execArgv: [] });
    // The caller does every task that no helper takes, so a lost helper costs only time.
    worker.on("error", (error) => process.emitWarning(`a helper thread failed: ${error.message}`));
    worker.unref();
    return worker;
  },
};
