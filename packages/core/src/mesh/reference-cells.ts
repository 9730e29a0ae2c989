import { gaussRule, productRule, simplexRule, type Rule } from "../quadrature/index.js";
import type { CellType, Point } from "./api.js";
import { cellShapes } from "./cell-types.js";

/** The unit simplex or the unit cube [0, 1]ᵈ of which every cell of a type is an image. */
export interface ReferenceCell {
  /** A point, an interval, a triangle or a tetrahedron. */
  readonly simplex: boolean;
  /** The type with the same corners and no other nodes. */
  readonly cornerType: CellType;
  /** Where each node lies. */
  readonly positions: readonly Point[];
  /** The two corners of each edge. */
  readonly edges: readonly (readonly number[])[];
  readonly facetType: CellType;
  /** The nodes of each facet, ordered so that its normal points out. */
  readonly facets: readonly (readonly number[])[];
  /** The order of the nodes that turns the cell inside out. */
  readonly mirror: readonly number[];
}

/** Corners, edges and facets in VTK's order; a digit is a coordinate or a corner. */
const OUTLINES = {
  vertex: { corners: "", edges: "", facets: "" },
  line2: { corners: "0 1", edges: "01", facets: "0 1" },
  tri3: { corners: "00 10 01", edges: "01 12 20", facets: "01 12 20" },
  quad4: { corners: "00 10 11 01", edges: "01 12 23 30", facets: "01 12 23 30" },
  tet4: { corners: "000 100 010 001", edges: "01 12 20 03 13 23", facets: "013 123 203 021" },
  hex8: {
    corners: "000 100 110 010 001 101 111 011",
    edges: "01 12 23 30 45 56 67 74 04 15 26 37",
    facets: "0473 1265 0154 3762 0321 4567",
  },
};

function digits(words: string): number[][] {
  return words ? words.split(" ").map((word) => Array.from(word, Number)) : [];
}

function middle(points: readonly Point[]): Point {
  return points[0].map((_, axis) => points.reduce((sum, x) => sum + x[axis], 0) / points.length);
}

function describe(
  type: CellType,
  cornerType: keyof typeof OUTLINES,
  facetType: CellType,
): ReferenceCell {
  const { dimension, nodes } = cellShapes[type];
  const corners = dimension ? digits(OUTLINES[cornerType].corners) : [[]];
  const edges = digits(OUTLINES[cornerType].edges);
  const outlines = digits(OUTLINES[cornerType].facets);
  const between = (some: number[]): Point => middle(some.map((corner) => corners[corner]));
  const faces = dimension === 3 ? outlines : [];
  const positions = [...corners, ...edges.map(between), ...faces.map(between), middle(corners)];
  const nodeAt = (x: Point): number => positions.findIndex((y) => y.every((v, a) => v === x[a]));
  const facets = outlines.map((outline) => {
    const sides = outline.map((corner, k) => [corner, outline[(k + 1) % outline.length]]);
    const further = [...sides, outline].map((some) => nodeAt(between(some)));
    return [...outline, ...further].slice(0, cellShapes[facetType].nodes);
  });
  const reflect = (x: Point): Point => (dimension === 1 ? [1 - x[0]] : [x[1], x[0], ...x.slice(2)]);
  positions.length = nodes;
  const mirror = positions.map((x) => nodeAt(reflect(x)));
  const simplex = corners.length === dimension + 1;
  return { simplex, cornerType, positions, edges, facetType, facets, mirror };
}

/** The reference cell of each cell type. */
export const referenceCells: Readonly<Record<CellType, ReferenceCell>> = {
  vertex: describe("vertex", "vertex", "vertex"),
  line2: describe("line2", "line2", "vertex"),
  line3: describe("line3", "line2", "vertex"),
  tri3: describe("tri3", "tri3", "line2"),
  tri6: describe("tri6", "tri3", "line3"),
  quad4: describe("quad4", "quad4", "line2"),
  quad8: describe("quad8", "quad4", "line3"),
  quad9: describe("quad9", "quad4", "line3"),
  tet4: describe("tet4", "tet4", "tri3"),
  tet10: describe("tet10", "tet4", "tri6"),
  hex8: describe("hex8", "hex8", "quad4"),
  hex20: describe("hex20", "hex8", "quad8"),
  hex27: describe("hex27", "hex8", "quad9"),
};

/** The centroid of a reference cell. */
export function referenceCentre(type: CellType): Point {
  return middle(referenceCells[type].positions.slice(0, cellShapes[type].corners));
}

/** A rule on a reference cell, exact to a degree: in total on simplices, else along each axis. */
export function cellRule(type: CellType, degree: number): Rule {
  const { dimension } = cellShapes[type];
  if (referenceCells[type].simplex) return simplexRule(dimension, degree);
  return productRule(new Array<Rule>(dimension).fill(gaussRule(Math.floor(degree / 2) + 1)));
}
