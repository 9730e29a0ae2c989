import type { Mail } from "./protocol.js";

export interface Helper {
  postMessage(mail: Mail): void;
  terminate(): unknown;
}

/** What differs between Node and a browser; the package's `#threads` import picks one. */
export interface Host {
  readonly cores: number;
  /** False on a page without cross-origin isolation, which then runs on one thread. */
  readonly canShare: boolean;
  readonly memoryBytes: number;
  spawn(): Helper;
}
