// Helper threads load the built package.
import { prepareNonlocalDiffusion } from "@np/nonlocal-fem";
import { expect, test } from "vitest";
import { bent, unitBox } from "../meshes.js";

test.each(["mollified", "optimized"])(
  "%s gives the same bits on any number of threads",
  (method) => {
    const domain = bent(unitBox("quad4", 12));
    const [one, three] = [1, 3].map(
      (threads) =>
        prepareNonlocalDiffusion({ domain, horizon: 0.15, source: 1, method, threads }).solve()
          .values,
    );
    expect(three).toEqual(one);
  },
);
