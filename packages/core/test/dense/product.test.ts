import fc from "fast-check";
import { expect, test } from "vitest";
import { dense, denseProduct, denseTranspose } from "../../src/dense/index.js";
import { distance, naiveProduct, randomMatrix } from "./systems.js";

test("the product agrees with three plain loops, for any shape and transposition", () => {
  const holds = (rows, inner, columns, transposeA, transposeB) => {
    const [a, b] = [randomMatrix(rows, inner, 1), randomMatrix(inner, columns, 2)];
    const out = randomMatrix(rows, columns, 3);
    const [left, right] = [transposeA ? denseTranspose(a) : a, transposeB ? denseTranspose(b) : b];
    denseProduct(out, left, right, { transposeA, transposeB });
    expect(distance(out.value, naiveProduct(a, b).value)).toBeLessThan(1e-12);
  };
  const side = fc.oneof(fc.nat(9), fc.nat(9), fc.integer({ min: 238, max: 250 }));
  fc.assert(fc.property(side, side, side, fc.boolean(), fc.boolean(), holds), { seed: 1 });
});

test("shapes that do not fit and an output over a factor are refused", () => {
  const a = dense(2, 2);
  expect(() => denseProduct(a, dense(2, 3), dense(2, 2))).toThrow(/2 by 3 times 2 by 2/);
  expect(() => denseProduct(a, a, dense(2, 2))).toThrow(/shares memory/);
});
