import { memo, type Measure } from "@np/verify";
import { barycenterError } from "./barycenter.js";
import { l2Error, type Setting } from "./block.js";

type Params = Setting & { column: "local" | "a" | "b" | "barycenter" };

const barycenter = memo(barycenterError);

export const measure: Measure<Params> = ({ params, quantity }) => {
  const { column, h, epsilon } = params;
  if (column === "local") return undefined;
  const error = (level: number): number =>
    column === "barycenter"
      ? barycenter(h / 2 ** level)
      : l2Error(
          { ...params, h: h / 2 ** level, epsilon: epsilon / (column === "a" ? 1.5 : 2) ** level },
          4,
        );
  return quantity === "l2Error" ? error(0) : Math.log2(error(0) / error(1));
};
