import { expect, test } from "vitest";
import { openGpu } from "../src/index.js";
test("without a card it runs on webasm, and says so", async () => {
  const gpu = await openGpu();
  expect([gpu.backend, gpu.warnings]).toEqual(["webasm", [expect.stringContaining("on the CPU")]]);
});
test.each(["webgpu", "webgl2"])("%s is refused where there is none, and not replaced", (backend) =>
  expect(openGpu({ backend })).rejects.toThrow(`backend: ${backend} is not available here`),
);
test("a problem that was disposed of says so", async () => {
  const pairs = await (await openGpu()).pairs({ dimension: 1, count: 2, kernel: () => 1 });
  pairs.dispose();
  await expect(pairs.sums(Float64Array.of(0, 1), Float64Array.of(1, 1))).rejects.toThrow(
    "disposed",
  );
});
