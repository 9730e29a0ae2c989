import { InputError } from "@np/core";
import { requireChoice, requireKnownKeys, requirePositive } from "@np/core/options";
import { selectPoints } from "@np/core/points";
import { Halo } from "@np/core/ranks";
import type { PeridynamicsOptions } from "./api.js";
import type { BondRules } from "./bonds/bond-store.js";
import { Cracks } from "./bonds/cracks.js";
import type { Section } from "./materials.js";
import { Phases, type Select } from "./phases.js";

function sectionOf(options: PeridynamicsOptions): Section {
  const { domain, plane = "stress", thickness = 1, area = 1 } = options;
  const { dimension } = domain;
  for (const [key, home] of [
    ["plane", 2],
    ["thickness", 2],
    ["area", 1],
  ] as const) {
    if (options[key] === undefined || dimension === home) continue;
    throw new InputError(`is for ${home}D, and the domain is ${dimension}D; leave it out`, [key]);
  }
  return {
    dimension,
    planeStrain: requireChoice(plane, ["stress", "strain"], ["plane"]) === "strain",
    depth: requirePositive(thickness, ["thickness"]) * requirePositive(area, ["area"]),
    horizon: requirePositive(options.horizon, ["horizon"]),
  };
}

/** Checks the options that shape the bonds. */
export function bondRules(options: PeridynamicsOptions): BondRules {
  const { domain, corrections = {}, cracks = [], bodies = [], bondLaw = "nonlinear" } = options;
  if (!domain?.volumes) {
    throw new InputError("give points with volumes, from lattice, pointCloud or pointsFromMesh", [
      "domain",
    ]);
  }
  const section = sectionOf(options);
  requireKnownKeys(corrections, ["volume", "surface"], ["corrections"]);
  const { volume = "linear", surface = "energy" } = corrections;
  const correctSurface =
    requireChoice(surface, ["energy", "none"], ["corrections", "surface"]) !== "none";
  // A bond's correction depends on all the bonds of its far end, and a traction looks two cells deep.
  const reach = (correctSurface ? 2 : 1) * section.horizon;
  const cell = Math.max(0, ...(domain.lattice?.grid.spacing ?? []));
  const halo = new Halo(domain, 1.001 * Math.max(reach, 2 * cell));
  const select: Select = (region, path) => halo.withGhosts(selectPoints(domain, region, path));
  const phases = new Phases(options, section, halo, select);
  const linear = requireChoice(bondLaw, ["nonlinear", "linear"], ["bondLaw"]) === "linear";
  if (linear && phases.materials.some(({ stateBased }) => stateBased)) {
    throw new InputError("linear is for bond-based materials; leave it out", ["bondLaw"]);
  }
  const bodyOf = new Int32Array(halo.held.volumes.length);
  bodies.forEach((region, k) => {
    for (const point of select(region, ["bodies", k])) bodyOf[point] = k + 1;
  });
  return {
    domain,
    halo,
    section,
    phases,
    cracks: new Cracks(cracks, halo.held, section.horizon),
    bodyOf,
    linear,
    correctVolume: requireChoice(volume, ["linear", "none"], ["corrections", "volume"]) !== "none",
    correctSurface,
  };
}
