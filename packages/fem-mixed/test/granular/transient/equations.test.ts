import { meshBox } from "@np/core/generators";
import { multiply } from "@np/core/sparse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readBody } from "../../../src/granular/body.js";
import { Equations } from "../../../src/granular/transient/equations.js";
import { restingState } from "../../../src/granular/transient/state.js";
import { beads, d, gap, localBeads } from "../problems.js";

/** One distorted, loaded cell in mid-flow. It is soft, so that the terms of finite strain show. */
function strainedCell({ dimension, axisymmetric, material, mean }, seed) {
  const noise = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed, numRuns: 200 });
  const random = () => noise.pop() / 1000;
  const box = [
    [2 * d, 0, 0],
    [3 * d, d, d],
  ].map((corner) => corner.slice(0, dimension));
  const domain = meshBox({ box, spacing: d });
  domain.coordinates.forEach((x, k) => (domain.coordinates[k] = x + 0.15 * d * random()));
  const gravity = axisymmetric ? [0, -5e3] : [2e3, -5e3, 3e3];
  const geometry = axisymmetric ? "axisymmetric" : "plane";
  const body = readBody({ domain, geometry, material, gravity }, ["quad4", "hex8"], "");
  const state = restingState(body);
  state.logVolume.fill(-0.2);
  state.history.forEach((_, k) => (state.history[k] = 0.1 * random()));
  const components = body.grains.local ? 3 : 4;
  const unit = (k) => [d, d, axisymmetric ? 0.4 : d, 1e3][k % components];
  const values = new Float64Array(components * body.space.size).map(
    (_, k) => unit(k) * (k % components > 2 ? 1 + 0.5 * random() : 0.05 * random()),
  );
  const increment = { components, values, dt: 1e-4, time: 0 };
  const load = {
    facets: body.surface,
    path: ["boundary", 0],
    pressure: 9e3,
    traction: [3e3, -2e3, 4e3],
    fluidityGradient: 1e6,
  };
  const moduli = { shearModulus: 1e5, bulkModulus: 1e5 };
  return {
    equations: new Equations(body, moduli, [load], state, increment, mean),
    increment,
    unit,
  };
}

const kinds = [
  { name: "brick", dimension: 3, axisymmetric: false },
  { name: "axisymmetric", dimension: 2, axisymmetric: true },
  { name: "plane", dimension: 2, axisymmetric: false },
].flatMap((kind) => [
  { ...kind, law: "nonlocal", material: beads, mean: false },
  { ...kind, law: "mean ratio", material: beads, mean: true },
  { ...kind, law: "local", material: localBeads, mean: false },
]);

test.each(kinds)("$name, $law: every tangent block matches differences", (kind) => {
  for (const seed of [1, 2, 3]) {
    const { equations, increment, unit } = strainedCell(kind, seed);
    const { values, components } = increment;
    for (let column = 0; column < values.length; column++) {
      const [start, h] = [values[column], 1e-6 * unit(column)];
      const [ahead, behind] = [h, -h].map((shift) => {
        values[column] = start + shift;
        equations.assemble(false);
        return equations.vector.slice();
      });
      values[column] = start;
      equations.assemble(true);
      const tangent = new Float64Array(values.length);
      multiply(
        tangent,
        equations.matrix,
        values.map((_, k) => +(k === column)),
      );
      const differences = ahead.map((value, k) => (value - behind[k]) / (2 * h));
      for (let c = 0; c < components; c++) {
        const rows = (vector) => vector.filter((_, k) => k % components === c);
        expect(gap(rows(tangent), rows(differences))).toBeLessThan(1e-6);
      }
    }
  }
});
