import { errorNorms } from "@np/core/elements";
import { memo, type Measure } from "@np/verify";
import { intersectionSolution } from "./intersection.js";
import {
  NORM,
  settingOf,
  SOLUTIONS,
  solve,
  valueOrOrder,
  type Params,
  type Setting,
} from "./unit-box.js";

const difference = memo((setting: Setting) => {
  const { space, values } = solve(setting);
  const other = intersectionSolution(setting, SOLUTIONS.sine.curvature, { outer: 40, inner: 10 });
  return errorNorms(
    space,
    values.map((u, node) => u - other[node]),
    { exact: () => 0, ...NORM },
  ).l2;
});

export const measure: Measure<Params> = ({ params }) =>
  valueOrOrder(params.cells, (cells) => difference(settingOf({}, params, cells)));
