import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import type { CaseFiles } from "../model.js";

/** The folder and the name in a path that was written on any system. */
export function splitPath(path: string): { folder: string; name: string } {
  const plain = path.replaceAll("\\", "/");
  const start = plain.lastIndexOf("/") + 1;
  return { folder: plain.slice(0, start), name: plain.slice(start) };
}

/** The contents of a file that a case names. A missing one is refused with the nearest name. */
export function readNamed(path: string, files: CaseFiles): Uint8Array {
  const { folder, name } = splitPath(path);
  // An accent is one character on some systems and two on others.
  for (const form of [undefined, "NFC", "NFD"]) {
    const bytes = files.read(form ? (folder + name).normalize(form) : folder + name);
    if (bytes) return bytes;
  }
  const near = suggest(name, files.list(folder));
  const mend = near.endsWith("?") ? near : "give its path from the folder of the case file";
  throw new InputError(`there is no file "${path}"; ${mend}`);
}
