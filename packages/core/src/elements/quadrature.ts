import { requireCount, requireKnownKeys } from "../options/checks.js";
import { InputError } from "../errors/errors.js";
import { findGroup } from "../mesh/adjacency.js";
import type { CellType, Point } from "../mesh/api.js";
import { cellShapes } from "../mesh/cell-types.js";
import { blockIndex, numberedBlocks } from "../mesh/cells.js";
import { cellRule, referenceCells } from "../mesh/reference-cells.js";
import type { Rule } from "../quadrature/index.js";
import { MappedRule, type CellValues } from "./cell-values.js";
import { sidesOf } from "./groups.js";
import type { Space } from "./space.js";

/** Quadrature points on some cells or facets of a space. It follows the mesh if that moves. */
export interface Quadrature {
  readonly space: Space;
  /** Visits each cell or facet in turn, without allocating. */
  forEach(visit: (cell: CellValues) => void): void;
}

/** Where and how exactly to integrate. */
export interface QuadratureOptions {
  /** The name of a group. @defaultValue all cells, or the whole boundary */
  group?: string;
  /** The degree up to which the rule is exact. @defaultValue twice that of the elements */
  degree?: number;
  /** Instead of `degree`: the rule on the reference cell of each type of cell or facet. */
  rule?: (type: CellType) => Rule;
}

function ruleChooser(space: Space, options: QuadratureOptions): (type: CellType) => Rule {
  requireKnownKeys(options, ["group", "degree", "rule"]);
  const { rule, degree = 2 * space.blocks[0].basis.degree } = options;
  if (rule && options.degree !== undefined) throw new InputError("give either degree or rule");
  requireCount(degree, ["degree"], 0);
  return (type) => {
    const chosen = rule?.(type) ?? cellRule(type, degree);
    if (chosen.dimension === cellShapes[type].dimension) return chosen;
    const reason = `is ${chosen.dimension}D for ${type} cells; give one of their dimension`;
    throw new InputError(reason, ["rule"]);
  };
}

/** Quadrature over all cells, or those of a group. */
export function cellQuadrature(space: Space, options: QuadratureOptions = {}): Quadrature {
  const ruleFor = ruleChooser(space, options);
  const blocks = numberedBlocks(space.mesh);
  const rules = blocks.map(({ type }, b) => new MappedRule(space, b, ruleFor(type)));
  const cells =
    options.group === undefined
      ? space.mesh.sourceCells.map((_, cell) => cell)
      : findGroup(space.mesh, options.group).cells;
  if (cells.length === 0) {
    throw new InputError(`"${options.group}" has no cells; name a part of the body`, ["group"]);
  }
  return {
    space,
    forEach(visit) {
      for (let k = 0; k < cells.length; k++)
        visit(rules[blockIndex(blocks, cells[k])].load(cells[k]));
    },
  };
}

/** A facet's rule laid onto one side of a reference cell, with that side's outward normal. */
function ruleOnSide(type: CellType, side: number, { points, weights }: Rule): [Rule, Point] {
  const { facets, positions } = referenceCells[referenceCells[type].cornerType];
  const corners = facets[side].map((corner) => positions[corner]);
  const [origin] = corners;
  const dimension = origin.length;
  const spans = [corners[1], corners[corners.length - 1]]
    .slice(0, dimension - 1)
    .map((corner) => corner.map((v, a) => v - origin[a]));
  const placed = Array.from(weights, (_, q) =>
    origin.map((v, a) =>
      spans.reduce((x, span, r) => x + points[q * spans.length + r] * span[a], v),
    ),
  );
  const [u, v] = spans;
  const outward = origin.map((x, a) => {
    if (dimension === 1) return 2 * x - 1;
    if (dimension === 2) return a ? -u[0] : u[1];
    return u[(a + 1) % 3] * v[(a + 2) % 3] - u[(a + 2) % 3] * v[(a + 1) % 3];
  });
  return [{ dimension, points: Float64Array.from(placed.flat()), weights }, outward];
}

/** Returns a function that maps a rule onto any side of any cell. */
export function sideLoader(
  space: Space,
  ruleFor: (type: CellType) => Rule,
): (cell: number, side: number) => CellValues {
  const blocks = numberedBlocks(space.mesh);
  const rules = blocks.map(({ type }, b) => {
    const { facets, facetType } = referenceCells[type];
    const rule = ruleFor(facetType);
    return facets.map((_, side) => new MappedRule(space, b, ...ruleOnSide(type, side, rule)));
  });
  return (cell, side) => rules[blockIndex(blocks, cell)][side].load(cell);
}

/** Quadrature over the whole boundary, or the facets of a group, with the basis of the cell behind. */
export function facetQuadrature(space: Space, options: QuadratureOptions = {}): Quadrature {
  const load = sideLoader(space, ruleChooser(space, options));
  const group = options.group === undefined ? undefined : findGroup(space.mesh, options.group);
  const sides = sidesOf(space, group);
  if (group && sides.length === 0) {
    throw new InputError(`"${group.name}" has no facets; name a part of the surface`, ["group"]);
  }
  return {
    space,
    forEach(visit) {
      for (const { cell, side } of sides) visit(load(cell, side));
    },
  };
}
