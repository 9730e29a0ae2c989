import { memo, pick, type Measure } from "@np/verify";
import { follow, ternary } from "./ternary.js";

// The point (0.7, 0.7) is the 14th along each axis of a mesh with 41 points a row.
const findings = memo(() => follow(ternary(2, 40), 14 * 41 + 14));

export const measure: Measure<{ t: number; species?: number }> = ({
  params: { t, species },
  quantity,
}) => pick(findings()(t), species ? `${quantity}.${species}` : quantity);
