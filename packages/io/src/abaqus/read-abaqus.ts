import { suggest } from "@np/core/options";
import { cutShort, damaged, fileError, quote } from "../file-error.js";
import type { MeshFolder } from "../mesh/api.js";
import { Draft } from "../mesh/draft.js";
import { failOn, readCards, required, type Card } from "./deck.js";
import { instancePlacement, type Placement } from "./placement.js";
import { Scope } from "./scope.js";
import { readSets, setsAsGroups } from "./sets.js";

/** Keywords that make or move nodes and elements. To skip them would give another mesh. */
const generators = ["ngen", "nfill", "ncopy", "nmap", "elgen", "elcopy"];

/** A *PART, *ASSEMBLY or *INSTANCE with the cards up to its end. */
interface Section {
  readonly head: Card;
  readonly cards: Card[];
}

function splitSections(cards: readonly Card[]): { model: Card[]; sections: Section[] } {
  const model: Card[] = [];
  const sections: Section[] = [];
  const open: Section[] = [];
  for (const card of cards) {
    const { keyword, line } = card;
    if (generators.includes(keyword)) {
      failOn(
        line,
        `*${keyword.toUpperCase()} is not supported; export the mesh with every node and element written out`,
      );
    } else if (/^(part|assembly|instance)$/.test(keyword)) {
      const section = { head: card, cards: keyword === "assembly" ? model : [] };
      sections.push(section);
      open.push(section);
    } else if (/^end(part|assembly|instance)$/.test(keyword)) {
      if (open.pop()?.head.keyword !== keyword.slice(3)) {
        failOn(line, `${quote(line.text)} does not match what is open; ${damaged}`);
      }
    } else (open.at(-1)?.cards ?? model).push(card);
  }
  const unended = open.pop()?.head;
  if (unended) failOn(unended.line, `${quote(unended.line.text)} has no end; ${cutShort}`);
  return { model, sections };
}

/** Reads an Abaqus input deck. Instances are placed, and laid side by side without merging nodes. */
export function readAbaqus(file: string, bytes: Uint8Array, folder?: MeshFolder): Draft {
  const { model: modelCards, sections } = splitSections(readCards(file, bytes, folder));
  const [parts, placed] = ["part", "instance"].map((keyword) =>
    sections.filter(({ head }) => head.keyword === keyword),
  );
  const partNames = parts.map(({ head }) => required(head, "name"));
  const cardsOfPart = (head: Card): Card[] => {
    const name = required(head, "part");
    const part = parts.find((_, k) => partNames[k].toLowerCase() === name.toLowerCase());
    return (
      part?.cards ??
      failOn(head.line, `there is no part ${quote(name)}; ${suggest(name, partNames)}`)
    );
  };

  const draft = new Draft("abaqus inp");
  const coordinates: number[] = (draft.coordinates = []);
  const add = (scope: Scope, place?: Placement): Scope => {
    scope.addNodes(coordinates, place);
    scope.addElements(draft);
    readSets(scope, draft);
    return scope;
  };
  const instances = new Map<string, Scope>();
  // Without instances, each part stands once where it was drawn.
  for (const { head, cards } of placed.length ? placed : parts) {
    const name = required(head, "name");
    if (instances.has(name.toLowerCase()))
      failOn(head.line, `${quote(name)} is defined twice; rename one`);
    const scope = new Scope(name, placed.length ? [...cardsOfPart(head), ...cards] : cards);
    instances.set(name.toLowerCase(), add(scope, instancePlacement(head)));
  }
  for (const group of setsAsGroups(add(new Scope("", modelCards, instances))))
    draft.groups.push(group);
  if (!draft.cellCount) {
    throw fileError(
      file,
      undefined,
      "has no *ELEMENT data; mesh the part before export, or copy the file again if it is cut short",
    );
  }
  return draft;
}
