import { expect, test } from "vitest";
import { PlaneSums } from "../../src/interaction/plane-sums.js";

const BOX = [
  [1, -2],
  [6, 1],
];

/** Points spread over the box, but for a tenth in a tight cluster. */
function cloud(count) {
  const along = (axis, stride) =>
    Float64Array.from({ length: count }, (_, k) => {
      const share = (k * stride) % 1;
      return BOX[0][axis] + (BOX[1][axis] - BOX[0][axis]) * (k % 10 ? share : 0.3 + share / 100);
    });
  const weights = Float64Array.from({ length: count }, (_, k) => 1 + Math.sin(k));
  return { x: along(0, 0.7548776662), y: along(1, 0.569840291), weights };
}

function naiveSums({ value, slope }, { x, y, weights }, i) {
  const sums = [0, 0, 0];
  weights.forEach((weight, k) => {
    const r = Math.hypot(x[i] - x[k], y[i] - y[k]);
    if (Number.isFinite(value(r))) sums[0] += weight * value(r);
    if (r === 0) return;
    sums[1] += (weight * slope(r) * (x[i] - x[k])) / r;
    sums[2] += (weight * slope(r) * (y[i] - y[k])) / r;
  });
  return sums;
}

const gaussian = (width) => ({
  value: (r) => Math.exp(-((r / width) ** 2)),
  slope: (r) => ((-2 * r) / width ** 2) * Math.exp(-((r / width) ** 2)),
});
const logarithm = { value: Math.log, slope: (r) => 1 / r };
const hat = { value: (r) => Math.max(0, 1 - r), slope: (r) => -(r < 1) };

test.each([
  ["a few points", logarithm, 300, 1e-11],
  ["a smooth kernel", gaussian(1), 2500, 1e-6],
  ["a kernel narrower than the gaps", gaussian(0.01), 2500, 1e-6],
  ["a logarithm", logarithm, 2500, 1e-5],
  ["the distance", { value: (r) => r, slope: () => 1 }, 2500, 1e-5],
  ["a kernel with a kink", hat, 1500, 1e-9],
])(
  "%s: sums agree with those over all pairs, and the forces cancel",
  (_, kernel, count, tolerance) => {
    const masses = cloud(count);
    const pairs = new PlaneSums(kernel, BOX, count, 1);
    pairs.update(masses);
    const sizes = pairs.sums.map((sums) => Math.max(...sums.map(Math.abs)));
    for (let i = 0; i < count; i += 37) {
      naiveSums(kernel, masses, i).forEach((sum, part) =>
        expect(Math.abs(pairs.sums[part][i] - sum)).toBeLessThan(tolerance * sizes[part]),
      );
    }
    const resultant = pairs.sums[1].reduce((sum, force, k) => sum + masses.weights[k] * force, 0);
    expect(Math.abs(resultant)).toBeLessThan(1e-12 * count * sizes[1]);
  },
);

test("the sums do not depend on the number of threads", () => {
  const [one, two] = [1, 2].map((threads) => {
    const pairs = new PlaneSums(logarithm, BOX, 2000, threads);
    pairs.update(cloud(2000));
    return pairs.sums;
  });
  expect(two).toEqual(one);
});
