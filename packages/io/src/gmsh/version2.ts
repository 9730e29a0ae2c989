import { cellShapes } from "@np/core/mesh";
import { scalars } from "../bytes/scalars.js";
import { damaged } from "../file-error.js";
import type { ElementType } from "../mesh/draft.js";
import { keyOf, type GmshContents } from "./contents.js";
import { elementType } from "./element-types.js";

const { int32, float64 } = scalars;

function readNodes(contents: GmshContents, parametric: boolean): void {
  const { scanner } = contents;
  const count = scanner.count("nodes");
  scanner.skipLine();
  for (let node = 0; node < count; node++) {
    contents.readNodeTag(int32);
    contents.readPosition();
    if (!parametric) continue;
    const [dim] = scanner.values(int32, 2, "numbers of the node's entity");
    scanner.values(float64, dim % 3, "parameters");
  }
}

function readElements(contents: GmshContents): void {
  const { scanner, draft } = contents;
  const count = scanner.count("elements");
  scanner.skipLine();
  const types: ElementType[] = [];
  const [nodes, physicals, entities]: number[][] = [[], [], []];
  const readType = (): ElementType =>
    elementType(scanner.value(int32, "an element type"), scanner.fail);
  const readCount = (what: string): number =>
    scanner.checkCount(scanner.value(int32, "a count"), what);
  const readElement = (element: ElementType, tags: number): void => {
    let [physical, entity] = [0, 0];
    for (let k = 0; k < tags; k++) {
      const tag = scanner.value(int32, "a tag");
      if (k === 0) physical = tag;
      if (k === 1) entity = tag;
    }
    types.push(element);
    physicals.push(physical);
    entities.push(keyOf(cellShapes[element.type].dimension, entity));
    contents.readElementNodes(nodes, element.type, int32);
  };
  while (types.length < count) {
    if (scanner.binary) {
      const [element, run, tags] = [readType(), readCount("elements"), readCount("tags")];
      if (types.length + run > count)
        scanner.fail(`there are more than the ${count} elements declared; ${damaged}`);
      for (let k = 0; k < run; k++) {
        scanner.value(int32, "an element tag");
        readElement(element, tags);
      }
    } else {
      scanner.integer("an element tag");
      readElement(readType(), readCount("tags"));
      if (!scanner.atLineEnd()) scanner.unexpected("the end of the element", scanner.word());
    }
  }

  // Version 2 repeats an element for each group that it is in. The copies must become one cell.
  const firstPhysical = new Map<number, number>();
  const shared = new Set<number>();
  entities.forEach((entity, k) => {
    if (!firstPhysical.has(entity)) firstPhysical.set(entity, physicals[k]);
    else if (firstPhysical.get(entity) !== physicals[k]) shared.add(entity);
  });
  const known = new Map<string, number>();
  let at = 0;
  types.forEach(({ type, order }, k) => {
    const own = nodes.slice(at, (at += cellShapes[type].nodes));
    const key = shared.has(entities[k]) && `${entities[k]} ${own.toSorted((a, b) => a - b).join()}`;
    const cell = (key ? known.get(key) : undefined) ?? draft.addCell(type, own, order);
    if (key) known.set(key, cell);
    if (physicals[k]) contents.physical(cellShapes[type].dimension, physicals[k]).cells.push(cell);
  });
}

/** Readers of the sections of format 2.2. */
export function version2Sections(contents: GmshContents): Record<string, () => void> {
  return {
    nodes: () => readNodes(contents, false),
    parametricnodes: () => readNodes(contents, true),
    elements: () => readElements(contents),
  };
}
