import { spawn } from "node:child_process";
import { once } from "node:events";
import { taskCommand } from "./task.js";

/** Options of {@link runLocally}. */
export interface LocalOptions {
  /** Cases at a time. */
  readonly jobs: number;
  readonly signal: AbortSignal;
  /** `crash` is the best explanation there is, should the case have left no row. */
  onEnd(index: number, crash: string): void;
}

/** Runs the cases of a batch, each in a process of its own, so that a crash costs only that case. */
export async function runLocally(
  batchFile: string,
  count: number,
  { jobs, signal, onEnd }: LocalOptions,
): Promise<void> {
  const [command, ...args] = taskCommand(batchFile);
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < count && !signal.aborted) {
      const index = next++;
      const child = spawn(command, [...args, String(index)], {
        stdio: ["ignore", "ignore", "pipe"],
      });
      const stop = (): void => void child.kill("SIGTERM");
      signal.addEventListener("abort", stop);
      let said = "";
      child.stderr.on("data", (text: Buffer) => (said = (said + String(text)).slice(-4000)));
      const [status, killer] = (await once(child, "close")) as [number | null, string | null];
      signal.removeEventListener("abort", stop);
      const [, cause] = /^(?:error|FATAL ERROR): (.*)/m.exec(said) ?? [];
      onEnd(index, cause ?? `its process ended with ${killer ?? `status ${status}`}`);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
}
