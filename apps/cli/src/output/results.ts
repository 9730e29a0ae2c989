import type { Case, Summary } from "@np/cases";
import { frameFiles, ResultFiles } from "@np/cases/output";
import type { History, RunPosition } from "@np/core";
import { together, type Communicator } from "@np/core/ranks";
import { writeCheckpoint, type Checkpoint } from "@np/io";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateSync } from "node:zlib";
import { CHECKPOINT, checkpointPiece, ResultFolder } from "./folder.js";
import { writtenFrame } from "./written-frame.js";

/** Computed values hardly repeat but in runs, and looking only for runs is several times faster. */
const deflate = (bytes: Uint8Array, level: number = 1): Uint8Array =>
  deflateSync(bytes, { level, strategy: constants.Z_RLE, chunkSize: 1 << 18 });

/** The files that a resumed case goes on with: its checkpoint, and the frames which that knows. */
function keptFiles(loaded: Case): string[] {
  const { resumed, communicator } = loaded;
  if (!resumed) return [];
  const frames = resumed.frames.map((_, k) => frameFiles(loaded, k));
  const pieces = Array.from({ length: communicator?.size ?? 0 }, (_, rank) =>
    checkpointPiece(rank, resumed.position?.steps ?? 0),
  );
  return [CHECKPOINT, ...pieces, ...frames.flatMap(({ whole, pieces }) => [whole, ...pieces])];
}

/** The results of a run on disk, with its checkpoint. */
export class Results extends ResultFiles {
  private readonly folder: ResultFolder;
  private readonly communicator?: Communicator;
  /** The step of the checkpoint on disk. */
  private saved?: number;

  /** Makes room in the folder at `path`. */
  constructor(path: string, loaded: Case) {
    const { problem, resumed, communicator } = loaded;
    const rank = communicator?.rank ?? 0;
    const further = Object.keys(problem.attachments ?? {});
    const folder = new ResultFolder(path, { further, keep: keptFiles(loaded), rank });
    // This makes the other ranks wait for rank 0.
    super(loaded, { write: (name, contents) => folder.write(name, contents), deflate });
    [this.folder, this.communicator, this.saved] = [folder, communicator, resumed?.position?.steps];
    resumed?.frames.forEach((time, k) => {
      const file = join(path, frameFiles(loaded, k).pieces[rank]);
      this.addWrittenFrame(writtenFrame(file, time, problem.mesh));
    });
    if (resumed) this.listFrames();
  }

  async addCheckpoint(checkpoint: Checkpoint): Promise<void> {
    const { folder, communicator, saved } = this;
    const write = async (name: string, contents: Checkpoint): Promise<void> =>
      folder.write(name, await writeCheckpoint(contents));
    this.listFrames();
    if (!communicator) return write(CHECKPOINT, checkpoint);

    // All pieces, then the one file that says which count, and only then are the old ones let go.
    const { rank } = communicator;
    const { about } = checkpoint;
    const { steps } = (about as { position: RunPosition }).position;
    await together(communicator, () => write(checkpointPiece(rank, steps), checkpoint));
    await together(communicator, () =>
      rank ? undefined : write(CHECKPOINT, { about, state: {} }),
    );
    if (saved !== undefined && saved !== steps)
      rmSync(join(folder.path, checkpointPiece(rank, saved)), { force: true });
    this.saved = steps;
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
