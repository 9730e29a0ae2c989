import { expect, test } from "vitest";
import { nonlocalWave } from "../../src/index.js";

const domain = { box: [[-10], [10]], cells: [100] };
const bar = {
  domain,
  density: 1,
  micromodulus: { youngsModulus: 1, length: 1 },
  initial: { displacement: ([x]) => Math.exp(-x * x) },
};
const cubic = { micromodulus: undefined, horizon: 1, force: { name: "cubic", coefficient: 1 } };
const spectral = { method: { space: "spectral" } };
const unstable = { horizon: 2, micromodulus: (r) => r - 1.3 };

test.each([
  [{ density: 0 }, /^density: /],
  [{ micromodulus: { youngsModulus: -1, length: 1 } }, /^micromodulus.youngsModulus: /],
  [{ micromodulus: { youngsModulus: 1, length: 0 } }, /^micromodulus.length: /],
  [{ micromodulus: { youngsModulus: 1, length: 0.01 } }, /^micromodulus: has decayed/],
  [{ micromodulus: undefined }, /either micromodulus or force/],
  [{ micromodulus: 1 }, /^horizon: is missing/],
  [{ micromodulus: () => 0, horizon: 1 }, /^micromodulus: has no stiffness/],
  [{ micromodulus: (r) => Math.sqrt(1 - r) }, /^micromodulus: is NaN at r = 1/],
  [{ micromodulus: (r) => r ** -3, horizon: 1 }, /^micromodulus: is too singular/],
  [{ micromodulus: (r) => 1 / (1 + r * r), ...spectral }, /^horizon: .*decays too slowly/],
  [unstable, /^micromodulus: has a negative symbol/],
  [{ ...unstable, ...spectral }, /^micromodulus: has a negative symbol at κ/],
  [{ horizon: -1 }, /^horizon: /],
  [{ horizon: 0.1 }, /^horizon: 0.1 is less than a cell/],
  [{ domain: { box: domain.box, spacing: 0 } }, /^domain.spacing: /],
  [{ domain: { ...domain, cells: [1e9] } }, /^domain: .*memory/],
  [{ domain: { ...domain, periodic: false }, ...spectral }, /^domain.periodic: /],
  [{ boundary: "free", ...spectral }, /^boundary: .*no ends/],
  [{ boundary: [{ region: "xmin" }] }, /did you mean "xMin"/],
  [{ corrections: { volume: "linear" } }, /^corrections.volume: needs a horizon/],
  [{ initial: { velocity: ([x]) => 1 / x } }, /^initial.velocity: is Infinity at \(0\)/],
  [{ method: { shift: -1 } }, /^method.shift: /],
  [{ method: { form: "linear" } }, /^method.form: applies only/],
  [{ method: { name: "verlet", loadRule: "gauss" } }, /^method.loadRule: is for the method/],
  [{ load: 1, method: { loadRule: "gauss" } }, /^method.loadRule: .*changes in time/],
  [{ ...cubic, method: { name: "trigonometric" } }, /^method.name: .*needs a linear force/],
  [{ ...cubic, ...spectral }, /^method.space: .*needs a linear force/],
  [{ ...cubic, horizon: undefined }, /^horizon: is missing/],
  [{ ...cubic, force: (xi, eta) => eta * Math.exp(xi) }, /^force: .*opposite/],
  [{ ...cubic, force: { name: "cubic", coefficient: -1 } }, /^force: has a negative symbol/],
  [
    { ...cubic, force: { name: "quadratic", coefficient: 1 }, method: { form: "linear" } },
    /^force: has no stiffness/,
  ],
  [
    { ...cubic, force: (_, eta) => eta * Math.abs(eta), method: { form: "taylor" } },
    /^method.form: .*not smooth/,
  ],
])("refuses %o", (changes, message) => {
  expect(() => nonlocalWave({ ...bar, ...changes })).toThrow(message);
});

const warningsBy = (time: number, changes: object) => {
  const wave = nonlocalWave({ ...bar, ...changes });
  wave.step(time);
  return wave.warnings;
};

test.each([
  [
    0.1,
    { domain: { ...domain, cells: [16] } },
    /spacing 1.25 exceeds the micromodulus's length 1,/,
  ],
  [0.1, { micromodulus: 1, horizon: 0.6 }, /1.56 times as stiff.*corrections.volume/],
  [10, {}, /reached an end by t = 10/],
  [10, spectral, /reached an end.*domain.periodic/],
  [
    0.1,
    { ...spectral, initial: { displacement: ([x]) => x } },
    /initial.displacement is not periodic/,
  ],
  [0.1, { ...spectral, load: ([x]) => Math.exp(-40 * x * x) }, /load is not resolved/],
  [0.1, { method: { shift: 0.01 } }, /shift 0.01/],
  [0.1, { ...cubic, method: { form: "linear" } }, /strain exceeds/],
])("warns by t = %f of %o", (time, changes, warning) => {
  expect(warningsBy(time, changes).join("\n")).toMatch(warning);
});

test.each([
  [3, {}],
  [10, { boundary: "free" }],
  [10, { ...spectral, domain: { ...domain, periodic: true } }],
  [1, { micromodulus: 1, horizon: 1, corrections: { volume: "linear" } }],
  [1, { micromodulus: (r) => (r - 0.3) * Math.exp(-r * r) }],
])("has nothing to say by t = %f of %o", (time, changes) => {
  expect(warningsBy(time, changes)).toEqual([]);
});

test("a method may be a bare name, and periodic a list of axes", () => {
  const wave = nonlocalWave({ ...bar, domain: { ...domain, periodic: ["x"] }, method: "verlet" });
  expect(wave.snapshot().mesh.coordinates.length).toBe(100);
  expect(() => wave.step(10)).toThrow(/stability limit/);
});

test("warnings are part of the state, and are not repeated after it is restored", () => {
  const [first, second] = [nonlocalWave(bar), nonlocalWave(bar)];
  first.step(10);
  second.restore(first.save());
  second.step(1);
  expect(second.warnings).toEqual([expect.stringMatching(/by t = 10;/)]);
});

test("a load that goes bad later fails the solve, and leaves the bar as it was", () => {
  const wave = nonlocalWave({ ...bar, load: (_, t) => (t < 2 ? 0 : NaN) });
  wave.step(1);
  expect(() => wave.step(1)).toThrow(expect.objectContaining({ name: "SolveError", time: 1 }));
  expect(wave.diagnostics().energy).toBeGreaterThan(0);
});
