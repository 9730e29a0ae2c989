import { InputError } from "@np/core";
import { formatNumber, requireChoice } from "@np/core/options";
import type { PowerLaw } from "../energy/api.js";
import { raiseTo } from "../energy/internal.js";
import { requireInternalEnergy } from "../energy/refusals.js";
import type { Flow } from "../flow/api.js";
import type { VariationalMethod } from "./api.js";

/** The law d/dt ∫ω(ρ) = −∫η(ρ)|u|², which gives ηu = −∇p with p = ρω′ − ω. */
export interface Law {
  readonly name: "uniform" | "density";
  /** ω. */
  energy(density: number): number;
  /** p. */
  pressure(density: number): number;
  /** ρp′. */
  modulus(density: number): number;
  /** η. */
  friction(density: number): number;
}

/** Equation (2.21) of Liu and Wang. Below m = 2 its energy is negative, and still the potential. */
function uniformLaw({ coefficient, exponent: m }: PowerLaw): Law {
  const lower = raiseTo(m - 1);
  const factor = (coefficient * m) / (m - 1);
  return {
    name: "uniform",
    energy: m === 2 ? (u) => factor * u * Math.log(u) : (u) => (factor / (m - 2)) * lower(u),
    pressure: (u) => factor * lower(u),
    modulus: (u) => coefficient * m * lower(u),
    friction: () => 1,
  };
}

/** The law that the option asks for, or the best for the flow. */
export function chooseLaw(flow: Flow, friction: VariationalMethod["friction"]): Law {
  const { speed, potential } = flow.energy;
  const { density } = flow.scales;
  const internal = requireInternalEnergy(flow.energy, "variational");
  if (!(internal.stiffness(density) > 0)) {
    const reason = `its pressure does not rise at density ${formatNumber(density)}; give a strictly convex energy`;
    throw new InputError(reason, ["internalEnergy"]);
  }
  const { power } = internal;
  const fits = power && power.exponent > 1 && !speed;
  const path = ["method", "friction"];
  const usual = fits && !potential ? "uniform" : "density";
  if (requireChoice(friction ?? usual, ["uniform", "density"], path) === "uniform") {
    if (fits) return uniformLaw(power);
    const reason = "needs a pressure κρᵐ with m > 1, and no mobility; use density";
    throw new InputError(reason, path);
  }
  return {
    name: "density",
    energy: internal.value,
    pressure: internal.pressure,
    modulus: (u) => u * internal.stiffness(u),
    friction: speed ? (u) => u / speed(u) : (u) => u,
  };
}
