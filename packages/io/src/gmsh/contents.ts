import { cellShapes, type CellType } from "@np/core/mesh";
import type { Scalar } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";
import { Draft } from "../mesh/draft.js";
import { Labels } from "../mesh/labels.js";

/** What Gmsh calls an entity of each dimension. */
const entityWords = ["point", "curve", "surface", "volume"];

interface Physical {
  readonly dim: number;
  readonly tag: number;
  name?: string;
  readonly cells: number[];
}

/** One number for an entity or a physical group, whose tags are unique only within a dimension. */
export function keyOf(dim: number, tag: number): number {
  return 4 * tag + dim;
}

/** What the sections of a Gmsh file add up to, in either version. */
export class GmshContents {
  readonly draft: Draft;
  private readonly coordinates: number[] = [];
  private readonly nodeTags = new Labels();
  private readonly physicals = new Map<number, Physical>();

  constructor(
    readonly scanner: Scanner,
    format: string,
  ) {
    this.draft = new Draft(format);
    this.draft.coordinates = this.coordinates;
  }

  /** Reads the tag of the next node. */
  readNodeTag(type: Scalar): void {
    const tag = this.scanner.value(type, "a node tag");
    if (!this.nodeTags.add(tag)) this.scanner.fail(`node ${tag} is defined twice; ${damaged}`);
  }

  /** Reads the position of the next node. */
  readPosition(): void {
    for (let axis = 0; axis < 3; axis++) this.coordinates.push(this.scanner.coordinate());
  }

  /** Reads the nodes of an element, and appends their indices to `out`. */
  readElementNodes(out: number[], cell: CellType, tagType: Scalar): void {
    const { scanner } = this;
    for (let k = cellShapes[cell].nodes; k > 0; k--) {
      const tag = scanner.value(tagType, "a node of an element");
      out.push(
        this.nodeTags.indexOf(tag) ??
          scanner.fail(`an element uses node ${tag}, which is not in $Nodes; ${damaged}`),
      );
    }
  }

  /** The physical group with this tag, whose sign only gives an orientation. */
  physical(dim: number, signedTag: number): Physical {
    const tag = Math.abs(signedTag);
    let group = this.physicals.get(keyOf(dim, tag));
    if (!group) this.physicals.set(keyOf(dim, tag), (group = { dim, tag, cells: [] }));
    return group;
  }

  /** The draft with its groups. */
  finish(): Draft {
    const sorted = [...this.physicals.values()].sort((a, b) => a.dim - b.dim || a.tag - b.tag);
    for (const { dim, tag, name, cells } of sorted) {
      const region = name || `${entityWords[dim]}_${tag}`;
      this.draft.groups.push({ name: name || null, region, kind: "physical", dim, tag, cells });
    }
    return this.draft;
  }
}
