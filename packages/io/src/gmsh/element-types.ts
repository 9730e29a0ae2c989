import type { Fail } from "../file-error.js";
import { unsupportedCell, type ElementType } from "../mesh/draft.js";

const hex20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15];

const supported: Readonly<Record<number, ElementType>> = {
  1: { type: "line2" },
  2: { type: "tri3" },
  3: { type: "quad4" },
  4: { type: "tet4" },
  5: { type: "hex8" },
  8: { type: "line3" },
  9: { type: "tri6" },
  10: { type: "quad9" },
  11: { type: "tet10", order: [0, 1, 2, 3, 4, 5, 6, 7, 9, 8] },
  12: { type: "hex27", order: [...hex20, 22, 23, 21, 24, 20, 25, 26] },
  15: { type: "vertex" },
  16: { type: "quad8" },
  17: { type: "hex20", order: hex20 },
};

/** The cell that Gmsh numbers `code`. */
export function elementType(code: number, fail: Fail): ElementType {
  if (code in supported) return supported[code];
  if ([6, 13, 18].includes(code)) fail(unsupportedCell("wedge (prism)"));
  if ([7, 14, 19].includes(code)) fail(unsupportedCell("pyramid"));
  return fail(unsupportedCell(`higher-order or unknown (Gmsh type ${code})`));
}
