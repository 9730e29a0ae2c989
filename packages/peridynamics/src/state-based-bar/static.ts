import type { Solution, SteadyProblem } from "@np/core";
import { norm } from "@np/core/dense";
import { pointField } from "@np/core/mesh";
import { requireKnownKeys, requireMethod } from "@np/core/options";
import type { CollocationMethod, StateBasedBarOptions } from "./api.js";
import { Bar, PROBLEM_KEYS } from "./bar.js";
import { MODEL_KEYS } from "./model.js";
import { METHOD_KEYS, readSolver, type Solver } from "./solver.js";

function solve(bar: Bar, solver: Solver): Solution {
  const full = new Float64Array(bar.positions.length);
  const imbalance = new Float64Array(bar.unknowns);
  const load = bar.load(0);
  const measureImbalance = (): number => {
    bar.apply(imbalance, full);
    for (let i = 0; i < load.length; i++) imbalance[i] = load[i] - imbalance[i];
    return norm(imbalance);
  };
  // With the unknowns at zero, the imbalance is the right-hand side.
  bar.collar.addTo(full, 1, 0);
  const before = measureImbalance();
  const iterations = solver(0, 1)(bar.inner(full), imbalance);
  const residual = before && measureImbalance() / before;
  bar.warnOfJump(full);

  return {
    time: 0,
    mesh: bar.mesh,
    fields: {
      displacement: pointField(bar.shown(full)),
      dilatation: pointField(bar.dilatation(full)),
    },
    diagnostics: {
      strainEnergy: bar.strainEnergy(full),
      youngsModulus: bar.stencil.youngsModulus,
      iterations,
      residual,
    },
    warnings: bar.warnings.messages,
  };
}

/** Checks a static bar and builds its mesh, leaving the solve of {@link stateBasedBar} for later. */
export function prepareStateBasedBar(options: StateBasedBarOptions): SteadyProblem {
  requireKnownKeys(options, [...MODEL_KEYS, ...PROBLEM_KEYS]);
  const method = requireMethod<CollocationMethod>(
    options.method,
    { collocation: METHOD_KEYS },
    "collocation",
  );
  const bar = new Bar(options);
  const solver = readSolver(bar, method);
  return {
    mesh: bar.mesh,
    fields: ["displacement", "dilatation"],
    bytes: bar.stencil.bytes,
    warnings: bar.warnings.messages,
    solve: () => solve(bar, solver),
  };
}

/**
 * The equilibrium of a linear state-based bar, in O(n) memory and O(n log n) time however many nodes
 * a horizon holds. Fields: `displacement` and `dilatation`. Diagnostics: `strainEnergy`, `youngsModulus`,
 * `iterations` and the relative `residual`.
 */
export function stateBasedBar(options: StateBasedBarOptions): Solution {
  return prepareStateBasedBar(options).solve();
}
