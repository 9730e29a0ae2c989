import { cellRule, referenceCells, type CellType } from "@np/core/mesh";
import type { Rule } from "@np/core/quadrature";

/** Fourteen points of degree 5 on the tetrahedron: two orbits towards corners, one towards edges. */
function tetrahedronRule(): Rule {
  const towardsCorners = (a: number): number[] =>
    [-1, 0, 1, 2].flatMap((far) => [0, 1, 2].map((axis) => (axis === far ? 1 - 3 * a : a)));
  const [a, b] = [0.04550370412564965, 0.5 - 0.04550370412564965];
  const towardsEdges = [a, a, b, a, b, a, b, a, a, b, b, a, b, a, b, a, b, b];
  const points = [...towardsCorners(0.3108859192633006), ...towardsCorners(0.09273525031089122)];
  const weights = new Float64Array(14).fill(0.007091003462846911);
  weights.fill(0.01878132095300264, 0, 4).fill(0.012248840519393659, 4, 8);
  return { dimension: 3, points: Float64Array.from([...points, ...towardsEdges]), weights };
}

/** The rule of degree 5: three Gauss points an axis, seven on a triangle, fourteen on a tetrahedron. */
export function quinticRule(type: CellType): Rule {
  return referenceCells[type].cornerType === "tet4" ? tetrahedronRule() : cellRule(type, 5);
}
