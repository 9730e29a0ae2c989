import { describe, expect, test } from "vitest";
import { dct1, dct2, dst1 } from "@np/core/fft";
import { expectClose, noise, sizeOf } from "./naive.js";

const { cos, sin, PI } = Math;
const kinds = [
  {
    name: "DCT-I",
    plan: dct1,
    least: 2,
    entry: (j, k, n) => (j % (n - 1) ? 2 : 1) * cos((PI * j * k) / (n - 1)),
  },
  { name: "DCT-II", plan: dct2, least: 1, entry: (j, k, n) => 2 * cos((PI * (j + 0.5) * k) / n) },
  {
    name: "DST-I",
    plan: dst1,
    least: 1,
    entry: (j, k, n) => 2 * sin((PI * (j + 1) * (k + 1)) / (n + 1)),
  },
];
const shapes = [[1], [2], [3], [4], [5], [40], [112], [114], [125], [6, 9], [5, 2, 4]];

describe.each(kinds)("$name", ({ plan, least, entry }) => {
  const usable = shapes.filter((shape) => shape[0] >= least).map((shape) => ({ shape }));
  test.each(usable)("is its defining sum on $shape, and has an inverse", ({ shape }) => {
    const values = noise(sizeOf(shape));
    const weight = (j: number, k: number) =>
      shape.reduce((product, n, axis) => {
        const stride = sizeOf(shape.slice(0, axis));
        return product * entry(Math.floor(j / stride) % n, Math.floor(k / stride) % n, n);
      }, 1);
    const want = values.map((_, k) => values.reduce((sum, x, j) => sum + x * weight(j, k), 0));
    const out = new Float64Array(values.length);
    const transform = plan(shape);
    transform.forward(out, values);
    expectClose(out, want, 1e-11);
    transform.inverse(out, out);
    expectClose(out, values, 1e-14);
  });
});

test("DCT-I needs both ends", () => {
  expect(() => dct1(1)).toThrow(/at least 2/);
});
