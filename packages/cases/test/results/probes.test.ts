import { expect, test } from "vitest";
import { Probes } from "../../src/results/probes.js";
import { onNodes, onPoints } from "./snapshots.js";

const read = (snapshot, probe) => new Probes(() => ({ p: probe })).read(snapshot).p;

test.each([
  [{ field: "u", integral: "all" }, 4, 4],
  [{ field: "u", mean: "all" }, 2, 2],
  [{ field: "u", sum: "all" }, 16, 30],
  [{ field: "u", min: "all" }, 0.75, 0],
  [{ field: "u", max: ([x]) => x < 1.1 }, 2.25, 3],
  [{ field: "v", max: "xMax" }, 8.75, 10],
  [{ field: "v.y", mean: "all" }, 4, 4],
  [{ field: "u", at: [0.3, 0.3] }, 0.75, 0.9],
  [{ field: "u", at: [1, 0.5] }, 2, 2],
])("%j is %d on points and %d on nodes", (probe, points, nodes) => {
  expect(read(onPoints, probe)).toBeCloseTo(points, 12);
  expect(read(onNodes, probe)).toBeCloseTo(nodes, 12);
});

test("a field on cells is weighted by their areas", () => {
  const fields = { c: { location: "cell", components: 1, values: new Float64Array(8).fill(3) } };
  expect(read({ ...onNodes, fields }, { field: "c", integral: ([x]) => x > 1.5 })).toBeCloseTo(
    1.5,
    12,
  );
});

test.each([
  [{ field: "u" }, /exactly one of/],
  [{ field: "u", min: "all", max: "all" }, /exactly one of/],
  [{ field: "v.z", min: "all" }, /probes\.p\.field/],
  [{ field: "u", at: [5, 0] }, /probes\.p\.at: is not in the body/],
  [{ field: "u", at: [1] }, /list of 2/],
  [{ field: "u", max: () => false }, /probes\.p\.max: holds no point/],
])("%j is refused", (probe, message) => {
  expect(() => read(onPoints, probe)).toThrow(message);
});
