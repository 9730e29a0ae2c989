import type { CellType } from "@np/core/mesh";
import { quote, type Fail } from "../file-error.js";
import { unsupportedCell, type ElementType } from "../mesh/draft.js";

/** Families of element names. The number that a pattern captures picks the cell. */
const families: readonly [RegExp, Readonly<Record<string, CellType>>][] = [
  [
    /^(?:(?:C|DC|DCC|AC|Q|EC|EMC|FC|COH)3D|SC|CSS)(\d+)/,
    { 4: "tet4", 10: "tet10", 8: "hex8", 20: "hex20", 27: "hex27" },
  ],
  [
    /^(?:CPS|CPEG?|CG?AX|(?:C|DC|DCC|AC|COH)(?:2D|AX)|(?:M|R|SFM)3D|D?S|STRI)(\d)/,
    { 3: "tri3", 6: "tri6", 4: "quad4", 8: "quad8", 9: "quad9" },
  ],
  [/^(?:T[23]D|[AD]C1D|R2D|RAX|RB[23]D|CONN[23]D)(\d)/, { 2: "line2", 3: "line3" }],
  // Beams and shells of revolution are named for their order. Cubic beams have two nodes.
  [/^(?:B[23]|PIPE[23]|ELBOW3|[SM]AX)(\d)/, { 1: "line2", 2: "line3", 3: "line2" }],
  [/^(?:SPRING|DASHPOT)([12A])$/, { 1: "vertex", 2: "line2", A: "line2" }],
  [/^(?:MASS|ROTARYI|HEATCAP|DCOUP[23]D)()$/, { "": "vertex" }],
];

const orders: Partial<Record<CellType, readonly number[]>> = {
  line3: [0, 2, 1],
  hex27: [...Array.from({ length: 20 }, (_, node) => node), 26, 24, 23, 25, 21, 22, 20],
};

/** The cell of an Abaqus element such as C3D8R. */
export function elementType(written: string, fail: Fail): ElementType {
  const name = written.toUpperCase();
  for (const [pattern, types] of families) {
    const type = types[pattern.exec(name)?.[1] ?? "none"];
    if (type) return { type, order: orders[type] };
  }
  if (/(3D|^SC)(6|15)/.test(name)) fail(unsupportedCell(`wedge (${name})`));
  return fail(unsupportedCell(/3D(5|13)/.test(name) ? `pyramid (${name})` : quote(name)));
}
