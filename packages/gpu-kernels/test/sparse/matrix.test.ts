import { SolveError } from "@np/core";
import { csrFromTriplets } from "@np/core/sparse";
import { expect, test } from "vitest";
import { openGpu } from "../../src/index.js";

const gpu = await openGpu({ backend: "webasm" });
const size = 100;
const ones = new Float64Array(size).fill(1);

/** −1 on either side of the diagonal. */
function chain(diagonal) {
  const entries = [...ones.keys()].flatMap((i) =>
    [i - 1, i, i + 1].filter((j) => j in ones).map((j) => [i, j, i === j ? diagonal(i) : -1]),
  );
  const [row, column, value] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
  return gpu.matrix(csrFromTriplets({ rows: size, columns: size, row, column, value }));
}

test("a uniform load bends a chain into its parabola, beyond single precision", async () => {
  const { x } = await (await chain(() => 2)).solve(ones);
  x.forEach((value, i) => expect(value / (((i + 1) * (size - i)) / 2)).toBeCloseTo(1, 9));
});

test("running out of iterations is a failure", async () => {
  const solving = (await chain(() => 2)).solve(ones, { maxIterations: 5 });
  await expect(solving).rejects.toThrow("raise maxIterations");
});

test("a chain that nothing holds has no solution", async () => {
  const free = await chain((i) => (i === 0 || i === size - 1 ? 1 : 2));
  await expect(free.solve(ones, { maxIterations: 300 })).rejects.toThrow(SolveError);
});

test("a diagonal that is not positive is refused", async () => {
  await expect((await chain(() => -2)).solve(ones)).rejects.toThrow("positive diagonal");
});
