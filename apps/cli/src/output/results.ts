import type { Case, Summary } from "@np/cases";
import { frameFile, ResultFiles } from "@np/cases/output";
import type { History } from "@np/core";
import { writeCheckpoint, type Checkpoint } from "@np/io";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateSync } from "node:zlib";
import { CHECKPOINT, ResultFolder } from "./folder.js";
import { writtenFrame } from "./written-frame.js";

/** Computed values hardly repeat but in runs, and looking only for runs is several times faster. */
const deflate = (bytes: Uint8Array, level: number = 1): Uint8Array =>
  deflateSync(bytes, { level, strategy: constants.Z_RLE, chunkSize: 1 << 18 });

/** The results of a run on disk, with its checkpoint. */
export class Results extends ResultFiles {
  private readonly folder: ResultFolder;

  /** Makes room in the folder at `path`. A resumed case keeps the frames that its checkpoint knows. */
  constructor(path: string, loaded: Case) {
    const { problem, resumed } = loaded;
    const keep = resumed && [CHECKPOINT, ...resumed.frames.map((_, k) => frameFile(k))];
    const folder = new ResultFolder(path, {
      further: Object.keys(problem.attachments ?? {}),
      keep,
    });
    super(loaded, { write: (name, contents) => folder.write(name, contents), deflate });
    this.folder = folder;
    resumed?.frames.forEach((time, k) =>
      this.addWrittenFrame(writtenFrame(join(path, frameFile(k)), time, problem.mesh)),
    );
    if (resumed) this.listFrames();
  }

  async addCheckpoint(checkpoint: Checkpoint): Promise<void> {
    this.listFrames();
    this.folder.write(CHECKPOINT, await writeCheckpoint(checkpoint));
  }

  override finish(
    summary: Summary,
    history: History,
    about: { title: string; source: string },
  ): void {
    super.finish(summary, history, about);
    // A finished iteration cannot be taken further, and its checkpoint may be large.
    if ("iteration" in history && summary.status === "completed")
      rmSync(join(this.folder.path, CHECKPOINT), { force: true });
  }
}
