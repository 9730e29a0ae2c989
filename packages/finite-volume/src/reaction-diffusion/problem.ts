import { InputError } from "@np/core";
import { extremes } from "@np/core/dense";
import {
  formatNumber,
  refuseKeys,
  requireChoice,
  requireKnownKeys,
  requireMethod,
  requireNonNegative,
  requirePositive,
} from "@np/core/options";
import { Warnings } from "@np/core/stepping";
import { threadCount } from "@np/core/wasm";
import { gridShape, requireWalls, tensorGrid, type TensorGrid } from "../grid/grid.js";
import { sampleDensity } from "../grid/sample.js";
import { taskCount } from "../grid/tasks.js";
import { bySpecies, requireSpecies } from "../mixture/species.js";
import { BLOCK } from "../mixture/workspace.js";
import { systemBytes } from "../multigrid/system.js";
import { requireTimeOrder } from "../stepping/time-order.js";
import type { DiffusionScheme, ReactionDiffusionMethod, ReactionDiffusionOptions } from "./api.js";
import { internalEnergies, type Energies } from "./energies.js";
import type { Diffuser } from "./implicit-diffusion.js";
import { readNetwork, stoichiometry, type Network } from "./network.js";
import { scratchPerNode } from "./reaction-stage.js";

/** The options of a run, checked and with their defaults. */
export interface Problem {
  readonly species: readonly string[];
  readonly network: Network;
  readonly energies: Energies;
  /** With no domain, one node of volume 1. */
  readonly grid: TensorGrid;
  readonly stirred: boolean;
  /** One per species, or none if the mixture is stirred. */
  readonly diffusers: readonly (Diffuser & { readonly scheme: DiffusionScheme })[];
  readonly initial: readonly Float64Array[];
  /** The value that stands for an absent species. */
  readonly floor: number;
  /** The largest concentration at the start or in the feed. */
  readonly largest: number;
  readonly order: number;
  readonly variational: boolean;
  readonly timeScale?: number;
  readonly threads: number;
  readonly bytes: number;
  readonly warnings: Warnings;
}

/** Shares of the largest concentration: the floor, and a start from which the variational stage lags. */
const [FLOOR, SCARCE] = [1e-60, 1e-3];
/** From a lower start the variational stage would take many more steps to make a product. */
const VARIATIONAL_FLOOR = 1e-12;

// prettier-ignore
const KEYS = ["species", "reactions", "feed", "diffusivities", "domain", "boundary", "initial", "internalEnergies", "method", "threads"] as const;

function readMethod(given: ReactionDiffusionOptions["method"]): ReactionDiffusionMethod {
  const strang = ["timeOrder", "reaction", "diffusion", "timeScale"];
  const method = requireMethod<ReactionDiffusionMethod>(given, { strang }, "strang");
  const { timeOrder = 2, reaction, timeScale } = method;
  requireTimeOrder(timeOrder);
  if (reaction !== undefined)
    requireChoice(reaction, ["variational", "patankar"], ["method", "reaction"]);
  if (timeScale !== undefined) requirePositive(timeScale, ["method", "timeScale"]);
  return method;
}

function readDiffusers(
  options: ReactionDiffusionOptions,
  method: ReactionDiffusionMethod,
): Problem["diffusers"] {
  const { species, diffusivities } = options;
  if (!options.domain) {
    const reason = "has no effect without a domain; remove it, or give one";
    refuseKeys(options, ["diffusivities", "boundary"], reason);
    refuseKeys(method, ["diffusion"], reason, ["method"]);
    return [];
  }
  const { diffusion = {} } = method;
  const forAll = typeof diffusion === "string";
  const schemes = forAll
    ? species.map(() => diffusion)
    : bySpecies(diffusion, species, ["method", "diffusion"]);
  return bySpecies(diffusivities ?? {}, species, ["diffusivities"]).map((diffusivity, i) => {
    const [path, schemePath] = [
      ["diffusivities", species[i]],
      ["method", "diffusion", ...(forAll ? [] : [species[i]])],
    ];
    if (diffusivity === undefined)
      throw new InputError("is missing; give 0 for a species that does not move", path);
    const varies = typeof diffusivity === "function";
    if (!varies) requireNonNegative(diffusivity, path);
    const scheme = schemes[i] ?? (varies ? "implicit" : "exponential");
    if (
      requireChoice(scheme, ["exponential", "gaussian", "implicit"], schemePath) !== "implicit" &&
      varies
    )
      throw new InputError(
        `needs a constant diffusivity; use implicit for ${species[i]}`,
        schemePath,
      );
    return { diffusivity, path, scheme };
  });
}

/** Raises what lies below the floor to it, and says so. */
function lift(
  problem: Pick<Problem, "species" | "initial" | "warnings">,
  floor: number,
  remark: string,
): void {
  const lifted = problem.species.filter((_, i) => extremes(problem.initial[i]).min < floor);
  if (lifted.length === 0) return;
  for (const values of problem.initial)
    for (let i = 0; i < values.length; i++) values[i] = Math.max(values[i], floor);
  const level = formatNumber(floor, 2);
  problem.warnings.add(
    "floor",
    `zeros in ${lifted.join(", ")} are lifted to ${level} to keep them positive; ${remark}`,
  );
}

/** Checks the options, and makes the choices that they leave open. */
export function readProblem(options: ReactionDiffusionOptions): Problem {
  requireKnownKeys(options, KEYS);
  const species = requireSpecies(options.species, 1);
  const method = readMethod(options.method);
  const network = readNetwork(species, options.reactions, options.feed);
  const diffusers = readDiffusers(options, method);
  const stirred = !options.domain;
  if (stirred && network.length === 0)
    throw new InputError("is missing; with no domain either, nothing would change", ["reactions"]);
  if (network.length === 0)
    refuseKeys(method, ["reaction"], "has no effect without reactions; remove it", ["method"]);
  const warnings = new Warnings();
  const energies = internalEnergies(species, network, options.internalEnergies, warnings);

  const domain = options.domain ?? { box: [[-0.5], [0.5]], cells: [1] };
  const layout = { centred: true, leastNodes: stirred ? 1 : 2 };
  const { size, dimension } = gridShape(domain, layout);
  const implicit = diffusers.some(({ scheme }) => scheme === "implicit");
  const fields = network.flat().filter(({ constant }) => typeof constant === "function").length;
  const scratch =
    taskCount(size, 1024) * Math.min(BLOCK, size) * scratchPerNode(species.length, network.length);
  const bytesPerNode =
    8 * (6 * species.length + fields + (dimension === 1 ? 14 : 5) + scratch / size) +
    (implicit ? systemBytes(dimension, 1) + 80 + 12 * dimension : 0);
  const grid = tensorGrid(domain, { ...layout, bytesPerNode });
  requireWalls(grid, options.boundary);

  const initial = bySpecies(options.initial, species, ["initial"]).map((value = 0, i) =>
    sampleDensity(grid, value, ["initial", species[i]]),
  );
  const ranges = initial.map(extremes);
  const fed = Object.values(options.feed?.concentrations ?? {});
  const largest = Math.max(...ranges.map(({ max }) => max), ...fed) || 1;
  const changes = stoichiometry(network);
  const scarce = ranges.some(
    ({ min }, i) => min < SCARCE * largest && changes.some((change) => change[i] !== 0),
  );
  const variational = method.reaction
    ? method.reaction === "variational"
    : energies.balanced && !scarce;
  const floor = FLOOR * largest;
  if (variational && network.length > 0) {
    const remark =
      "the variational stage is only first order from there, and an autocatalyst may ignite; patankar has neither fault";
    lift({ species, initial, warnings }, VARIATIONAL_FLOOR * largest, remark);
  } else lift({ species, initial, warnings }, floor, "this costs no order of accuracy");

  const { timeOrder: order = 2, timeScale } = method;
  if (order === 1 || !(implicit || (variational && network.length > 0))) {
    const reason =
      "has no effect: only variational reactions and implicit diffusion use it, at a timeOrder above 1; remove it, or ask for one of them";
    refuseKeys(method, ["timeScale"], reason, ["method"]);
  }
  const bytes = bytesPerNode * size;
  return {
    species,
    network,
    energies,
    grid,
    stirred,
    diffusers,
    initial,
    floor,
    largest,
    order,
    variational,
    timeScale,
    threads: threadCount(options.threads),
    bytes,
    warnings,
  };
}
