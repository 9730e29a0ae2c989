import { InputError, type OptionPath } from "@np/core";
import { formatBytes } from "@np/core/options";
import { decodeText } from "@np/io";
import { override } from "./override.js";
import { hasKeys, Yaml, YamlError } from "./yaml.js";

const MAX_BYTES = 2e6;
const NO_CASE = "is not a case; start it with a line such as model: peridynamics";

/** Bad input, with its place in a case file. */
export class CaseError extends InputError {
  override readonly name: string = "CaseError";

  constructor(
    cause: InputError,
    /** The file's name, or `--set` for a value that was overridden. */
    readonly file: string,
    /** Counted from 1. */
    readonly line?: number,
  ) {
    super(cause.reason, cause.path);
    this.message = `${file}${line === undefined ? "" : `:${line}`}: ${cause.message}`;
  }
}

function readDocument(contents: string | Uint8Array): Yaml {
  if (contents.length > MAX_BYTES) {
    const reason = `is over ${formatBytes(MAX_BYTES)}; keep meshes and data in files of their own`;
    throw new InputError(reason);
  }
  const text = typeof contents === "string" ? contents : decodeText(contents);
  if (text.includes("\0")) throw new InputError("is not text; save the case as UTF-8");
  const yaml = new Yaml(text);
  if (!hasKeys(yaml.data) || Array.isArray(yaml.data)) throw new YamlError(NO_CASE, 1);
  return yaml;
}

/** Runs work whose mistakes lie in a file, at a line that they may know. */
function withinFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CaseError(error, file, error instanceof YamlError ? error.line : undefined);
  }
}

/** The data of a YAML or JSON case, and the line of every key. */
export class CaseFile {
  readonly data: Readonly<Record<string, unknown>>;
  private readonly yaml: Yaml;
  private readonly overridden: readonly OptionPath[];

  constructor(
    readonly name: string,
    contents: string | Uint8Array,
    overrides: readonly string[],
  ) {
    this.yaml = withinFile(name, () => readDocument(contents));
    // A section with nothing left under it counts as absent.
    const written = Object.entries(this.yaml.data as object).filter(([, value]) => value !== null);
    const { data, paths } = withinFile("--set", () =>
      override(Object.fromEntries(written), overrides),
    );
    [this.data, this.overridden] = [data, paths];
  }

  /** Adds the file and line to an `InputError`; returns any other error as it is. */
  locate(error: unknown): unknown {
    if (!(error instanceof InputError) || error instanceof CaseError) return error;
    const cause = new InputError(error.reason + this.definitionAt(error.path), error.path);
    return this.isOverridden(error.path)
      ? new CaseError(cause, "--set")
      : new CaseError(cause, this.name, this.yaml.lineOf(error.path));
  }

  private isOverridden(path: OptionPath): boolean {
    return this.overridden.some((set) => set.every((key, k) => String(key) === String(path[k])));
  }

  /** Where a value is only the name of a region or a parameter, the mend is made at its definition. */
  private definitionAt(path: OptionPath): string {
    const name = path.reduce<unknown>((node, key) => Object(node)[key], this.data);
    if (["regions", "parameters"].includes(String(path[0]))) return "";
    const section = ["regions", "parameters"].find(
      (key) => typeof name === "string" && Object.hasOwn(Object(this.data[key]), name),
    );
    if (!section || typeof name !== "string") return "";
    const place = this.isOverridden([section, name])
      ? "by --set"
      : `on line ${this.yaml.lineOf([section, name])}`;
    return ` (${name} is defined ${place})`;
  }
}
