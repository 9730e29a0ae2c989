import { requireChoice, requireKnownKeys, requirePositive } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { formatPoint } from "../errors/format.js";
import type { Group, Mesh, Point } from "../mesh/api.js";
import { distinct } from "../mesh/cells.js";
import type { RoundOptions } from "../points/shapes.js";
import { DelaunayRefiner } from "./delaunay.js";
import { raiseFor, requireRoom } from "./element.js";
import { outlineOf, turn } from "./outline.js";

/** A polygon with holes to be meshed. */
export interface PolygonMeshOptions {
  /** The corners, in either direction. */
  vertices: readonly Point[];
  /** Polygons, or circles, which become polygons of at least 16 sides. */
  holes?: readonly (readonly Point[] | RoundOptions)[];
  /** The length that edges should have, roughly. They are shorter near small features. */
  spacing: number | ((x: Point) => number);
  /** Further groups: the name of the side that begins at each vertex. Names may repeat. */
  sides?: readonly string[];
  /** @defaultValue tri3 */
  element?: "tri3" | "tri6";
}

/** The largest circumradius, in spacings, at which the mean edge comes out as one spacing. */
const REACH = 0.74;

function spacingFunction(spacing: PolygonMeshOptions["spacing"]): (x: Point) => number {
  if (typeof spacing !== "function") {
    requirePositive(spacing, ["spacing"]);
    return () => spacing;
  }
  return (x) => {
    const value = spacing(x);
    if (value > 0 && value < Infinity) return value;
    throw new InputError(`is ${value} at ${formatPoint(x)}; keep it positive`, ["spacing"]);
  };
}

/**
 * A Delaunay mesh of a polygon with holes. No angle is below 25°, except in corners of the outline
 * that are sharper than 60°, and no angle that faces the boundary is obtuse. The groups are
 * `outer`, `hole1`, `hole2`, … and the names in `sides`.
 */
export function meshPolygon(options: PolygonMeshOptions): Mesh {
  requireKnownKeys(options, ["vertices", "holes", "spacing", "sides", "element"]);
  const { vertices, holes = [], spacing, sides } = options;
  const element = requireChoice(options.element ?? "tri3", ["tri3", "tri6"], ["element"]);
  const spacingAt = spacingFunction(spacing);
  const outline = outlineOf(vertices, holes, spacingAt);
  if (sides && sides.length !== vertices.length) {
    throw new InputError(`give ${vertices.length} names, one for each vertex`, ["sides"]);
  }
  if (typeof spacing === "number") {
    const twice = outline.map(({ from, next }) => turn(vertices[0], from, outline[next].from));
    requireRoom((5 * twice.reduce((a, b) => a + b)) / spacing ** 2, "spacing");
  }

  const refiner = new DelaunayRefiner(outline, spacingAt);
  refiner.refine(REACH);
  for (let pass = 0; pass < 3; pass++) {
    refiner.smooth();
    refiner.refine(1.3 * REACH);
  }

  const segments = new Map<string, number[]>();
  refiner.next.forEach((to, from) => {
    if (to < 0) return;
    const { loop, index } = outline[refiner.edgeOf[from]];
    for (const name of loop ? [`hole${loop}`] : new Set(["outer", sides?.[index] ?? "outer"])) {
      if (!segments.get(name)?.push(from, to)) segments.set(name, [from, to]);
    }
  });
  const groups = Array.from(segments, ([name, ends]): Group => ({
    name,
    points: distinct([ends]),
    cells: new Int32Array(),
    facets: [{ type: "line2", nodes: Int32Array.from(ends) }],
  }));
  return raiseFor(element, { ...refiner.result(), groups });
}
