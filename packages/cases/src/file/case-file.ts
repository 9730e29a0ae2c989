import { formatBytes, InputError, type OptionPath } from "@np/core";
import { decodeText } from "@np/io";
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type YAMLError,
} from "yaml";
import { override } from "./override.js";

const MAX_BYTES = 10e6;
const MAX_ALIASES = 100;

const MENDS: Partial<Record<YAMLError["code"], string>> = {
  DUPLICATE_KEY: "this key is given twice; keep one",
  MULTILINE_IMPLICIT_KEY:
    "this line is not key: value; put a space after the colon, and start a comment with #",
  TAB_AS_INDENT: "tabs cannot indent YAML; use spaces",
  MULTIPLE_DOCS: "the file holds several documents; keep one case in a file",
};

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

/** The data of a YAML or JSON case, and the line of every key. */
export class CaseFile {
  readonly data: Readonly<Record<string, unknown>>;
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly overridden: readonly OptionPath[];

  constructor(
    readonly name: string,
    contents: string | Uint8Array,
    overrides: readonly string[],
  ) {
    if (contents.length > MAX_BYTES) {
      const reason = `is over ${formatBytes(MAX_BYTES)}; keep meshes and data in files of their own`;
      throw new CaseError(new InputError(reason), name);
    }
    const text = typeof contents === "string" ? contents : decodeText(contents);
    // Text copied from a web page has no-break spaces, which look like any other.
    const plain = text.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ");
    this.document = parseDocument(plain, {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
      logLevel: "error",
    });
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) {
      const reason =
        MENDS[fault.code] ?? `${fault.message}; check the indentation, brackets and quotes`;
      throw new CaseError(new InputError(reason), name, this.lines.linePos(fault.pos[0]).line);
    }
    if (!isMap(this.document.contents)) {
      throw new CaseError(
        new InputError("is not a case; start it with a line such as model: peridynamics"),
        name,
        1,
      );
    }
    const written = this.contents();
    try {
      ({ data: this.data, paths: this.overridden } = override(written, overrides));
    } catch (error) {
      throw error instanceof InputError ? new CaseError(error, "--set") : error;
    }
  }

  /** Adds the file and line to an `InputError`; returns any other error as it is. */
  locate(error: unknown): unknown {
    if (!(error instanceof InputError) || error instanceof CaseError) return error;
    const cause = new InputError(error.reason + this.definitionAt(error.path), error.path);
    return this.isOverridden(error.path)
      ? new CaseError(cause, "--set")
      : new CaseError(cause, this.name, this.lineOf(error.path));
  }

  /** The document as plain data. A section with nothing left under it counts as absent. */
  private contents(): Record<string, unknown> {
    visit(this.document, {
      Alias: (_, alias, above) => {
        const target = alias.resolve(this.document);
        if (target && !above.includes(target)) return;
        const reason = `*${alias.source} repeats no value above it; put a formula in quotes, or write the value out`;
        throw new CaseError(
          new InputError(reason),
          this.name,
          this.lines.linePos(alias.range?.[0] ?? 0).line,
        );
      },
    });
    try {
      const all = this.document.toJS({ maxAliasCount: MAX_ALIASES }) as Record<string, unknown>;
      return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null));
    } catch (error) {
      throw new CaseError(
        new InputError(`${(error as Error).message}; write the values out`),
        this.name,
      );
    }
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
      : `on line ${this.lineOf([section, name])}`;
    return ` (${name} is defined ${place})`;
  }

  /** The line of the deepest part of the path that the file has. */
  private lineOf(path: OptionPath): number {
    let node: unknown = this.document.contents;
    let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      const place = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
      if (!isNode(place)) break;
      offset = place.range?.[0] ?? offset;
      node = pair ? pair.value : place;
    }
    return this.lines.linePos(offset).line;
  }
}
