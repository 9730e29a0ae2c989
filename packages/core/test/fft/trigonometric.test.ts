import { describe, expect, test } from "vitest";
import { dct1, dct2, dst1, mixedTransform } from "@np/core/fft";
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
  {
    name: "Hartley",
    plan: (shape) =>
      mixedTransform(
        shape,
        shape.map(() => "hartley"),
      ),
    least: 1,
    entry: (j, k, n) => cos((2 * PI * j * k) / n) + sin((2 * PI * j * k) / n),
  },
];
const shapes = [
  [1],
  [2],
  [3],
  [4],
  [5],
  [40],
  [112],
  [113],
  [114],
  [125],
  [6, 9],
  [11, 21],
  [5, 2, 4],
];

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

test("pairs mix their two modes, and are undone by the inverse", () => {
  const values = noise(7);
  const [plain, mixed] = [new Float64Array(7), new Float64Array(7)];
  dct1(7).forward(plain, values);
  const plan = mixedTransform(7, ["dct1"], { pairs: [[{ modes: [1, 5], matrix: [1, 2, 3, 4] }]] });
  plan.forward(mixed, values);
  [plain[1], plain[5]] = [plain[1] + 2 * plain[5], 3 * plain[1] + 4 * plain[5]];
  expectClose(mixed, plain, 1e-14);
  plan.inverse(mixed, mixed);
  expectClose(mixed, values, 1e-14);
});

test("a filter weighs the modes, with the same bits on any number of threads", () => {
  const shape = [33, 30, 19];
  const values = noise(sizeOf(shape));
  const factors = values.map((_, k) => cos(k));
  const [one, two] = [1, 2].map((threads) =>
    mixedTransform(shape, ["dct1", "hartley", "dct2"], { threads }),
  );
  const [want, alone, shared] = [0, 1, 2].map(() => new Float64Array(values.length));
  one.forward(want, values);
  one.inverse(
    want,
    want.map((mode, k) => mode * factors[k]),
  );
  one.filter(alone, factors, values);
  two.filter(shared, factors, values);
  expectClose(alone, want, 1e-13);
  expect(shared.every((value, k) => value === alone[k])).toBe(true);
});

test.each([[2], [3], [114], [33, 17], [1025, 18]])(
  "a rough DCT-I of %j is the same but for rounding",
  (...shape) => {
    const values = noise(sizeOf(shape));
    const [want, out] = [values.slice(), values.slice()];
    dct1(shape).forward(want, values);
    const rough = mixedTransform(
      shape,
      shape.map(() => "dct1"),
      { rough: true },
    );
    rough.forward(out, values);
    const rounding = 1e-15 * sizeOf(shape);
    expectClose(out, want, rounding * Math.sqrt(sizeOf(shape)));
    rough.inverse(out, out);
    expectClose(out, values, rounding);
  },
);
