import { checkCaseKeys } from "@np/cases";
import { decodeText } from "@np/io";
import { join, resolve } from "node:path";
import { filesBeside, readInput, writeWhole, writingTo } from "../files.js";
import type { CaseFlags } from "../open-case.js";
import { combinations, type Choice } from "./grid.js";
import { fingerprint, storedRow, type Batch, type Row, type Task } from "./task.js";

/** A case of the sweep. Its folder is named after all that makes it, so a changed case is a new one. */
interface Member extends Task {
  readonly choice: Choice;
  readonly name: string;
  row?: Row;
}

/** The cases of one sweep, and their rows so far. */
export class Sweep {
  readonly members: Member[];
  private readonly text: string;
  private readonly fingerprints = new Map<string, string>();

  constructor(
    private readonly path: string,
    readonly folder: string,
    private readonly flags: CaseFlags & { readonly vary: string[] },
  ) {
    this.text = decodeText(readInput(path));
    this.members = combinations(flags.vary).map((choice) => {
      const set = [...(flags.set ?? []), ...choice.map(([key, value]) => `${key}=${value}`)];
      const name = `cases/${fingerprint(JSON.stringify([this.text, set]))}`;
      return { choice, set, name, folder: join(folder, name) };
    });
  }

  /** Refuses a sweep in which no case can be read, as with a misspelt key. */
  async check(): Promise<void> {
    let first: unknown;
    for (const { set } of this.members) {
      try {
        return await checkCaseKeys(this.text, { name: this.path, set });
      } catch (error) {
        first ??= error;
      }
    }
    throw first;
  }

  /** Those of some cases that have no row yet, after a look at the disk. */
  missing(among: readonly Member[] = this.members): Member[] {
    const { fingerprints } = this;
    const fingerprintOf = (file: string): string => {
      if (!fingerprints.has(file))
        fingerprints.set(file, fingerprint(filesBeside(this.path).read(file)));
      return fingerprints.get(file) ?? "";
    };
    return among.filter((member) => !(member.row ??= storedRow(member.folder, fingerprintOf)));
  }

  /** Writes the file from which some cases' processes read them. */
  writeBatch(members: readonly Member[]): string {
    const tasks = members.map(({ set, folder }) => ({ set, folder }));
    const batch: Batch = {
      path: resolve(this.path),
      text: this.text,
      threads: this.flags.threads,
      tasks,
    };
    const json = JSON.stringify(batch);
    const file = join(this.folder, `batches/${fingerprint(json)}.json`);
    writingTo(this.folder, "--out", () => writeWhole(file, json));
    return file;
  }
}
