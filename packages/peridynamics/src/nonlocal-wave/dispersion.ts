import { InputError } from "@np/core";
import { addScaled, maxNorm } from "@np/core/dense";
import { realFft } from "@np/core/fft";
import { formatNumber, requireFinite, requireKnownKeys } from "@np/core/options";
import { integrateRadially } from "@np/core/quadrature";
import type { Interval } from "../bar/interval.js";
import type { WaveMaterial } from "./api.js";
import {
  continuumScales,
  gaussianSymbol,
  MATERIAL_KEYS,
  readMaterial,
  requireRange,
  type Material,
} from "./material.js";

/** A material, and the waves exp(i(κx − ωt)) to look at. A nonlinear force is linearised. */
export interface DispersionOptions extends WaveMaterial {
  /** κ, in radians per length. */
  wavenumbers: ArrayLike<number>;
}

/** Dispersion curves of the continuous, infinite bar: one entry per wavenumber. */
export interface Dispersion {
  /** E = ½∫Cξ²dξ. Long waves travel at √(E/ρ). */
  readonly youngsModulus: number;
  /** ω ≥ 0, from ρω² = 2∫₀^∞ C(ξ)(1 − cos κξ) dξ. */
  readonly frequency: Float64Array;
  /** ω/|κ|. */
  readonly phaseVelocity: Float64Array;
  /** dω/d|κ|. */
  readonly groupVelocity: Float64Array;
}

/** Half wavelengths, or cells, within the range of a kernel that is integrated. */
const MAX_PIECES = 1e6;
/** exp(iκr) within half a cell of a node is its Taylor series to this many terms: (π/2)²²/22! < 1e-16. */
const TERMS = 22;

/** The refusal of a material in which some wave would grow. */
export function negativeSymbol({ path }: Material, where: string): InputError {
  const reason = `has a negative symbol ${where}, so waves would grow without bound`;
  return new InputError(`${reason}; reduce the part of it that is negative`, path);
}

/** The dispersion relation of a material, with its phase and group velocities. */
export function waveDispersion(options: DispersionOptions): Dispersion {
  requireKnownKeys(options, [...MATERIAL_KEYS, "wavenumbers"]);
  const material = readMaterial(options);
  const { density, micromodulus: kernel, gaussian, path } = material;
  if (!options.wavenumbers?.length) throw new InputError("give one or more", ["wavenumbers"]);
  const wavenumbers = Float64Array.from(options.wavenumbers, (kappa, k) =>
    Math.abs(requireFinite(kappa, ["wavenumbers", k])),
  );
  const range = requireRange(material, Number.MAX_VALUE);
  const { modulus } = continuumScales(material, range);
  if (modulus < 0) throw negativeSymbol(material, "for long waves");

  // ρω², and its derivative.
  const symbol = new Float64Array(wavenumbers.length);
  const slope = new Float64Array(wavenumbers.length);
  if (gaussian) {
    wavenumbers.forEach((kappa, k) => {
      symbol[k] = gaussianSymbol(gaussian, kappa);
      slope[k] =
        2 * gaussian.youngsModulus * kappa * Math.exp(-(((kappa * gaussian.length) / 2) ** 2));
    });
  } else {
    const pieces = 32 + Math.ceil((maxNorm(wavenumbers) * range) / Math.PI);
    if (pieces > MAX_PIECES) {
      const reason = `bonds of up to ${formatNumber(range)} span too many of these waves`;
      throw new InputError(`${reason}; lower them, or give a shorter horizon`, ["wavenumbers"]);
    }
    const edges = Array.from({ length: pieces + 1 }, (_, k) => (k / pieces) * range);
    integrateRadially({ kernel, power: 2, edges, path }, (r, weight) => {
      for (let k = 0; k < wavenumbers.length; k++) {
        symbol[k] += 4 * weight * Math.sin((wavenumbers[k] * r) / 2) ** 2;
        slope[k] += 2 * weight * r * Math.sin(wavenumbers[k] * r);
      }
    });
  }
  const growing = symbol.findIndex((value) => value < 0);
  if (growing >= 0) throw negativeSymbol(material, `at κ = ${formatNumber(wavenumbers[growing])}`);

  const longWaves = Math.sqrt(modulus / density);
  const frequency = symbol.map((value) => Math.sqrt(value / density));
  return {
    youngsModulus: modulus,
    frequency,
    phaseVelocity: frequency.map((omega, k) => (omega ? omega / wavenumbers[k] : longWaves)),
    groupVelocity: frequency.map((omega, k) =>
      omega ? slope[k] / (2 * density * omega) : longWaves,
    ),
  };
}

/**
 * ω² of the modes 0 … n/2 of a periodic bar. Each bond is expanded about its nearest node, so that
 * the quadrature for all modes is one FFT per term of the expansion.
 */
export function modeSymbols(material: Material, { cells, spacing }: Interval): Float64Array {
  const { density, micromodulus: kernel, gaussian, path } = material;
  const symbol = new Float64Array((cells >> 1) + 1);
  const phases = symbol.map((_, k) => (2 * Math.PI * k) / cells);
  if (gaussian) return phases.map((phase) => gaussianSymbol(gaussian, phase / spacing) / density);

  const range = requireRange(material, 10 * MAX_PIECES * spacing);
  const pieces = Math.ceil(range / spacing + 0.5);
  const edges = Array.from({ length: pieces + 1 }, (_, k) =>
    Math.min(range, Math.max(0, k - 0.5) * spacing),
  );
  const moments = Array.from({ length: TERMS }, () => new Float64Array(cells));
  integrateRadially({ kernel, power: 2, edges, path }, (r, weight, node) => {
    for (let m = 0, term = weight; m < TERMS; term *= (r / spacing - node) / ++m) {
      // About r = 0 the first two moments cancel, and may not exist.
      if (node > 0 || m > 1) moments[m][node % cells] += term;
    }
  });

  const fft = realFft(cells);
  const spectrum = new Float64Array(fft.spectrumLength);
  symbol.fill(moments[0].reduce((sum, moment) => sum + moment));
  moments.forEach((moment, m) => {
    fft.forward(spectrum, moment);
    // The real part of (iκh)ᵐ times the conjugate of the mode.
    addScaled(
      symbol,
      m & 2 ? 1 : -1,
      phases.map((phase, k) => phase ** m * spectrum[2 * k + (m & 1)]),
    );
  });
  const roundOff = 1e-12 * maxNorm(symbol);
  const growing = symbol.findIndex((value) => value < -roundOff);
  if (growing >= 0)
    throw negativeSymbol(material, `at κ = ${formatNumber(phases[growing] / spacing)}`);
  return symbol.map((value, k) => (k ? (2 * Math.max(0, value)) / density : 0));
}
