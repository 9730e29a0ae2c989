import { loadCase, type Case } from "@np/cases";
import { decodeText } from "@np/io";
import { filesBeside, readInput } from "./files.js";

/** Flags of every command that takes a case. */
export interface CaseFlags {
  readonly set?: string[];
  readonly threads?: number;
  readonly json?: boolean;
}

/** Loads a case from disk. `source` is its text, with any overrides noted below it. */
export async function openCase(
  path: string,
  { set = [], threads }: CaseFlags,
): Promise<{ loaded: Case; source: string }> {
  const bytes = readInput(path);
  const loaded = await loadCase(bytes, { name: path, set, threads, files: filesBeside(path) });
  return {
    loaded,
    source: [decodeText(bytes).trimEnd(), ...set.map((entry) => `# --set ${entry}`)].join("\n"),
  };
}
