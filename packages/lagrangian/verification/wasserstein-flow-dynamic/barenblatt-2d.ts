import { memo, pick, type Measure } from "@np/verify";
import { runBarenblatt } from "./plane.js";

type Stepping = "explicit" | "implicit";

const error = memo((m: number, cells: number, stepping: Stepping) => {
  const method = { stepping, regulariser: "elastic", epsilon: (4 / cells) ** 2 } as const;
  return runBarenblatt(m, cells, 0.1 / cells, 0.1, method).densityL2Error;
});

export const measure: Measure<{ m: number; M: number; coarseM?: number; scheme?: Stepping }> = ({
  params: { m, M, coarseM = M / 2, scheme = "explicit" },
  quantity,
}) =>
  pick(
    {
      densityL2Error: () => error(m, M, scheme),
      densityL2ErrorOrder: () => Math.log2(error(m, coarseM, scheme) / error(m, M, scheme)),
    },
    quantity,
  )();
