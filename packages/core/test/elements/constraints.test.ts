import { expect, test } from "vitest";
import { ConstrainedSystem } from "../../src/elements/index.js";
import { csrFromTriplets, multiply } from "../../src/sparse/index.js";
import { random } from "../mesh/samples.js";

const SIZE = 8;
const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const product = (a, x) => {
  const out = new Float64Array(a.rows);
  multiply(out, a, x);
  return out;
};
const dense = (next) =>
  csrFromTriplets({
    rows: SIZE,
    row: list(SIZE ** 2, (k) => k % SIZE),
    column: list(SIZE ** 2, (k) => Math.floor(k / SIZE)),
    value: list(SIZE ** 2, next),
  });
const tie = (unknown, other, value = 0) => ({ unknown, terms: [[other, 1]], value });

function expanded(system, v) {
  const u = new Float64Array(SIZE);
  system.expand(u, Float64Array.from(v));
  return u;
}

test("random chained constraints hold, and the reduced residual is the full one projected", () => {
  const next = random(5);
  const pick = () => Math.floor(SIZE * next());
  for (let trial = 0; trial < 100; trial++) {
    const constraints = list(4, (k) => ({
      unknown: (trial + 3 * k) % SIZE,
      value: next(),
      terms: list(k, () => [pick(), next() - 0.5]),
    }));
    const a = dense(next);
    const system = new ConstrainedSystem(a, constraints);
    a.value.forEach((_, k) => (a.value[k] = next()));
    system.updateMatrix();
    const v = Float64Array.from(list(4, next));
    const u = expanded(system, v);
    for (const { unknown, value, terms } of constraints) {
      expect(u[unknown]).toBeCloseTo(
        terms.reduce((s, [other, w]) => s + w * u[other], value),
        10,
      );
    }
    const b = Float64Array.from(list(SIZE, next));
    const [load, residual] = [new Float64Array(4), new Float64Array(4)];
    system.reduceLoad(load, b);
    system.reduceResidual(
      residual,
      product(a, u).map((entry, k) => entry - b[k]),
    );
    product(system.matrix, v).forEach((entry, k) =>
      expect(entry - load[k]).toBeCloseTo(residual[k], 9),
    );
  }
});

test("repeats are harmless, the later fixed value holds, and values can change", () => {
  const fixed = [1, 2].map((value) => ({ unknown: 0, value }));
  const ring = [tie(0, 1), tie(2, 3, 1), tie(3, 4, 1), tie(4, 2, -2), tie(5, 5)];
  const system = new ConstrainedSystem(dense(random()), [...ring, ...fixed]);
  expect([...expanded(system, [10, 20, 30, 40])]).toEqual([2, 2, 12, 11, 10, 20, 30, 40]);
  system.setValues(Float64Array.of(0, 0, 0, 0, 0, 0, 7));
  expect([...expanded(system, [1, 2, 3, 4])]).toEqual([7, 7, 1, 1, 1, 2, 3, 4]);
});

test("contradictions and stray unknowns are refused", () => {
  const make = (constraints) => () => new ConstrainedSystem(dense(random()), constraints);
  expect(make([tie(0, 1, 1e-20), tie(1, 0, 1e-20)])).toThrow(/constraints\[1\]: contradicts/);
  expect(make([tie(0, SIZE)])).toThrow(/from 0 to 7/);
  expect(make([{ unknown: 0, value: NaN }])).toThrow(/constraints\[0\].value/);
});
