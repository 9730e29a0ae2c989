import { InputError } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { formatNumber, formatPoint } from "@np/core/options";
import { ballVolume, AXES, CellList, gridSize, pointSize, type PointSet } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import { requireMemory } from "@np/core/wasm";
import type { SolidWorkspace } from "../vectors.js";
import { HORIZON_SLACK, type BondRules, type BondStore } from "./bond-store.js";
import { GridWindow } from "./grid-window.js";
import { LIST_RECORD_BYTES, listBonds } from "./list.js";
import { stencilBonds, stencilReach } from "./stencil.js";

/** Below this share of its grid, a lattice takes less memory as lists. */
const LEAST_FILL = 0.08;
const SAMPLES = 500;
/** What a point takes besides its vectors and bonds: its position, phase, slot and a frame's fields. */
const POINT_BYTES = 160;

/** The size of a typical point, or the widest side of a lattice's cells. */
export function typicalSpacing(domain: PointSet): number {
  const { dimension, volumes, lattice } = domain;
  if (lattice) return Math.max(...lattice.grid.spacing);
  const ranks = new Ranks(domain);
  return pointSize(dimension, ranks.exactSum(volumes) / ranks.points);
}

/** Bonds per point, each pair once, without building any: slots of the stencil, or a sample's mean. */
function bondsPerPoint(domain: PointSet, horizon: number): number {
  const { dimension, volumes, lattice } = domain;
  if (lattice) {
    const ball = ballVolume(dimension, horizon);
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

function requireBonded({ familySize }: BondStore, { domain, section, halo }: BondRules): void {
  const { ranks } = halo;
  const first = familySize.indexOf(0);
  const place = ranks.firstPlace(first);
  if (!place) return;
  const lonely = ranks.sum(familySize.reduce((count, size) => count + +(size === 0), 0));
  const [, volume] = ranks.least(
    first < 0 ? [Infinity, 0] : [ranks.order(first), domain.volumes[first]],
  );
  const size = pointSize(domain.dimension, volume);
  const mend =
    section.horizon < 3 * size
      ? `the spacing there is ${formatNumber(size)}, so try ${formatNumber(3.015 * size)}`
      : "remove the stray points, or refine the body there";
  throw new InputError(
    `${formatNumber(section.horizon)} leaves ${lonely} of ${ranks.points} points without bonds, ` +
      `the first at ${formatPoint(place)}; ${mend}`,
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
  const { domain, section, halo } = rules;
  const { held, ranks } = halo;
  const { lattice, dimension } = held;
  const points = held.volumes.length;
  const bonds = points * bondsPerPoint(held, section.horizon);
  const fit = (slots: number, bondBytes: number): number => {
    const bytes = slots * 8 * (dimension * vectors + 2) + points * POINT_BYTES + bonds * bondBytes;
    const what = `${formatNumber(points)} points with ${formatNumber(bonds, 2)} bonds`;
    const mend = `use ${domain.part ? "more ranks, " : ""}a larger spacing or a smaller horizon`;
    requireMemory(bytes, domain.part ? `a rank's ${what}` : what, mend, ["horizon"]);
    return bytes;
  };

  let bytes = 0;
  let store: BondStore | undefined;
  if (lattice && ranks.points >= LEAST_FILL * gridSize(lattice.grid)) {
    const window = new GridWindow(held, lattice);
    bytes = fit(window.size, 2);
    store = stencilBonds(rules, window, workspace);
  }
  if (!store) {
    bytes += fit(points, LIST_RECORD_BYTES / 2);
    // From the mean volume and not from the sample, which differs from rank to rank.
    const density = typicalSpacing({ ...domain, lattice: undefined }) ** -dimension;
    store = listBonds(
      rules,
      (ballVolume(dimension, section.horizon) * density ** 2) / 2,
      workspace,
    );
  }
  requireBonded(store, rules);
  requireLayersJoined(rules);
  rules.cracks.requireAllUsed(ranks);
  rules.phases.requireInterfacesUsed(ranks);
  return { store, bytes };
}
