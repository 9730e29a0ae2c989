import { expect, test } from "vitest";
import { changesOf, outcome, outcomesOf } from "./trials.js";

/** Values that cannot matter to a specimen: its key, a part of its label, and why. */
const INDIFFERENT = [
  [
    "material.density",
    "peridynamics static",
    "a material is given whole, and statics has no inertia",
  ],
  ["material.shearModulus", "granular-flow steady", "steady flow has no elastic strain rate"],
  ["material.bulkModulus", "granular-flow steady", "steady flow has no elastic strain rate"],
  ["layer.thickness", "optimized 1D", "nothing beyond the horizon is reached"],
  ["ball", "1D", "an interval is both round and square"],
];

/** Tests that each value of each key gives a result of its own, is refused, or is warned of. */
export function testEffects(specimens) {
  test.each(specimens)("no key is ignored by $label", async ({ label, data }) => {
    expect(await outcome(data, [])).toBeDefined();
    const ignored = [];
    for (const change of changesOf(data)) {
      if (INDIFFERENT.some(([key, where]) => key === change.key && label.includes(where))) continue;
      const found = await outcomesOf(data, change);
      if (new Set(found).size < found.length) ignored.push(change.line);
    }
    expect(ignored).toEqual([]);
  });
}
