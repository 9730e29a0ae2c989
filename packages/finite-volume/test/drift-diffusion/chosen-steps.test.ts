import { run } from "@np/core";
import { expect, test } from "vitest";
import { fokkerPlanck, kellerSegel } from "../../src/index.js";

const domain = { box: [[0], [Math.PI]], cells: [32] };

test("a faint ripple grows at the rate of linear theory, k²(ρ/(1 + k²) − 1)", async () => {
  const cells = kellerSegel({ domain, initial: { density: ([x]) => 4 + 1e-6 * Math.cos(x) } });
  await run(cells, { end: 3 });
  expect(Math.abs(Math.log((cells.diagnostics().max - 4) / 1e-6) / 3 - 1)).toBeLessThan(0.01);
});

test("a pulse of the source is not stepped over", async () => {
  const source = (_, t) => Math.exp(-(((t - 0.3) / 0.02) ** 2)) / (0.02 * Math.sqrt(Math.PI));
  const density = fokkerPlanck({ domain, diffusivity: 0.01, source, initial: { density: 1 } });
  await run(density, { end: 1 });
  expect(density.diagnostics().max).toBeCloseTo(2, 2);
});

test("a potential that jumps where the box wraps round is named as the cause", () => {
  const { warnings } = fokkerPlanck({
    domain: { ...domain, periodic: true },
    potential: ([x]) => x,
    initial: { density: 1 },
  });
  expect(warnings.join()).toMatch(/not periodic/);
});
