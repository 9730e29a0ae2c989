import { expect, test } from "vitest";
import { nonlocalWave, waveDispersion } from "../../src/index.js";
import { advance, fieldError, gap } from "../bar/measures.js";

/** Kernels with ρω² in closed form. */
const materials = [
  {
    name: "Gaussian",
    micromodulus: { youngsModulus: 3, length: 0.5 },
    modulus: 3,
    symbol: (k) => -48 * Math.expm1((-k * k) / 16),
  },
  {
    name: "exponential",
    micromodulus: (r) => Math.exp(-r),
    modulus: 2,
    symbol: (k) => (2 * k * k) / (1 + k * k),
  },
  {
    name: "constant",
    micromodulus: 5,
    horizon: 0.7,
    modulus: (5 * 0.7 ** 3) / 3,
    symbol: (k) => 10 * (0.7 - Math.sin(0.7 * k) / k),
  },
  {
    name: "step",
    micromodulus: (r) => (r < 0.7 ? 5 : 0),
    modulus: (5 * 0.7 ** 3) / 3,
    symbol: (k) => 10 * (0.7 - Math.sin(0.7 * k) / k),
  },
  {
    name: "hat",
    micromodulus: (r) => Math.max(0, 1 - r),
    modulus: 1 / 12,
    symbol: (k) => 1 - (2 * (1 - Math.cos(k))) / (k * k),
  },
  {
    name: "singular",
    micromodulus: (r) => Math.exp(-r) / (r * r),
    modulus: 1,
    symbol: (k) => 2 * k * Math.atan(k) - Math.log1p(k * k),
  },
];

test.each(materials)(
  "$name: the curves are those of its symbol",
  ({ micromodulus, horizon, modulus, symbol }) => {
    const wavenumbers = [0.1, 1, 7, 40];
    const curves = waveDispersion({
      density: 2,
      micromodulus,
      horizon,
      wavenumbers: [0, ...wavenumbers],
    });
    const omega = (k: number) => Math.sqrt(symbol(k) / 2);
    const speed = Math.sqrt(modulus / 2);
    const slope = (k: number) => (omega(k + 1e-4) - omega(k - 1e-4)) / 2e-4;
    expect(curves.youngsModulus).toBeCloseTo(modulus, 9);
    expect(gap(curves.frequency, [0, ...wavenumbers.map(omega)])).toBeLessThan(1e-9);
    expect(
      gap(curves.phaseVelocity, [speed, ...wavenumbers.map((k) => omega(k) / k)]),
    ).toBeLessThan(1e-9);
    expect(gap(curves.groupVelocity, [speed, ...wavenumbers.map(slope)])).toBeLessThan(1e-7);
  },
);

test.each(materials)(
  "$name: each Fourier mode swings at its frequency",
  ({ micromodulus, horizon, symbol }) => {
    for (const [cells, k] of [
      [32, 1],
      [32, 16],
      [45, 22],
    ]) {
      const wave = nonlocalWave({
        domain: { box: [[0], [2 * Math.PI]], cells: [cells] },
        density: 2,
        micromodulus,
        horizon,
        initial: { displacement: ([x]) => Math.cos(k * x) },
        method: { space: "spectral" },
      });
      const swing = Math.cos(2 * Math.sqrt(symbol(k) / 2));
      expect(fieldError(advance(wave, 2, 1), (x) => swing * Math.cos(k * x))).toBeLessThan(1e-10);
    }
  },
);

test("a material whose waves would grow has no curves", () => {
  const material = { density: 1, horizon: 1, micromodulus: (r) => r - 0.6 };
  expect(waveDispersion({ ...material, wavenumbers: [1] }).frequency[0]).toBeGreaterThan(0);
  expect(() => waveDispersion({ ...material, wavenumbers: [1, 20] })).toThrow(
    /negative symbol at κ = 20/,
  );
});
