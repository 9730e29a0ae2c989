import type { CaseFiles } from "@np/cases";
import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, resolve } from "node:path";

/** Node reads less than 2 GB in one call, and a checkpoint may be larger. */
function readLarge(path: string, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const file = openSync(path, "r");
  try {
    let [at, count] = [0, 1];
    while (at < size && count)
      at += count = readSync(file, bytes, at, Math.min(size - at, 2 ** 30), at);
    return bytes.subarray(0, at);
  } finally {
    closeSync(file);
  }
}

/** The contents of a regular file, or undefined if there is none at the path. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    return found?.isFile() ? readLarge(path, found.size) : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw new InputError(`cannot read ${path}: ${(error as Error).message}`);
  }
}

/** The contents of a file that the user named. */
export function readInput(path: string): Uint8Array {
  const bytes = readIfPresent(path);
  if (bytes) return bytes;
  if (existsSync(path)) {
    throw new InputError(`${path} is a folder or a pipe; give the path of a file`);
  }
  const [name, names] = [basename(path), listFolder(dirname(path))];
  const near = suggest(names.find((other) => other.startsWith(`${name}.`)) ?? name, names);
  throw new InputError(`there is no file ${path}; ${near.endsWith("?") ? near : "check the path"}`);
}

/** The names in a folder; none if it cannot be listed. */
export function listFolder(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

/** Reaches the files that a case or a mesh names, by paths from its own folder. */
export function filesBeside(path: string): CaseFiles {
  return {
    read: (name) => readIfPresent(resolve(dirname(path), name)),
    list: (name) => listFolder(resolve(dirname(path), name)),
  };
}

/** What a killed {@link writeWhole} leaves behind. */
export const PARTIAL = /\.\d+\.partial$/;

/**
 * Writes a file whole or not at all, so that a full disk or a kill does not cost the one it
 * replaces. A file in pieces is a checkpoint, and also outlasts a power cut.
 */
export function writeWhole(path: string, contents: Uint8Array | string | Uint8Array[]): void {
  const partial = `${path}.${process.pid}.partial`;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(partial, "w");
  try {
    try {
      for (const piece of Array.isArray(contents) ? contents : [contents])
        writeFileSync(file, piece);
      if (Array.isArray(contents)) fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Runs a write to a place that the user chose. If it fails, the choice was bad input. */
export function writingTo(path: string, flag: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message;
    throw new InputError(`cannot write ${path} (${cause}); choose another place with ${flag}`);
  }
}
