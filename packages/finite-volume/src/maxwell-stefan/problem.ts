import { InputError } from "@np/core";
import { extremes } from "@np/core/dense";
import {
  formatNumber,
  isSteady,
  refuseKeys,
  requireChoice,
  requireKnownKeys,
  requireMethod,
} from "@np/core/options";
import { Warnings } from "@np/core/stepping";
import { threadCount } from "@np/core/wasm";
import { faceWeights, gridFaces, type Faces } from "../grid/faces.js";
import { gridShape, tensorGrid, type TensorGrid } from "../grid/grid.js";
import { sample } from "../grid/sample.js";
import { GridView } from "../grid/view.js";
import { requireSpecies } from "../mixture/species.js";
import { systemBytes } from "../multigrid/system.js";
import type { MaxwellStefanMethod, MaxwellStefanOptions } from "./api.js";
import { readBoundary, type Openings } from "./boundary.js";
import { fillZeros, readInitial, sumOf } from "./composition.js";
import { readDiffusivities } from "./diffusivities.js";

/** The options of a run, checked and with their defaults. */
export interface Problem extends Openings {
  readonly species: readonly string[];
  /** The places in `species` of those that are anywhere. The next two lists hold only these. */
  readonly present: readonly number[];
  readonly diffusivities: readonly (readonly number[])[];
  readonly initial: readonly Float64Array[];
  readonly largestDiffusivity: number;
  /** m, the sum of the densities at each node. */
  readonly total: Float64Array;
  readonly grid: TensorGrid;
  readonly view: GridView;
  /** Both include the cross-section, and the volumes the reservoirs. */
  readonly faces: Faces;
  readonly volumes: Float64Array;
  readonly predicted: boolean;
  readonly hadZeros: boolean;
  readonly threads: number;
  readonly bytes: number;
  readonly warnings: Warnings;
}

// prettier-ignore
const KEYS = ["species", "diffusivities", "domain", "area", "thickness", "initial", "totalDensity", "boundary", "method", "threads"] as const;

function readMobility(given: MaxwellStefanOptions["method"]): string {
  const { mobility } = requireMethod<MaxwellStefanMethod>(
    given,
    { implicit: ["mobility"] },
    "implicit",
  );
  return requireChoice(mobility ?? "predicted", ["predicted", "lagged"], ["method", "mobility"]);
}

/** What turns a length or an area at each node into a volume. */
function readCrossSection(grid: TensorGrid, options: MaxwellStefanOptions): Float64Array {
  const keys = ["area", "thickness"] as const;
  const key = keys.at(grid.dimension - 1);
  const mend = key ? `give ${key} instead` : "remove it";
  const others = keys.filter((other) => other !== key);
  refuseKeys(options, others, `has no meaning in ${grid.dimension}D; ${mend}`);
  const [section, path] = key ? [options[key] ?? 1, [key]] : [1, []];
  const areas = sample(new Float64Array(grid.size), grid, section, path);
  if (!isSteady(section)) throw new InputError("cannot change in time; take t out of it", path);
  const { min } = extremes(areas);
  if (min <= 0) throw new InputError(`falls to ${formatNumber(min)}; it must be positive`, path);
  return areas;
}

/** Checks the options, and lays out the starting mixture. */
export function readProblem(options: MaxwellStefanOptions): Problem {
  requireKnownKeys(options, KEYS);
  const species = requireSpecies(options.species, 2);
  const pairs = readDiffusivities(options.diffusivities, species);
  const predicted = readMobility(options.method) === "predicted";
  const rule = requireChoice(
    options.totalDensity ?? "one",
    ["one", "normalize", "given"],
    ["totalDensity"],
  );

  const { dimension } = gridShape(options.domain);
  const bytesPerNode =
    8 * (12 * species.length + 4 * dimension + 6) +
    systemBytes(dimension, species.length) +
    (predicted ? systemBytes(dimension, 1) : 0);
  const grid = tensorGrid(options.domain, { bytesPerNode });
  const view = new GridView(grid);
  const areas = readCrossSection(grid, options);
  const faces = gridFaces(grid);
  faceWeights(faces.conductances, faces, areas);
  const volumes = grid.volumes.map((volume, node) => volume * areas[node]);

  const densities = readInitial(grid, species, options.initial, rule);
  const openings = readBoundary(options, { grid, view, volumes, densities });
  const warnings = new Warnings();
  const mayEnter = openings.held.some(({ steady }) => !steady);
  const present = [...species.keys()].filter((i) => mayEnter || extremes(densities[i]).max > 0);
  const absent = species.filter((_, i) => !present.includes(i)).join(", ");
  if (absent) warnings.add("absent", `there is no ${absent} anywhere, so the solve leaves it out`);
  const initial = present.map((i) => densities[i]);
  const hadZeros = fillZeros(
    initial,
    present.map((i) => species[i]),
    volumes,
    warnings,
  );
  const diffusivities = present.map((i) => present.map((j) => pairs[i][j]));
  return {
    ...openings,
    species,
    present,
    diffusivities,
    initial,
    grid,
    view,
    faces,
    volumes,
    predicted,
    hadZeros,
    warnings,
    threads: threadCount(options.threads),
    largestDiffusivity: Math.max(0, ...diffusivities.flat().filter(Number.isFinite)),
    total: sumOf(initial),
    bytes: bytesPerNode * grid.size,
  };
}
