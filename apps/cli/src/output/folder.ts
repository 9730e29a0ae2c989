import { InputError } from "@np/core";
import { createHash } from "node:crypto";
import { appendFileSync, lstatSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { listFolder, readIfPresent, writeWhole, writingTo } from "../files.js";

/** Lists, with their checksums, the files that runs wrote here. */
const LEDGER = ".npde-files";

const FIXED = [
  "summary.json",
  "history.csv",
  "fields.pvd",
  "preview.png",
  "report.html",
  "convergence.csv",
  "convergence.png",
] as const;

/** The names that a run writes. */
export type ResultFile = (typeof FIXED)[number] | `frames/fields_${string}.vtu`;

const entry = (name: string, contents: Uint8Array | string): string =>
  `${createHash("sha1").update(contents).digest("hex")}  ${name}`;

/** A folder of results. It replaces those of an earlier run, and nothing else. */
export class ResultFolder {
  /** Clears away the last run. Refuses, touching nothing, if a file that it did not write is in the way. */
  constructor(readonly path: string) {
    writingTo(path, "--out", () => {
      const frames = listFolder(join(path, "frames")).filter((name) =>
        /^fields_\d+\.vtu$/.test(name),
      );
      const present = [...FIXED, ...frames.map((name) => `frames/${name}`)].filter((name) =>
        lstatSync(join(path, name), { throwIfNoEntry: false }),
      );
      const ledger = new Set(
        new TextDecoder().decode(readIfPresent(join(path, LEDGER))).split("\n"),
      );
      for (const name of present) {
        const file = join(path, name);
        if (lstatSync(file).isFile() && ledger.has(entry(name, readFileSync(file)))) continue;
        throw new InputError(
          `${file} was not written by npde, or was changed since; move it, or choose another folder with --out`,
        );
      }
      mkdirSync(join(path, "frames"), { recursive: true });
      for (const name of present) rmSync(join(path, name));
      writeWhole(join(path, LEDGER), "");
    });
  }

  /** The ledger comes first, so that a killed run leaves no file that the next one would refuse. */
  write(name: ResultFile, contents: Uint8Array | string): void {
    appendFileSync(join(this.path, LEDGER), `${entry(name, contents)}\n`);
    writeWhole(join(this.path, name), contents);
  }
}
