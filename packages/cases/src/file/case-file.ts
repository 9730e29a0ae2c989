import { formatBytes, InputError, type OptionPath } from "@np/core";
import { decodeText } from "@np/io";
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Document,
  type YAMLError,
} from "yaml";

const MAX_BYTES = 10e6;
const MAX_ALIASES = 100;

const MENDS: Partial<Record<YAMLError["code"], string>> = {
  DUPLICATE_KEY: "this key is given twice; keep one",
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
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly overridden: OptionPath[] = [];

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
    this.document = parseDocument(text.replace(/\r\n?/g, "\n"), {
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
    for (const override of overrides) this.override(override);
    try {
      this.data = this.document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      throw new CaseError(
        new InputError(`${(error as Error).message}; write the values out`),
        name,
      );
    }
  }

  /** Adds the file and line to an `InputError`; returns any other error as it is. */
  locate(error: unknown): unknown {
    if (!(error instanceof InputError) || error instanceof CaseError) return error;
    const set = this.overridden.some((path) =>
      path.every((key, k) => String(key) === String(error.path[k])),
    );
    return set
      ? new CaseError(error, "--set")
      : new CaseError(error, this.name, this.lineOf(error.path));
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

  private override(assignment: string): void {
    const fail = (reason: string): CaseError =>
      new CaseError(new InputError(`"${assignment}" ${reason}`), "--set");
    const [, key, text] = /^([^=]+)=(.+)$/s.exec(assignment) ?? [];
    if (!key) throw fail("is not of the form key.path=value");
    const path = key
      .trim()
      .split(/[.[\]]+/)
      .filter(Boolean)
      .map((part) => (/^\d+$/.test(part) ? Number(part) : part));
    const value = parseDocument(text, { prettyErrors: false, logLevel: "error" });
    if (value.errors.length) throw fail(`has a value that is not YAML: ${value.errors[0].message}`);
    // `method: verlet` is short for `method: { name: verlet }`, so it can be given options.
    const method = this.document.get("method");
    if (path[0] === "method" && path.length > 1 && typeof method === "string") {
      this.document.set("method", this.document.createNode({ name: method }));
    }
    try {
      this.document.setIn(
        path,
        this.document.createNode(value.toJS({ maxAliasCount: MAX_ALIASES })),
      );
    } catch {
      throw fail("goes through a value that has no keys; set that value as a whole");
    }
    this.overridden.push(path);
  }
}
