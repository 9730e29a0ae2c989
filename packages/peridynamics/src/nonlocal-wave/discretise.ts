import { InputError } from "@np/core";
import { addScaled, type Operator } from "@np/core/dense";
import { extremeEigenvalue } from "@np/core/iterative";
import { formatNumber, refuseKeys } from "@np/core/options";
import type { Warnings } from "@np/core/stepping";
import type { NonlocalWaveOptions } from "./api.js";
import { inForm } from "./bond-law.js";
import { Bonds } from "./bonds.js";
import { modeSymbols, negativeSymbol } from "./dispersion.js";
import type { Forces } from "./forces.js";
import { linearForces } from "./linear-forces.js";
import { continuumScales, type Material } from "./material.js";
import type { Method } from "./method.js";
import type { Nodes } from "./nodes.js";
import { nonlinearForces } from "./nonlinear-forces.js";
import { spectralForces } from "./spectral-forces.js";

/** A bar that is discrete in space. */
export interface Discretisation {
  readonly forces: Forces;
  /** The longest bond. */
  readonly range: number;
  /** The speed of long waves. */
  readonly speed: number;
  /** (w/ρ) Σ C over the bonds to one side of a node and the node itself. */
  halfRowSum(): number;
}

/** What a bar is made from. */
export interface Parts {
  readonly options: NonlocalWaveOptions;
  readonly method: Method;
  readonly material: Material;
  readonly nodes: Nodes;
  readonly warnings: Warnings;
}

/** Springs that pull the wrong way are allowed as long as the others hold every wave. */
function requireSemidefinite(bonds: Bonds, material: Material): void {
  if (bonds.classes.every(({ spring }) => spring.slope(0) >= 0)) return;
  const { size } = bonds.nodes;
  const { accelerate } = linearForces(bonds, 0);
  const rest = new Float64Array(size);
  accelerate(rest, new Float64Array(size));
  const bound = bonds.classes.reduce(
    (sum, { weight, spring }) => sum + 4 * weight * Math.abs(spring.slope(0)),
    0,
  );
  // bound − Ω² has an eigenvalue above the bound just when Ω² has a negative one.
  const operator: Operator = (out, x) => {
    accelerate(out, x);
    addScaled(out, -1, rest);
    addScaled(out, bound, x);
  };
  const { value } = extremeEigenvalue({ operator, size, tolerance: 1e-5, maxIterations: 20_000 });
  if (value > bound * (1 + 1e-9)) throw negativeSymbol(material, "on this bar");
}

function checkResolution(
  bonds: Bonds,
  { options, material, nodes, warnings }: Parts,
  scales: ReturnType<typeof continuumScales>,
): void {
  const { spacing } = nodes.interval;
  if (material.range !== options.horizon && spacing > scales.length * (1 + 1e-6)) {
    warnings.add(
      "resolution",
      `the spacing ${formatNumber(spacing)} exceeds the micromodulus's length ` +
        `${formatNumber(scales.length)}, which costs several percent or more; make it half of that`,
    );
    return;
  }
  const squaredSpeed = bonds.classes.reduce(
    (sum, { weight, spring, length }) => sum + weight * spring.slope(0) * length ** 2,
    0,
  );
  const ratio = (squaredSpeed * material.density) / bonds.stride / scales.modulus;
  if (scales.modulus === 0 || Math.abs(ratio - 1) <= 0.05) return;
  const taper = options.horizon && options.corrections?.volume !== "linear";
  warnings.add(
    "resolution",
    `the nodes make the bar ${formatNumber(ratio, 3)} times as stiff as its material; use more ` +
      `cells${taper ? ', or set corrections.volume to "linear"' : ""}`,
  );
}

function noStiffness({ path }: Material): InputError {
  const reason = "has no stiffness at rest, so no wave can travel";
  const mend = path[0] === "force" ? 'use the form "direct"' : "make it positive somewhere";
  return new InputError(`${reason}; ${mend}`, path);
}

function bySpectrum({ options, method, material, nodes }: Parts): Discretisation {
  refuseKeys(
    options,
    ["corrections"],
    "the spectral scheme integrates the kernel exactly; remove this",
  );
  const { density, range, centre, micromodulus } = material;
  const symbols = modeSymbols(material, nodes.interval);
  if (!symbols.some(Boolean)) throw noStiffness(material);
  return {
    forces: spectralForces(nodes.size, symbols, method.shift),
    range,
    speed: Math.sqrt(Math.abs(continuumScales(material, range).modulus) / density),
    halfRowSum() {
      let sum = Math.abs(centre);
      for (let q = 1; q * nodes.weight <= range; q++)
        sum += Math.abs(micromodulus(q * nodes.weight));
      // A kernel that is narrower than a cell, or singular, lies mostly between the nodes.
      return Math.max((nodes.weight * sum) / density, symbols.reduce((a, b) => Math.max(a, b)) / 4);
    },
  };
}

/** Builds the forces of the chosen space scheme. `start` is the displacement at time 0. */
export function discretise(parts: Parts, start: Float64Array): Discretisation {
  const { options, method, material, nodes } = parts;
  if (method.space === "spectral") return bySpectrum(parts);
  const bonds = new Bonds(
    nodes,
    material,
    inForm(material.law, method.form, method.degree),
    options,
  );
  const scales = continuumScales(material, bonds.range);
  if (method.linear && !bonds.classes.some(({ spring }) => spring.slope(0)))
    throw noStiffness(material);
  // A force that is flat at rest has a slope of either sign there, by round-off.
  const steepness = (stretch: number): number =>
    bonds.classes.reduce(
      (sum, { spring, length }) => sum + Math.abs(spring.slope(stretch * length)),
      0,
    );
  const flat = steepness(0) <= 1e-6 * steepness(0.01);
  if (!flat) {
    requireSemidefinite(bonds, material);
    checkResolution(bonds, parts, scales);
  }
  return {
    forces: method.linear
      ? linearForces(bonds, method.shift)
      : nonlinearForces(bonds, method.shift, start),
    range: bonds.range,
    speed: Math.sqrt(Math.abs(scales.modulus) / material.density),
    halfRowSum: () =>
      bonds.classes.reduce(
        (sum, { weight, spring }) => sum + (weight * Math.abs(spring.slope(0))) / bonds.stride,
        (nodes.weight * Math.abs(material.centre)) / material.density,
      ),
  };
}
