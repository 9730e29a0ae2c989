import type { Measure } from "@np/verify";
import { errorRows, settingOf, SOLUTIONS, solve, type Params } from "./unit-box.js";

export const measure: Measure<Params> = (row) => {
  const { params, quantity } = row;
  if (quantity.startsWith("l2")) return errorRows({})(row);
  const { space, values } = solve(settingOf({}, params, params.cells as number));
  const errors = values.map((u, node) =>
    Math.abs(u - SOLUTIONS.sine.exact([space.coordinates[node]])),
  );
  const largest = Math.max(...errors);
  const x = space.coordinates[errors.indexOf(largest)];
  return quantity === "maxNodalError" ? largest : Math.min(x, 1 - x);
};
