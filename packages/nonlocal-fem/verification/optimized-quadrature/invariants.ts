import { dense, maxNorm, symmetricEigen } from "@np/core/dense";
import { multiply, transpose } from "@np/core/sparse";
import type { Measure } from "@np/verify";
import { prepare, settingOf, type Params } from "./unit-box.js";

export const measure: Measure<Params> = ({ params, quantity }) => {
  const problem = prepare(settingOf({ dim: 2, perturbation: 0.1 }, params, params.cells as number));
  if (quantity === "minEigenvalue") {
    const { rows, rowStart, column, value } = problem.system().matrix;
    const full = dense(rows, rows);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        full.value[i * rows + column[k]] = value[k];
    }
    return symmetricEigen(full).values[0];
  }
  const matrix = problem.matrix();
  const sums = new Float64Array(matrix.rows);
  multiply(sums, matrix, new Float64Array(matrix.rows).fill(1));
  const asymmetry = transpose(matrix).value.map((value, k) => value - matrix.value[k]);
  return maxNorm(quantity === "relativeRowSum" ? sums : asymmetry) / maxNorm(matrix.value);
};
