import { cellShapes } from "@np/core/mesh";
import { scalars, type Scalar } from "../bytes/scalars.js";
import { damaged } from "../file-error.js";
import { keyOf, type GmshContents } from "./contents.js";
import { elementType } from "./element-types.js";

const { int32, float64 } = scalars;

/** Readers of the sections of format 4.1. `size` is the type of its counts and its node tags. */
export function version4Sections(contents: GmshContents, size: Scalar): Record<string, () => void> {
  const { scanner, draft } = contents;
  const physicalsOfEntity = new Map<number, Float64Array>();
  const count = (what: string): number =>
    scanner.checkCount(scanner.value(size, `the number of ${what}`), what);
  const tags = (what: string): Float64Array => scanner.values(int32, count(what), what);

  function readEntities(partitioned: boolean): void {
    if (partitioned) {
      scanner.value(size, "the number of partitions");
      scanner.values(int32, 2 * count("ghost entities"), "ghost tags");
    }
    [0, 1, 2, 3]
      .map(() => count("entities"))
      .forEach((entities, dim) => {
        for (let k = 0; k < entities; k++) {
          const tag = scanner.value(int32, "an entity tag");
          const [parentDim] = partitioned
            ? scanner.values(int32, 2, "numbers of the parent")
            : [dim];
          if (partitioned) tags("partitions");
          scanner.values(float64, dim ? 6 : 3, "bounds of an entity");
          const physicals = tags("physical tags");
          // A cut between partitions carries the tags of the body that it runs through.
          if (parentDim === dim) physicalsOfEntity.set(keyOf(dim, tag), physicals);
          if (dim) tags("bounding entities");
        }
      });
  }

  /** Nodes and elements come in blocks, one per entity, that start with the same four numbers. */
  function readBlocks(
    what: string,
    readBlock: (dim: number, entity: number, kind: number, members: number) => void,
  ): void {
    const [blocks, declared] = [count("blocks"), count(what)];
    const header = scanner.start;
    scanner.values(size, 2, "limits of the tags");
    let found = 0;
    for (let block = 0; block < blocks; block++) {
      const [dim, entity, kind] = scanner.values(int32, 3, "numbers that start a block");
      const members = count(what);
      readBlock(dim, entity, kind, members);
      found += members;
    }
    if (found !== declared) {
      scanner.fail(
        `${declared} ${what} are declared, but the blocks hold ${found}; ${damaged}`,
        header,
      );
    }
  }

  return {
    entities: () => readEntities(false),
    partitionedentities: () => readEntities(true),
    nodes: () =>
      readBlocks("nodes", (dim, _, parametric, members) => {
        for (let k = 0; k < members; k++) contents.readNodeTag(size);
        for (let k = 0; k < members; k++) {
          contents.readPosition();
          if (parametric) scanner.values(float64, dim, "parameters");
        }
      }),
    elements: () =>
      readBlocks("elements", (dim, entity, code, members) => {
        const { type, order } = elementType(code, scanner.fail);
        const physicals = physicalsOfEntity.get(keyOf(dim, entity)) ?? [];
        const groups = [...physicals].map((tag) =>
          contents.physical(cellShapes[type].dimension, tag),
        );
        for (let k = 0; k < members; k++) {
          scanner.value(size, "an element tag");
          const nodes: number[] = [];
          contents.readElementNodes(nodes, type, size);
          const cell = draft.addCell(type, nodes, order);
          for (const group of groups) group.cells.push(cell);
        }
      }),
  };
}
