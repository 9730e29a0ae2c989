import { InputError } from "@np/core";
import { readdirSync, readFileSync, statSync } from "node:fs";

/** The contents of a regular file, or undefined if there is none at the path. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${(error as Error).message}`);
  }
}

/** The contents of a file that the user named. */
export function readInput(path: string): Uint8Array {
  const bytes = readIfPresent(path);
  if (bytes) return bytes;
  throw new InputError(`there is no file ${path}; check the path`);
}

/** The names in a folder; none if it cannot be listed. */
export function listFolder(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}
