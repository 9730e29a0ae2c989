import { describe, expect, test } from "vitest";
import { complexFft, fastLength, realFft } from "@np/core/fft";
import { expectClose, naiveMode, noise, sizeOf } from "./naive.js";

const shapes = [
  ...Array.from({ length: 66 }, (_, k) => [k + 1]),
  ...[109, 113, 125, 628, 1001, 6284, 12566, 32768, 40009, 62832, 3 ** 10].map((n) => [n]),
  ...[
    [1, 7],
    [7, 1],
    [2, 2],
    [12, 10],
    [9, 25],
    [19, 113],
    [113, 6],
    [20, 14, 3],
    [5, 4, 3, 2],
    [1, 20000],
    [3, 20000],
  ],
].map((shape) => ({ shape }));

describe.each(shapes)("shape $shape", ({ shape }) => {
  const size = sizeOf(shape);
  const tolerance = 1e-13 * Math.sqrt(size);

  test("the complex transform is the defining sum, and its inverse undoes it", () => {
    const values = noise(2 * size);
    const plan = complexFft(shape);
    const out = new Float64Array(2 * size);
    plan.forward(out, values);
    const stride = size < 200 ? 1 : Math.floor(size / 7) + 1;
    for (let mode = size - 1; mode >= 0; mode -= stride) {
      expectClose(out.subarray(2 * mode, 2 * mode + 2), naiveMode(values, shape, mode), tolerance);
    }
    plan.inverse(out, out);
    expectClose(out, values, 1e-14);
  });

  test("the real transform is the lower half of the complex one, and its inverse undoes it", () => {
    const values = noise(size);
    const full = Float64Array.from({ length: 2 * size }, (_, k) => (k % 2 ? 0 : values[k / 2]));
    complexFft(shape).forward(full, full);
    const plan = realFft(shape);
    const spectrum = new Float64Array(plan.spectrumLength);
    plan.forward(spectrum, values);
    const lower = full.filter((_, k) => 2 * ((k >> 1) % shape[0]) <= shape[0]);
    expectClose(spectrum, lower, tolerance);
    const back = new Float64Array(size);
    plan.inverse(back, spectrum);
    expectClose(back, values, 1e-14);
  });
});

test("thousands of live plans take turns without disturbing each other", () => {
  const plans = Array.from({ length: 20_000 }, (_, k) => realFft(2 + (k % 7)));
  for (const k of [0, 19_999, 3, 5000, 3]) {
    const length = 2 + (k % 7);
    const spectrum = new Float64Array(plans[k].spectrumLength);
    plans[k].forward(spectrum, new Float64Array(length).fill(NaN));
    plans[k].forward(spectrum, new Float64Array(length).fill(1, 1, 2));
    const angle = (2 * Math.PI) / length;
    expectClose(spectrum.subarray(2, 4), [Math.cos(angle), -Math.sin(angle)], 1e-15);
  }
});

test("fastLength is the next even number made of 2, 3 and 5", () => {
  expect([1, 3, 7, 13, 25, 1025, 1152].map(fastLength)).toEqual([2, 4, 8, 16, 30, 1080, 1152]);
});

test("bad shapes and arrays are refused", () => {
  expect(() => complexFft([4, 0])).toThrow(/shape\[1\]: is 0/);
  expect(() => realFft([])).toThrow(/one length per axis/);
  expect(() => complexFft(2 ** 31)).toThrow(/use fewer points/);
  const short = new Float64Array(4);
  expect(() => complexFft(4).forward(short, short)).toThrow(/has 4 entries; give 8/);
});
