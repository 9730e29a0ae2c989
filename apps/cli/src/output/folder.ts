import { InputError } from "@np/core";
import { createHash } from "node:crypto";
import { appendFileSync, lstatSync, mkdirSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFolder, PARTIAL, readIfPresent, writeWhole, writingTo } from "../files.js";

/** Lists, with their checksums, the files that runs wrote here. */
const LEDGER = ".npde-files";

/** The name of a run's checkpoint. */
export const CHECKPOINT = "checkpoint.npde";

/** The name of a rank's piece of it. That of the last checkpoint must stay until all ranks have a new one. */
export function checkpointPiece(rank: number, steps: number): string {
  return `ranks/${rank}/checkpoint_${steps}.npde`;
}

const isCheckpoint = (name: string): boolean =>
  name === CHECKPOINT || /^ranks\/\d+\/checkpoint_\d+\.npde$/.test(name);

const FRAME = /^(frames|ranks\/\d+)\/fields_\d+\.p?vtu$/;

// prettier-ignore
const FIXED = [
  "summary.json", "history.csv", "fields.pvd", "preview.png", "report.html",
  "convergence.csv", "convergence.png", "sweep.csv", "sweep.png",
];

function entry(name: string, contents: Uint8Array | string | Uint8Array[]): string {
  const hash = createHash("sha1");
  for (const piece of Array.isArray(contents) ? contents : [contents]) hash.update(piece);
  return `${hash.digest("hex")}  ${name}`;
}

/** Options of a {@link ResultFolder}. */
export interface FolderOptions {
  /** Files that the run will write besides the usual ones. */
  readonly further?: readonly string[];
  /** Whether it will hold frames. @defaultValue true */
  readonly frames?: boolean;
  /** Files of the last run that this one goes on with. */
  readonly keep?: readonly string[];
  /** In a split run only rank 0 clears the folder, and the others must wait for it. @defaultValue 0 */
  readonly rank?: number;
}

/** The checkpoint goes first and the frames last, so that a kill leaves no list of missing files. */
function clearingOrder(name: string): number {
  return name === CHECKPOINT ? 0 : name.split("/").length;
}

/** A folder of results. It replaces those of an earlier run, and nothing else. */
export class ResultFolder {
  /** Each rank has its own, since machines cannot safely append to one file. */
  private readonly ledger: string;

  /** Clears away the last run. Refuses, touching nothing, if a file that it did not write is in the way. */
  constructor(
    readonly path: string,
    { rank = 0, ...options }: FolderOptions = {},
  ) {
    this.ledger = join(path, rank ? `ranks/${rank}` : "", LEDGER);
    if (!rank) writingTo(path, "--out", () => this.clear(options));
  }

  /** The ledger comes first, so that a killed run leaves no file that the next one would refuse. */
  write(name: string, contents: Uint8Array | string | Uint8Array[]): void {
    const file = join(this.path, name);
    try {
      // A full disk may have cut the last line short, so each entry begins a new one.
      if (!isCheckpoint(name)) {
        mkdirSync(dirname(this.ledger), { recursive: true });
        appendFileSync(this.ledger, `\n${entry(name, contents)}`);
      }
      writeWhole(file, contents);
    } catch (error) {
      const mend = "what was written before is kept, so mend that and add --resume";
      throw new Error(`cannot write ${file} (${(error as Error).message}); ${mend}`, {
        cause: error,
      });
    }
  }

  read(name: string): Uint8Array | undefined {
    return readIfPresent(join(this.path, name));
  }

  private clear({ further = [], keep = [], frames = true }: FolderOptions): void {
    const { path } = this;
    const within = (folder: string): string[] =>
      listFolder(join(path, folder)).map((name) => folder + name);
    const ranks = within("ranks/")
      .filter((name) => /^ranks\/\d+$/.test(name))
      .map((name) => `${name}/`);
    const present = ["", "frames/", ...ranks].flatMap(within);
    const isResult = (name: string): boolean =>
      FIXED.includes(name) || further.includes(name) || FRAME.test(name) || isCheckpoint(name);
    const kept = new Set(keep);
    const stale = present.filter((name) => isResult(name) && !kept.has(name));
    const ledger = new Set(
      ["", ...ranks].flatMap((folder) =>
        new TextDecoder().decode(this.read(folder + LEDGER)).split("\n"),
      ),
    );
    for (const name of stale) {
      const file = join(path, name);
      // A checkpoint's name is npde's own, and a damaged one must not block a fresh start.
      if (
        lstatSync(file).isFile() &&
        (isCheckpoint(name) || ledger.has(entry(name, this.read(name) ?? "")))
      )
        continue;
      throw new InputError(
        `${file} was not written by npde, or was changed since; move it, or choose another folder with --out`,
      );
    }
    mkdirSync(frames ? join(path, "frames") : path, { recursive: true });
    const partial = present.filter(
      (name) => PARTIAL.test(name) && isResult(name.replace(PARTIAL, "")),
    );
    for (const name of [...stale.sort((a, b) => clearingOrder(a) - clearingOrder(b)), ...partial])
      rmSync(join(path, name));
    if (keep.length) return;
    writeWhole(this.ledger, "");
    for (const folder of ranks) rmSync(join(path, folder, LEDGER), { force: true });
    for (const folder of ranks.length ? [...ranks, "ranks/"] : [])
      if (!within(folder).length) rmdirSync(join(path, folder));
  }
}
