// Not in the paper: patch tests, collar data, the spectrum, the modulus and a thin horizon.
import { toeplitz } from "@np/core/fft";
import { extremeEigenvalue } from "@np/core/iterative";
import {
  stateBasedBar,
  stateBasedLoad,
  stateBasedStencil,
  type StateBasedModel,
} from "@np/peridynamics";
import { pick, type Measure } from "@np/verify";
import { l2Error, quartic, unitBar } from "./unit-bar.js";

function patchError(model: StateBasedModel): number {
  const line = (x: number): number => 1 + 2 * x;
  const { mesh, fields } = stateBasedBar({
    ...model,
    influence: (r) => 1 / (1 + r * r),
    boundary: [{ region: "layer", value: ([x]) => line(x) }],
    method: { solver: "cg", tolerance: 1e-14 },
  });
  return Math.max(
    ...fields.displacement.values.map((u, i) => Math.abs(u - line(mesh.coordinates[i]))),
  );
}

function collarError(model: StateBasedModel): number {
  const value = ([x]: readonly number[]): number => quartic(x);
  const load = stateBasedLoad({ ...model, displacement: value });
  const method = { solver: "direct" } as const;
  return l2Error(
    stateBasedBar({ ...model, load, boundary: [{ region: "layer", value }], method }),
    quartic,
  );
}

export const measure: Measure<{ n: number; delta?: number; preconditioner?: "sine" }> = ({
  params: { n, delta, preconditioner },
  quantity,
}) => {
  const model = unitBar(n, delta);
  const { diagonals, youngsModulus, discreteModulus } = stateBasedStencil(model);
  const eigenvalue = (end: "smallest" | "largest"): number => {
    const operator = toeplitz({ stencil: diagonals, rows: n - 1 });
    return extremeEigenvalue({ operator, size: n - 1, end, tolerance: 1e-8 }).value;
  };
  const quantities = {
    maxError: () => patchError(model),
    l2Error: () => collarError(model),
    minEigenvalue: () => eigenvalue("smallest"),
    maxEigenvalue: () => eigenvalue("largest"),
    modulusRatio: () => discreteModulus / youngsModulus,
    iterations: () =>
      stateBasedBar({ ...model, load: 1, method: { preconditioner } }).diagnostics.iterations,
  };
  return pick(quantities, quantity)();
};
