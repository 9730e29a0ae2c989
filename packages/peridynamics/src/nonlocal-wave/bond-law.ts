import { InputError } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { formatNumber, requireChoice, requireKnownKeys } from "@np/core/options";
import { readKernel } from "../bar/data.js";
import type { BondForce, WaveMethod } from "./api.js";
import { chebyshevCoefficients, monomials } from "./chebyshev.js";

/** The force in one bond as a function of its elongation η, and the slope of that. */
export interface Spring {
  force(eta: number): number;
  slope(eta: number): number;
  /** The coefficients of 1, η, …, η^degree. */
  taylor(degree: number): number[];
}

/** The spring of a bond of length ξ > 0. Those pointing the other way follow by symmetry. */
export type BondLaw = (xi: number) => Spring;

/** The spring Σ coefficients[k] ηᵏ. */
export function polynomialSpring(coefficients: readonly number[]): Spring {
  return {
    force(eta) {
      let sum = 0;
      for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * eta + coefficients[k];
      return sum;
    },
    slope(eta) {
      let sum = 0;
      for (let k = coefficients.length - 1; k > 0; k--) sum = sum * eta + k * coefficients[k];
      return sum;
    },
    taylor: (degree) => coefficients.slice(0, degree + 1),
  };
}

function quadraticSpring(c: number, xi: number): Spring {
  const gap = (eta: number): number => (xi + eta > 0 ? eta : -2 * xi - eta);
  return {
    force: (eta) => c * gap(eta) ** 2 * (xi + eta),
    slope: (eta) => c * gap(eta) * (gap(eta) + 2 * Math.abs(xi + eta)),
    taylor: polynomialSpring([0, 0, c * xi, c]).taylor,
  };
}

/** Fits ever smaller ranges of stretch until a polynomial holds the force to near round-off. */
function fittedTaylor(force: (eta: number) => number, xi: number, degree: number): number[] {
  for (let range = xi / 8; range > 1e-7 * xi; range /= 2) {
    const series = chebyshevCoefficients((theta) => force(range * Math.cos(theta)), 20);
    if (maxNorm(series.subarray(-4)) > (1e-12 + (1e-15 * xi) / range) * maxNorm(series)) continue;
    const scaled = monomials(series).subarray(0, degree + 1);
    return Array.from(scaled, (coefficient, power) => coefficient / range ** power);
  }
  const reason = `the force is not smooth at η = 0 for ξ = ${formatNumber(xi)}; use "direct"`;
  throw new InputError(reason, ["method", "form"]);
}

/** A force known only by its values. */
function sampledLaw(f: (xi: number, eta: number) => number): BondLaw {
  return (xi) => {
    const force = (eta: number): number => f(xi, eta);
    for (const eta of [0, 1e-3 * xi, -1e-3 * xi]) {
      const [forward, back] = [f(xi, eta), f(-xi, -eta)];
      if (Math.abs(forward + back) <= 1e-9 * Math.abs(forward)) continue;
      const [at, there, mirrored] = [
        `${formatNumber(xi)}, ${formatNumber(eta)}`,
        formatNumber(forward),
        formatNumber(back),
      ];
      const reason = `is ${there} at (ξ, η) = (${at}) and ${mirrored} with both signs changed`;
      throw new InputError(`${reason}; the two must be finite and opposite`, ["force"]);
    }
    const d = 2 ** Math.round(Math.log2(4e-6 * xi));
    return {
      force,
      slope: (eta) =>
        (8 * (force(eta + d) - force(eta - d)) - force(eta + 2 * d) + force(eta - 2 * d)) /
        (12 * d),
      taylor: (degree) => fittedTaylor(force, xi, degree),
    };
  };
}

/** Checks the option `force`. */
export function readForce(force: BondForce): BondLaw {
  if (typeof force === "function") return sampledLaw(force);
  requireKnownKeys(force, ["name", "coefficient"], ["force"]);
  requireChoice(force.name, ["bond-stretch", "quadratic", "cubic", "isotropic"], ["force", "name"]);
  const path = ["force", "coefficient"];
  if (force.name === "isotropic") {
    const phi = force.coefficient;
    if (typeof phi !== "function") throw new InputError("give a function of r and length", path);
    return sampledLaw((xi, eta) => phi(Math.abs(xi), Math.abs(xi + eta)) * (xi + eta));
  }
  const coefficient = readKernel(force.coefficient, path);
  return (xi) => {
    const c = coefficient(xi);
    if (force.name === "quadratic") return quadraticSpring(c, xi);
    // On a line, bond stretch is linear until points cross.
    return polynomialSpring(
      force.name === "cubic" ? [0, 2 * c * xi * xi, 3 * c * xi, c] : [0, c / xi],
    );
  };
}

/** f(0) + η (f′(0) + f′(η))/2. */
function trapezoidSpring(spring: Spring, xi: number): Spring {
  const [rest, stiffness] = [spring.force(0), spring.slope(0)];
  const force = (eta: number): number => rest + (eta / 2) * (stiffness + spring.slope(eta));
  // Only Newton's method and the step limit read this slope, and neither needs many digits.
  const d = 1e-5 * xi;
  return { ...spring, force, slope: (eta) => (force(eta + d) - force(eta - d)) / (2 * d) };
}

/** A law in one of the forms of Coclite et al. 2020, section 6. */
export function inForm(law: BondLaw, form: WaveMethod["form"], degree: number): BondLaw {
  return (xi) => {
    const spring = law(xi);
    if (form === "linear") return polynomialSpring([spring.force(0), spring.slope(0)]);
    if (form === "taylor") return polynomialSpring(spring.taylor(degree));
    return form === "trapezoid" ? trapezoidSpring(spring, xi) : spring;
  };
}
