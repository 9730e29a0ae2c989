import { meshBox } from "@np/core/generators";
import { expect, test } from "vitest";
import { barycenter, prepareBarycenter } from "../../src/index.js";
import { bell, final, gap, integrate, unitBox } from "./common.js";

const blobs = { inputs: [bell([0.4, 0.45], 0.2), bell([0.6, 0.5], 0.25)], normalize: true };
const domains = [
  ["box", unitBox(6, 6)],
  ["mesh", meshBox(unitBox(6, 6))],
];

test.each(domains)(
  "%s: a coarse start saves fine iterations, and gives the same barycenter",
  (_, domain) => {
    const [coarse, plain] = ["coarse", "inputs"].map((start) =>
      barycenter({ ...blobs, domain, method: { start } }),
    );
    expect(coarse.diagnostics.iterations).toBeGreaterThan(coarse.history.cost.length);
    expect(coarse.history.residual[3]).toBeLessThan(plain.history.residual[3] / 5);
    expect(coarse.history.cost.length).toBeLessThan(plain.history.cost.length);
    // Each may be some fifty times the tolerance from the limit.
    expect(
      integrate(
        plain,
        final(plain).map((value, q) => Math.abs(value - final(coarse)[q])),
      ),
    ).toBeLessThan(1e-2);
  },
);

test.each(domains)("%s: threads do not change a bit", (_, domain) => {
  const [one, three] = [1, 3].map((threads) =>
    barycenter({ ...blobs, domain, alpha: 1, threads, method: { maxIterations: 12 } }),
  );
  expect(three.history).toEqual(one.history);
  expect(gap(final(one), final(three))).toBe(0);
});

test.each([10, 85])(
  "a solver that is restored after %i iterations continues to the same bits",
  (count) => {
    const make = () =>
      prepareBarycenter({
        ...blobs,
        domain: unitBox(6, 6),
        method: { maxIterations: 75, tolerance: 1e-9 },
      });
    const [first, second] = [make(), make()];
    first.iterate(count);
    expect(first.solution().converged).toBe(false);
    second.restore(first.save());
    for (const solver of [first, second]) while (!solver.done) solver.advance();
    expect(second.solution().history).toEqual(first.solution().history);
    expect(second.solution().fields).toEqual(first.solution().fields);
    expect(second.progress).toBe(1);
  },
);
