import { InputError, type OptionPath } from "@np/core";
import {
  Composer,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
} from "yaml";
import type { CST, ParsedNode, YAMLError, YAMLMap, YAMLSeq } from "yaml";

const MAX_DEPTH = 50;
const MAX_KEYS = 10_000;
/** With what aliases repeat, which could otherwise multiply with each line. */
const MAX_VALUES = 1e6;
const TOO_DEEP = `it nests deeper than ${MAX_DEPTH}; check the brackets and the indentation`;

/** The core schema holds even under `%YAML 1.1`, where the key y would be true. */
const OPTIONS = {
  schema: "core",
  resolveKnownTags: false,
  merge: false,
  uniqueKeys: false,
} as const;

const MENDS: Partial<Record<YAMLError["code"], string>> = {
  MULTILINE_IMPLICIT_KEY:
    "this line is not key: value; put a space after the colon, and start a comment with #",
  BLOCK_AS_IMPLICIT_KEY:
    "two keys run together here; give each its own line, and indent those of a section alike",
  BAD_DQ_ESCAPE: "a \\ within double quotes starts an escape; write a path with /",
  TAB_AS_INDENT: "tabs cannot indent YAML; use spaces",
  TAG_RESOLVE_FAILED: "a value cannot start with !; write not as a word, or put text in quotes",
};

/** What a fault may start with, in text that was pasted or written as in another language. */
const HABITS = [
  ["```", "this is the fence of a block of Markdown; remove it, and the one at the end"],
  ["//", "start a comment with #"],
] as const;

/** Text that is no usable YAML. */
export class YamlError extends InputError {
  constructor(
    reason: string,
    readonly line: number,
  ) {
    super(reason);
  }
}

/** Plain data, with the number of values in it and how deep they nest. */
interface Read {
  readonly value: unknown;
  readonly size: number;
  readonly depth: number;
}

/** Whether a value holds others, by key or by index. */
export function hasKeys(value: unknown): value is Record<string | number, unknown> {
  return typeof value === "object" && value !== null;
}

/** One YAML or JSON document as plain data. What could be read in two ways is refused. */
export class Yaml {
  readonly data: unknown;
  private readonly text: string;
  private readonly root: ParsedNode | null;
  private readonly lines = new LineCounter();
  private readonly anchors = new Map<string, Read>();

  /** @throws {@link YamlError} */
  constructor(text: string) {
    // Text copied from a web page has no-break and zero-width spaces, which cannot be seen.
    this.text = text
      .replace(/\r\n?/g, "\n")
      .replaceAll("\u00a0", " ")
      .replace(/[\u200b\u2060\ufeff]/g, "");
    const [document, further] = new Composer(OPTIONS).compose(this.tokens(), true);
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
      const [at] = fault.pos;
      const habit = HABITS.find(([start]) => this.text.startsWith(start, at))?.[1];
      const mend = `${fault.message}; check the indentation, brackets and quotes`;
      this.fail(habit ?? MENDS[fault.code] ?? mend, at);
    }
    if (further && /^[^#\n]*[^-.#\s]/m.test(this.text.slice(further.range[0])))
      this.fail("a second document starts here; keep one case in a file", further.range[0]);
    this.root = document.contents;
    this.data = this.read(this.root).value;
  }

  /** The line of the deepest part of a path that the text has. */
  lineOf(path: OptionPath): number {
    let node: unknown = this.root;
    let offset = this.root?.range[0] ?? 0;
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

  /** The library recurses as deep as the text nests, so that is watched from the start. */
  private *tokens(): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(this.text)) {
      yield* parser.next(lexeme);
      // The document and the value at hand are on the stack too.
      if (parser.stack.length > MAX_DEPTH + 2) this.fail(TOO_DEEP, parser.offset);
    }
    yield* parser.end();
  }

  private fail(reason: string, at: ParsedNode | number): never {
    throw new YamlError(reason, this.lines.linePos(isNode(at) ? at.range[0] : at).line);
  }

  private read(node: ParsedNode | null): Read {
    if (isAlias(node)) {
      const reason = `*${node.source} repeats no value above it; put a formula in quotes, or write the value out`;
      return this.anchors.get(node.source) ?? this.fail(reason, node);
    }
    let read: Read;
    if (!node || isScalar(node)) read = { value: node?.value ?? null, size: 1, depth: 0 };
    else {
      const parts = isSeq(node)
        ? node.items.map((item) => this.read(item))
        : node.items.map((pair) => this.read(pair.value));
      const size = parts.reduce((sum, part) => sum + part.size, 1);
      const depth = 1 + parts.reduce((most, part) => Math.max(most, part.depth), 0);
      if (depth > MAX_DEPTH) this.fail(TOO_DEEP, node);
      if (size > MAX_VALUES)
        this.fail(`its aliases make over ${MAX_VALUES} values of it; repeat less`, node);
      const values = parts.map((part) => part.value);
      read = {
        value: isSeq(node) ? this.list(node, values) : this.keyed(node, values),
        size,
        depth,
      };
    }
    if (node?.anchor) this.anchors.set(node.anchor, read);
    return read;
  }

  /** In [0, 2,5] or [0,05] a comma may be a decimal mark; in [0,2,5] none stands out. */
  private list({ items }: YAMLSeq.Parsed, values: unknown[]): unknown[] {
    const joints = items.slice(1).map(({ range }, k) => {
      const before = items[k].range;
      return {
        at: range[0],
        text: this.text.slice(before[0], range[1]),
        gap: range[0] - before[1],
      };
    });
    const spaced = joints.some(({ at }) => this.text[at - 1] === " ");
    const doubtful = joints.find(
      ({ text, gap }) =>
        gap === 1 && (spaced ? /^[^.,([{"']*\d,\d+(?![.\d])/ : /^[^.,([{"']*\d,0\d/).test(text),
    );
    if (!doubtful) return values;
    return this.fail(
      `"${doubtful.text}" may be one number or two; write decimals with a point, or put a space after the comma`,
      doubtful.at,
    );
  }

  private keyed({ items, flow }: YAMLMap.Parsed, values: unknown[]): Record<string, unknown> {
    const [own, merged] = [new Map<string, unknown>(), new Map<string, unknown>()];
    items.forEach(({ key, value }, k) => {
      if (!isScalar(key)) this.fail("a key must be a word; check the brackets and colons", key);
      const name = String(key.value);
      if (flow && !value) this.fail(strayKey(key.source), key);
      if (name === "__proto__") this.fail("the name __proto__ is taken; choose another", key);
      if (k >= MAX_KEYS) this.fail(`a section has over ${MAX_KEYS} keys; give fewer`, key);
      if (own.has(name)) {
        const first = items.find((pair) => isScalar(pair.key) && String(pair.key.value) === name);
        const { line } = this.lines.linePos(first?.key.range[0] ?? 0);
        this.fail(`${name} is given twice, first on line ${line}; keep one`, key);
      }
      own.set(name, values[k]);
      if (name !== "<<") return;
      for (const source of [values[k]].flat()) {
        if (!hasKeys(source) || Array.isArray(source))
          this.fail("<< takes keys with values; give an alias such as *steel", key);
        for (const [other, entry] of Object.entries(source))
          if (!merged.has(other)) merged.set(other, entry);
      }
    });
    own.delete("<<");
    return Object.fromEntries([...merged, ...own]);
  }
}

/** In { a: max(x, 1) } or { a: 0,5 }, YAML reads what follows the comma as a key without a value. */
function strayKey(text: string): string {
  if (/^\w+[:=]/.test(text)) return `"${text}" is not key: value; write a colon and a space`;
  if (/^[a-z]\w+$/i.test(text)) return `${text} has no value; write ${text}: and one after it`;
  return `a comma splits a value before "${text}"; put a formula in quotes, and write decimals with a point`;
}
