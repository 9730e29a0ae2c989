import type { Reply, Request } from "./messages.js";

/** A worker that holds the solvers. Each run has its own, so that closing it frees all its memory. */
export class Solver {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

  constructor(onReply: (reply: Reply) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
    this.worker.onerror = ({ message = "the solver could not be loaded; reload the page" }) =>
      onReply({ kind: "ended", fault: { message }, hasResults: false });
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  close(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
  }
}
