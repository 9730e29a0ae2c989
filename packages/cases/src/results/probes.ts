import { InputError, scalarField, type Snapshot } from "@np/core";
import { readPoint, type Field, type Mesh } from "@np/core/mesh";
import { withinOption } from "@np/core/options";
import { regionCondition, selectPoints } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import { REDUCTIONS, type Probe, type Reduction } from "../schema/common.js";
import { entriesOf, samplerAt } from "./sampling.js";

type Reader = (field: Field) => number;

function reducer(
  reduction: Reduction,
  entries: Int32Array,
  weights: Float64Array,
  ranks: Ranks,
): Reader {
  const total = (term: (entry: number) => number): number =>
    ranks.sum(entries.reduce((sum, entry) => sum + term(entry), 0));
  const integral: Reader = ({ values }) => total((entry) => weights[entry] * values[entry]);
  const readers: Record<Reduction, Reader> = {
    min: ({ values }) =>
      ranks.min(entries.reduce((least, entry) => Math.min(least, values[entry]), Infinity)),
    max: ({ values }) =>
      ranks.max(entries.reduce((most, entry) => Math.max(most, values[entry]), -Infinity)),
    sum: ({ values }) => total((entry) => values[entry]),
    integral,
    mean: (field) => integral(field) / total((entry) => weights[entry]),
  };
  return readers[reduction];
}

/** Prepares a probe for one mesh, and refuses one that does not fit it. */
export function probeReader(
  probe: Probe,
  mesh: Mesh,
  location: Field["location"],
  emptyOutside: boolean = false,
): Reader {
  const given = (["at", ...REDUCTIONS] as const).filter((key) => probe[key] !== undefined);
  if (given.length !== 1) throw new InputError(`give exactly one of at, ${REDUCTIONS.join(", ")}`);
  const [key] = given;
  if (key === "at") return samplerAt(mesh, probe.at ?? [], emptyOutside);
  const { places, weights } = entriesOf(mesh, location);
  const region = probe[key] ?? "all";
  if (emptyOutside) {
    const holds = regionCondition(places, region, [key]);
    const x: number[] = [];
    if (!weights.some((_, entry) => holds(readPoint(x, places, entry), entry))) return () => 0;
  }
  return reducer(key, selectPoints(places, region, [key]), weights, new Ranks(mesh));
}

/** Reads a case's probes from snapshots. Their points are found again only when the mesh changes. */
export class Probes {
  private mesh?: Mesh;
  private probes: [string, Probe][] = [];
  private readers: Reader[] = [];

  constructor(
    private readonly probesOn: (mesh: Mesh) => Readonly<Record<string, Probe>>,
    private readonly emptyOutside?: boolean,
  ) {}

  /** The value of each probe. */
  read(snapshot: Snapshot): Record<string, number> {
    const { mesh } = snapshot;
    if (mesh !== this.mesh) {
      // Only a region depends on the mesh, and reading a case again costs more than a step in 1D.
      if (!this.mesh || this.probes.some(([, { at }]) => !at))
        this.probes = Object.entries(this.probesOn(mesh));
      [this.mesh, this.readers] = [mesh, []];
    }
    const values = this.probes.map(([name, probe], k) => {
      const field = withinOption(["probes", name, "field"], () =>
        scalarField(snapshot, probe.field),
      );
      const value = withinOption(["probes", name], () =>
        (this.readers[k] ??= probeReader(probe, mesh, field.location, this.emptyOutside))(field),
      );
      return [name, value] as const;
    });
    return Object.fromEntries(values);
  }
}
