// The cubic test of Aulisa et al. (2021): δ = 0.2 on a rectangle, with three levels.
import type { CellType, Point } from "@np/core/mesh";
import type { MollifiedMethod, NonlocalDiffusionOptions } from "@np/nonlocal-fem";

/** The problem at cells of 0.4/2^level, where ε shrinks by a third with each level. */
export function cubic(
  element: CellType,
  level: number,
  method: Partial<MollifiedMethod> = {},
): NonlocalDiffusionOptions {
  const width = 0.0125 * (2 / 3) ** (level - 2);
  return {
    domain: {
      box: [
        [-0.6, -0.4],
        [0.6, 0.4],
      ],
      spacing: 0.4 / 2 ** level,
      element,
    },
    horizon: 0.2,
    source: ([x, y]: Point) => -6 * (x + y),
    boundary: [{ region: "layer", value: ([x, y]: Point) => x * x * x + y * y * y }],
    method: { name: "mollified", width, levels: 3, ...method },
    threads: 1,
  };
}
