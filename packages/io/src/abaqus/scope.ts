import { cellShapes } from "@np/core/mesh";
import { damaged } from "../file-error.js";
import type { Draft } from "../mesh/draft.js";
import { Labels } from "../mesh/labels.js";
import { failOn, itemsOf, labelOf, numbersOf, required, type Card, type Line } from "./deck.js";
import { elementType } from "./element-types.js";
import { systemPlacement, tripleAt, type Placement } from "./placement.js";

/** Abaqus keeps sets of nodes and sets of elements apart, so one name can be both. */
export type SetKind = "nset" | "elset";

/** A set, whose members are numbered as in the whole mesh. */
export interface MemberSet {
  readonly name: string;
  readonly members: Set<number>;
}

/** The nodes or the elements of a scope. */
export class Numbering {
  readonly labels = new Labels();
  /** By name in lower case. */
  readonly sets = new Map<string, MemberSet>();
  /** Index in the whole mesh of the first one; the others follow it. */
  first = 0;

  constructor(readonly noun: "node" | "element") {}

  /** Takes the next label. */
  add(label: number, line: Line): void {
    if (!Number.isInteger(label))
      failOn(line, `${label} is no ${this.noun} number; separate numbers by commas`);
    if (!this.labels.add(label)) failOn(line, `${this.noun} ${label} is defined twice; ${damaged}`);
  }

  /** Index in the whole mesh. */
  indexOf(label: number): number | undefined {
    const index = Number.isInteger(label) ? this.labels.indexOf(label) : undefined;
    return index === undefined ? undefined : this.first + index;
  }

  /** Index in the whole mesh of one that `line` uses. */
  require(label: number, line: Line): number {
    return this.indexOf(label) ?? failOn(line, `${this.noun} ${label} is not defined; ${damaged}`);
  }

  /** The members of a set, which is made if it is new. */
  set(name: string): Set<number> {
    const set = this.sets.get(name.toLowerCase()) ?? { name, members: new Set() };
    this.sets.set(name.toLowerCase(), set);
    return set.members;
  }
}

/** An instance, or the model outside all instances. Each numbers its nodes and elements itself. */
export class Scope {
  readonly nset = new Numbering("node");
  readonly elset = new Numbering("element");

  constructor(
    readonly name: string,
    readonly cards: readonly Card[],
    /** The instances that it can refer to, by name in lower case. */
    readonly instances: ReadonlyMap<string, Scope> = new Map(),
  ) {}

  /** Appends the nodes to `coordinates`. */
  addNodes(coordinates: number[], place?: Placement): void {
    this.nset.first = coordinates.length / 3;
    let system: Placement | undefined;
    for (const card of this.cards) {
      if (card.keyword === "system") system = systemPlacement(card);
      if (card.keyword !== "node") continue;
      if (!/^r?$/i.test(card.parameters.get("system") ?? "")) {
        failOn(card.line, "cylindrical and spherical nodes are not supported; give x, y and z");
      }
      const name = card.parameters.get("nset");
      const set = name ? this.nset.set(name) : undefined;
      for (const line of card.data) {
        const numbers = numbersOf(line);
        if (numbers.length < 2) failOn(line, `a node has no coordinates; ${damaged}`);
        this.nset.add(numbers[0], line);
        set?.add(coordinates.length / 3);
        const position = system ? system(tripleAt(numbers, 1)) : tripleAt(numbers, 1);
        coordinates.push(...(place ? place(position) : position));
      }
    }
  }

  /** The scope and the label or set name that `item` means: `7`, `Top` or `Instance.7`. */
  resolve(item: string): [Scope, string] {
    const dot = item.lastIndexOf(".");
    const instance = dot < 0 ? undefined : this.instances.get(item.slice(0, dot).toLowerCase());
    return instance ? [instance, item.slice(dot + 1)] : [this, item];
  }

  /** Adds the elements to the draft. */
  addElements(draft: Draft): void {
    this.elset.first = draft.cellCount;
    for (const card of this.cards.filter(({ keyword }) => keyword === "element")) {
      const written = required(card, "type");
      const { type, order } = elementType(written, (reason) => failOn(card.line, reason));
      const size = cellShapes[type].nodes;
      // A beam may list one more node, which only orients its section.
      const most = /^(B|PIPE)3/i.test(written) ? size + 1 : size;
      const name = card.parameters.get("elset");
      const set = name ? this.elset.set(name) : undefined;
      for (let k = 0; k < card.data.length;) {
        const line = card.data[k++];
        const [label = "", ...items] = itemsOf(line.text);
        while (items.length < size && k < card.data.length)
          items.push(...itemsOf(card.data[k++].text));
        if (items.length < size || items.length > most) {
          failOn(
            line,
            `element ${label} does not have the ${size} nodes of a ${written}; ${damaged}`,
          );
        }
        this.elset.add(labelOf(label, line), line);
        const nodes = items.slice(0, size).map((item) => {
          const [scope, node] = this.resolve(item);
          return scope.nset.require(labelOf(node, line), line);
        });
        const cell = draft.addCell(type, nodes, order);
        set?.add(cell);
      }
    }
  }
}
