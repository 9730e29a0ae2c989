import { loadCase, type Case, type CaseFiles, type LoadOptions } from "@np/cases";
import type { Communicator } from "@np/core/ranks";
import { decodeText } from "@np/io";
import { filesBeside, readInput } from "./files.js";

/** Flags of every command that takes a case. */
export interface CaseFlags {
  readonly set?: string[];
  readonly threads?: number;
  readonly backend?: LoadOptions["backend"];
  readonly json?: boolean;
}

/** Loads a case, from disk unless its text is given. `source` is that text, with any overrides noted below it. */
export async function openCase(
  path: string,
  { set = [], threads, backend }: CaseFlags,
  {
    text = decodeText(readInput(path)),
    files = filesBeside(path),
    communicator,
  }: { text?: string; files?: CaseFiles; communicator?: Communicator } = {},
): Promise<{ loaded: Case; source: string }> {
  const loaded = await loadCase(text, { name: path, set, threads, backend, files, communicator });
  return { loaded, source: [text.trimEnd(), ...set.map((entry) => `# --set ${entry}`)].join("\n") };
}
