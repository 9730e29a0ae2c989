import type { SmoothFunction, InternalEnergy, SmoothField } from "../energy/api.js";
import { vacuumSlope } from "../energy/internal.js";
import type { Flow } from "../flow/api.js";
import type { End, Line } from "./line.js";

/** A potential on a line, as a function of x. */
export function alongLine(potential: SmoothField): SmoothFunction {
  const point = [0];
  return {
    value: (x) => ((point[0] = x), potential.value(point)),
    slope: (x) => ((point[0] = x), potential.slope(point, 0)),
    curvature: (x) => ((point[0] = x), potential.curvature(point, 0, 0)),
  };
}

/** Writes `share` of the pressure in each cell, and minus its derivative by the cell's width. */
export function writePressures(
  { x, cellMass, count }: Line,
  internal: InternalEnergy | undefined,
  share: number,
  stress: Float64Array,
  stiffness: Float64Array,
): void {
  const exponent = internal?.power?.exponent;
  for (let j = 0; j < count - 1; j++) {
    if (!internal || cellMass[j] === 0) {
      stress[j] = stiffness[j] = 0;
      continue;
    }
    const inverse = 1 / (x[j + 1] - x[j]);
    const density = cellMass[j] * inverse;
    stress[j] = share * internal.pressure(density);
    stiffness[j] =
      (exponent ? exponent * stress[j] : share * density * internal.stiffness(density)) * inverse;
  }
}

/** A sum of energies that also keeps the size of its terms, against which rounding is judged. */
export class EnergySum {
  energy = 0;
  size = 0;

  add(term: number): void {
    this.energy += term;
    this.size += Math.abs(term);
  }

  /** Adds ∫H(ρ) over the cells. */
  addInternal({ x, cellMass, count }: Line, internal?: InternalEnergy): this {
    if (!internal) return this;
    // ρ ln ρ vanishes at ρ = 1, whereas its rounding error does not.
    const perMass = internal.power?.exponent === 1 ? internal.power.coefficient : 0;
    for (let j = 0; j < count - 1; j++) {
      if (cellMass[j] === 0) continue;
      const width = x[j + 1] - x[j];
      this.add(width * internal.value(cellMass[j] / width));
      this.size += perMass * cellMass[j];
    }
    return this;
  }
}

/** H′(ρ) − H′(0), whose slope drives a front. It is 0 without diffusion. */
export function frontHead({ energy: { internal }, scales }: Flow): (density: number) => number {
  if (!internal) return () => 0;
  const vacuum = vacuumSlope(internal, scales.density);
  return (density) => internal.slope(density) - vacuum;
}

/** The width of the first `cells` from an end, their stretch, and the density that follows them. */
export function nearEnd(
  { start, startDensity }: Line,
  { node, inward }: End,
  x: Float64Array,
  cells = 1,
): { width: number; stretch: number; density: number } {
  const inner = node + cells * inward;
  const stretch = (x[inner] - x[node]) / (start[inner] - start[node]);
  return { width: inward * (x[inner] - x[node]), stretch, density: startDensity[inner] / stretch };
}
