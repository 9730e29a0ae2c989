import { damaged, fileError, quote } from "../file-error.js";
import type { MeshFolder } from "../mesh/api.js";
import { decodeText } from "../text/decode.js";
import { parseNumber } from "../text/parse-number.js";

/** A line of an input deck, and where it stands. */
export interface Line {
  readonly text: string;
  readonly file: string;
  readonly number: number;
}

/** A keyword line with the data lines below it. */
export interface Card {
  /** In lower case, without spaces. */
  readonly keyword: string;
  /** By name in lower case. One without a value holds "". */
  readonly parameters: ReadonlyMap<string, string>;
  readonly line: Line;
  readonly data: Line[];
}

/** Bounds the work on files that include each other over and over. */
const mostIncludes = 10_000;

/** Throws for a fault on a line. */
export function failOn(line: Line, reason: string): never {
  throw fileError(line.file, `line ${line.number}`, reason);
}

/** The items between commas, trimmed and unquoted. Empty ones at the end are dropped. */
export function itemsOf(text: string): string[] {
  const items = text.includes('"')
    ? (text.match(/("[^"]*"|[^,])+/g) ?? []).map((item) => item.replaceAll('"', "").trim())
    : text.split(",").map((item) => item.trim());
  while (items.at(-1) === "") items.pop();
  return items;
}

/** The numbers of a data line. As in Abaqus, an empty item is zero. */
export function numbersOf(line: Line): number[] {
  return itemsOf(line.text).map((item) => {
    const value = item ? parseNumber(item) : 0;
    if (value !== undefined && Number.isFinite(value)) return value;
    return failOn(
      line,
      `found ${quote(item)} where a number should be; separate numbers by commas`,
    );
  });
}

/** The number of a node or an element. */
export function labelOf(item: string, line: Line): number {
  if (/^\d+$/.test(item)) return Number(item);
  return failOn(line, `found ${quote(item)} where a node or element number should be; ${damaged}`);
}

/** A parameter that the keyword needs. */
export function required(card: Card, name: string): string {
  return (
    card.parameters.get(name) || failOn(card.line, `the keyword has no ${name}; add "${name}=…"`)
  );
}

function parseCard(line: Line, text: string): Card {
  const squeeze = (word: string): string => word.replace(/\s/g, "").toLowerCase();
  const [keyword = "", ...items] = itemsOf(text.slice(1));
  const parameters = items.map((item) => {
    const [name, ...value] = item.split("=");
    return [squeeze(name), value.join("=").trim()] as const;
  });
  return { keyword: squeeze(keyword), parameters: new Map(parameters), line, data: [] };
}

/** Finds an included file, beside the one that includes it or else beside the deck. */
function findInput(
  line: Line,
  written: string,
  parent: string,
  folder?: MeshFolder,
): [string, Uint8Array] {
  const path = written.replaceAll("\\", "/");
  // Decks from Windows may spell a name in another letter case.
  const respelt = folder?.list().filter((name) => name.toLowerCase() === path.toLowerCase()) ?? [];
  for (const candidate of [parent.replace(/[^/]*$/, "") + path, path, ...respelt]) {
    const bytes = folder?.read(candidate);
    if (bytes) return [candidate, bytes];
  }
  const mend = folder ? "put it beside the deck" : "pass the option folder so that it can be read";
  return failOn(line, `the file "${written}" is not found; ${mend}`);
}

/** Splits a deck into cards, with the files that it includes put in their places. */
export function readCards(file: string, bytes: Uint8Array, folder?: MeshFolder): Card[] {
  const cards: Card[] = [];
  let includes = 0;

  function read(name: string, content: Uint8Array, paths: readonly string[]): void {
    const lines = decodeText(content).split(/\r\n?|\n/);
    for (let k = 0; k < lines.length; k++) {
      let text = lines[k].trim();
      if (!text || text.startsWith("**")) continue;
      const line = { text, file: name, number: k + 1 };
      if (text[0] !== "*") {
        cards.at(-1)?.data.push(line);
        continue;
      }
      while (text.endsWith(",") && /^\s*(generate\b|[a-z][a-z ]*=)/i.test(lines[k + 1] ?? "")) {
        text += lines[++k].trim();
      }
      const card = parseCard(line, text);
      if (card.keyword !== "include") cards.push(card);
      const takesInput = card.keyword === "node" || card.keyword === "element";
      if (card.keyword === "include" || (takesInput && card.parameters.has("input"))) {
        const [path, included] = findInput(
          line,
          required(card, "input"),
          paths.at(-1) ?? "",
          folder,
        );
        if (paths.includes(path) || paths.length > 32 || ++includes > mostIncludes) {
          failOn(line, `"${path}" is included without end; ${damaged}`);
        }
        read(path, included, [...paths, path]);
      }
    }
  }

  read(file, bytes, []);
  return cards;
}
