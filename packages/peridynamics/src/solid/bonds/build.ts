import { formatNumber, formatPoint, InputError } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { AXES, CellList, gridSize, pointSize, type PointSet } from "@np/core/points";
import { requireMemory } from "@np/core/wasm";
import type { SolidWorkspace } from "../vectors.js";
import { HORIZON_SLACK, type BondRules, type BondStore } from "./bond-store.js";
import { LIST_RECORD_BYTES, listBonds } from "./list.js";
import { stencilBonds, stencilReach } from "./stencil.js";

/** Below this share of its grid, a lattice takes less memory as lists. */
const LEAST_FILL = 0.08;
const SAMPLES = 500;
/** What a point takes besides its vectors and bonds: its position, phase, slot and a frame's fields. */
const POINT_BYTES = 160;

/** The size of a typical point, or the widest side of a lattice's cells. */
export function typicalSpacing({ dimension, volumes, lattice }: PointSet): number {
  if (lattice) return Math.max(...lattice.grid.spacing);
  return pointSize(dimension, volumes.reduce((sum, volume) => sum + volume) / volumes.length);
}

/** Bonds per point, each pair once, without building any: slots of the stencil, or a sample's mean. */
function bondsPerPoint(domain: PointSet, horizon: number): number {
  const { dimension, volumes, lattice } = domain;
  if (lattice) {
    const ball = [2, Math.PI, (4 * Math.PI) / 3][dimension - 1] * horizon ** dimension;
    const box = stencilReach(lattice.grid, horizon).reduce((size, far) => size * (2 * far + 1), 1);
    return Math.min(box, (1.1 * ball) / volumes[0]) / 2;
  }
  const cells = new CellList(domain, horizon * HORIZON_SLACK);
  const samples = Math.min(SAMPLES, volumes.length);
  let found = 0;
  for (let k = 0; k < samples; k++) {
    found += cells.search(readPoint([], domain, Math.floor((k * volumes.length) / samples))) - 1;
  }
  return found / (2 * samples);
}

function requireBonded({ familySize }: BondStore, { domain, section }: BondRules): void {
  const first = familySize.indexOf(0);
  if (first < 0) return;
  const lonely = familySize.reduce((count, size) => count + +(size === 0), 0);
  const size = pointSize(domain.dimension, domain.volumes[first]);
  const mend =
    section.horizon < 3 * size
      ? `the spacing there is ${formatNumber(size)}, so try ${formatNumber(3.015 * size)}`
      : "remove the stray points, or refine the body there";
  throw new InputError(
    `${formatNumber(section.horizon)} leaves ${lonely} of ${familySize.length} points without bonds, ` +
      `the first at ${formatPoint(readPoint([], domain, first))}; ${mend}`,
    ["horizon"],
  );
}

/** With unequal cell widths, every point can have bonds although none leads to the next layer. */
function requireLayersJoined({ domain, section: { horizon } }: BondRules): void {
  if (!domain.lattice) return;
  const { spacing, cells } = domain.lattice.grid;
  const axis = spacing.findIndex((width, a) => cells[a] > 1 && width > horizon * HORIZON_SLACK);
  if (axis < 0) return;
  throw new InputError(
    `${formatNumber(horizon)} is below the spacing ${formatNumber(spacing[axis])} along ${AXES[axis]}, ` +
      `so no bond joins the layers; use more cells along ${AXES[axis]}, or try ${formatNumber(3.015 * spacing[axis])}`,
    ["horizon"],
  );
}

/**
 * Builds the bonds in the faster form that suits the body, once it is known that they fit in memory
 * beside the given number of vectors.
 */
export function buildBonds(
  rules: BondRules,
  vectors: number,
  workspace: SolidWorkspace,
): { store: BondStore; bytes: number } {
  const { domain, section } = rules;
  const { lattice, dimension } = domain;
  const points = domain.volumes.length;
  const bonds = points * bondsPerPoint(domain, section.horizon);
  const fit = (slots: number, bondBytes: number): number => {
    const bytes = slots * 8 * (dimension * vectors + 2) + points * POINT_BYTES + bonds * bondBytes;
    const what = `${formatNumber(points)} points with ${formatNumber(bonds, 2)} bonds`;
    requireMemory(bytes, what, "use a larger spacing or a smaller horizon", ["horizon"]);
    return bytes;
  };

  let bytes = 0;
  let store: BondStore | undefined;
  if (lattice && points >= LEAST_FILL * gridSize(lattice.grid)) {
    bytes = fit(gridSize(lattice.grid), 2);
    store = stencilBonds(rules, lattice, workspace);
  }
  if (!store) {
    bytes += fit(points, LIST_RECORD_BYTES / 2);
    store = listBonds(rules, bonds, workspace);
  }
  requireBonded(store, rules);
  requireLayersJoined(rules);
  rules.cracks.requireAllUsed();
  rules.phases.requireInterfacesUsed();
  return { store, bytes };
}
