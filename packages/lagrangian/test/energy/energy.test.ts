import { expect, test } from "vitest";
import { readEnergy } from "../../src/energy/energy.js";

const read = (options) => readEnergy(options, { length: 2, density: 3 });
const difference = (f, s) => (f(s + 1e-5) - f(s - 1e-5)) / 2e-5;

test.each([
  [(u) => 5 * u ** 2.5 - 2 * u + 7, { coefficient: 7.5, exponent: 2.5 }],
  [(u) => 2 * u * (Math.log(u) - 1) + 2, { coefficient: 2, exponent: 1 }],
  [(u) => u * u + 1e-6 * u ** 3, undefined],
  [(u) => u * u + Math.max(0, u - 100) ** 2, undefined],
])("a power law is known for one however it is written %#", (internalEnergy, power) => {
  const near = power && {
    coefficient: expect.closeTo(power.coefficient, 10),
    exponent: power.exponent,
  };
  expect(read({ internalEnergy }).internal.power).toEqual(near);
});

test.each([{ name: "boson" }, { name: "entropy" }, { name: "power", exponent: 1.7 }, Math.cosh])(
  "pressure and derivatives of %o agree with its values",
  (internalEnergy) => {
    const { value, slope, curvature, pressure, stiffness } = read({ internalEnergy }).internal;
    for (const u of [0.3, 1, 2.5]) {
      expect(slope(u)).toBeCloseTo(difference(value, u), 7);
      expect(curvature(u)).toBeCloseTo(difference(slope, u), 6);
      expect(pressure(u)).toBeCloseTo(u * slope(u) - value(u), 12);
      expect(stiffness(u)).toBeCloseTo(difference(pressure, u), 6);
    }
  },
);

test.each([
  { name: "gaussian", width: 0.7 },
  { name: "distance" },
  { name: "logarithm", strength: -2 },
])("the derivatives of the kernel %j agree with its values", (interaction) => {
  const { value, slope, curvature } = read({ interaction }).interaction;
  expect(slope(0.9)).toBeCloseTo(difference(value, 0.9), 8);
  expect(curvature(0.9)).toBeCloseTo(difference(slope, 0.9), 8);
});

test("a named well and its formula have the same derivatives in a plane", () => {
  const named = read({ potential: { name: "double-well", strength: 2 } }).potential;
  const written = read({
    potential: ([x, y]) => (x * x + y * y) ** 2 / 2 - x * x - y * y,
  }).potential;
  const x = [0.3, -0.8];
  expect(named.value(x)).toBeCloseTo(written.value(x), 14);
  for (const axis of [0, 1]) {
    expect(named.slope(x, axis)).toBeCloseTo(written.slope(x, axis), 10);
    expect(named.curvature(x, axis, 1)).toBeCloseTo(written.curvature(x, axis, 1), 7);
  }
});

test.each([
  [{}, /nothing moves/],
  [{ internalEnergy: (u) => -u * u }, /internalEnergy: is concave/],
  [{ internalEnergy: (u) => -Math.log(1 - u) }, /internalEnergy: is not finite/],
  [{ internalEnergy: { name: "power", exponent: 0.5 } }, /internalEnergy.exponent/],
  [{ internalEnergy: { name: "entropy" }, mobility: (u) => u * (1 - u) }, /mobility: is -/],
  [{ interaction: (r) => Math.sqrt(1 - r) }, /interaction: is not finite/],
  [{ potential: { implicit: 3 } }, /potential.implicit/],
])("refuses bad terms %#", (options, message) => {
  expect(() => read(options)).toThrow(message);
});
