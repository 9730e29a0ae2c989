import { InputError } from "@np/core";
import { createHash } from "node:crypto";
import { appendFileSync, lstatSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { listFolder, PARTIAL, readIfPresent, writeWhole, writingTo } from "../files.js";

/** Lists, with their checksums, the files that runs wrote here. */
const LEDGER = ".npde-files";

/** The name of a run's checkpoint. */
export const CHECKPOINT = "checkpoint.npde";

// prettier-ignore
const FIXED = [
  "summary.json", "history.csv", "fields.pvd", "preview.png", "report.html", CHECKPOINT,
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
}

/** A folder of results. It replaces those of an earlier run, and nothing else. */
export class ResultFolder {
  /** Clears away the last run. Refuses, touching nothing, if a file that it did not write is in the way. */
  constructor(
    readonly path: string,
    { further = [], keep = [], frames = true }: FolderOptions = {},
  ) {
    writingTo(path, "--out", () => {
      const present = ["", "frames/"].flatMap((folder) =>
        listFolder(join(path, folder)).map((name) => folder + name),
      );
      const isResult = (name: string): boolean =>
        FIXED.includes(name) || further.includes(name) || /^frames\/fields_\d+\.vtu$/.test(name);
      const kept = new Set(keep);
      const stale = present.filter((name) => isResult(name) && !kept.has(name));
      const ledger = new Set(
        new TextDecoder().decode(readIfPresent(join(path, LEDGER))).split("\n"),
      );
      for (const name of stale) {
        const file = join(path, name);
        // A checkpoint's name is npde's own, and a damaged one must not block a fresh start.
        if (
          lstatSync(file).isFile() &&
          (name === CHECKPOINT || ledger.has(entry(name, this.read(name) ?? "")))
        )
          continue;
        throw new InputError(
          `${file} was not written by npde, or was changed since; move it, or choose another folder with --out`,
        );
      }
      mkdirSync(frames ? join(path, "frames") : path, { recursive: true });
      // The checkpoint goes first and the frames last, so that a kill leaves no list of missing frames.
      const order = (name: string): number =>
        name === CHECKPOINT ? 0 : name.startsWith("frames/") ? 2 : 1;
      const partial = present.filter(
        (name) => PARTIAL.test(name) && isResult(name.replace(PARTIAL, "")),
      );
      for (const name of [...stale.sort((a, b) => order(a) - order(b)), ...partial])
        rmSync(join(path, name));
      if (!keep.length) writeWhole(join(path, LEDGER), "");
    });
  }

  /** The ledger comes first, so that a killed run leaves no file that the next one would refuse. */
  write(name: string, contents: Uint8Array | string | Uint8Array[]): void {
    const file = join(this.path, name);
    try {
      // A full disk may have cut the last line short, so each entry begins a new one.
      if (name !== CHECKPOINT)
        appendFileSync(join(this.path, LEDGER), `\n${entry(name, contents)}`);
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
}
