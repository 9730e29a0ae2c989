import { InputError, type Varying } from "@np/core";
import { meshBox } from "@np/core/generators";
import { bounds, type Mesh } from "@np/core/mesh";
import { refuseKeys, withinOption } from "@np/core/options";
import type { GridOptions } from "@np/core/points";
import { resample } from "@np/lagrangian";
import type { EnergyOptions, FlowMethod, FlowOptions, GradientFlow } from "@np/lagrangian";
import * as z from "zod";
import { buildMesh } from "../../domain/cells.js";
import type { ModelInput, Problem } from "../../model.js";
import { choice, flag, object, term } from "../../schema/building-blocks.js";
import { gridDomain, withoutPeriodic, type CellDomainKeys } from "../../schema/domain.js";
import { timeOrder } from "../../schema/usual-keys.js";
import type { Optional, Values } from "../../schema/values.js";

// What the models porous-medium and gradient-flow share: the methods whose mesh moves.

/** A schema for every option, so that none can be missing from case files. The library checks numbers. */
type Schemas<Options> = {
  [Key in keyof Options]-?: z.ZodOptional<z.ZodType<AnyNumber<NonNullable<Options[Key]>>>>;
};
type AnyNumber<Value> = Value extends number ? number : Value;

const STEPPING = "The scheme in time.";

/** The options of each method whose mesh moves. */
export function movingMethods(values: Values): {
  [Method in FlowMethod as Method["name"]]: Schemas<Omit<Method, "name">>;
} {
  const { number, functionOf } = values;
  const waiting = choice(["auto", "twin", "stride", "none"])
    .optional()
    .describe("How a front that waits is held.");
  const walls = choice(["sliding", "fixed"]).optional().describe("What nodes on a wall may do.");
  return {
    trajectory: {
      timeOrder: timeOrder(values, "1, or 2 for a power law alone"),
      waiting,
      merge: z
        .union([flag, number])
        .optional()
        .describe("Whether nodes that meet become a point mass, or the distance at which they do."),
      stabiliser: number.optional().describe("The strength of the viscous term of order 2."),
      endPoints: number.optional().describe("Points of a slope at an end: 2 or 3."),
      waitingPower: number.optional().describe("The power of the stretch in the waiting test."),
      units: object({
        density: number.describe("The unit of density."),
        time: number.describe("The unit of time."),
      })
        .optional()
        .describe("Fixed units in which the stabilisers are sized."),
    },
    "flow-dynamic": {
      stepping: choice(["implicit", "crank-nicolson", "explicit"]).optional().describe(STEPPING),
      regulariser: choice(["none", "elastic", "increment"])
        .optional()
        .describe("What keeps the grid smooth."),
      epsilon: z
        .union([number, functionOf("step")])
        .optional()
        .describe("The regulariser's strength: a number, or a formula of step."),
      weighted: flag.optional().describe("Weights the regulariser by the starting density."),
      force: choice(["pressure", "potential"])
        .optional()
        .describe("In 2D, the form of the explicit force."),
      friction: choice(["consistent", "lumped"])
        .optional()
        .describe("In 1D: on cell centres, or on nodes."),
      timing: choice(["explicit", "target", "source", "both", "implicit"])
        .optional()
        .describe("In 1D, what the interaction takes at the new time."),
      waiting,
    },
    variational: {
      friction: choice(["uniform", "density"]).optional().describe("The dissipation law."),
      stepping: choice(["implicit", "bdf2", "explicit", "discrete-gradient"])
        .optional()
        .describe(STEPPING),
      waiting: choice(["none", "stride"]).optional().describe("How an end that waits is held."),
      walls,
    },
    "moving-mesh": {
      stepping: choice(["explicit", "implicit"]).optional().describe(STEPPING),
      modified: flag.optional().describe("Balances mass on the front's nodes too."),
      exactMass: flag.optional().describe("Keeps the total mass to rounding."),
      start: choice(["interpolation", "projection", "best-fit"])
        .optional()
        .describe("How the starting density is put on the mesh."),
      grading: number.optional().describe("In 1D, above 1 draws the nodes towards the fronts."),
      walls,
    },
  };
}

/** A term that is given whole, or as the sum of an implicit and an explicit part. */
export function splittable<Part>(
  part: z.ZodType<Part>,
): z.ZodType<Part | { implicit?: Part; explicit?: Part }> {
  const split = {
    implicit: part.optional().describe("The part that is taken at the new time."),
    explicit: part.optional().describe("The part that is taken at the old time."),
    // A name rules a split out, so that a mistake in a named term is reported as one.
    name: z.never().optional().describe("Belongs in one of the two parts."),
  };
  return z.union([part, object(split)]);
}

/** The schema of `potential`. */
export function potential({
  number,
  landscape,
}: Values): z.ZodOptional<z.ZodType<EnergyOptions["potential"]>> {
  const strength = { strength: number.optional().describe("Multiplies it.") };
  return splittable(term(landscape, { "one-well": strength, "double-well": strength }))
    .optional()
    .describe("A formula of x, y and z, down whose slope matter drifts.");
}

/** The schema of `geometry`. */
export const geometry: Optional<FlowOptions["geometry"]> = choice([
  "plane",
  "axisymmetric",
  "spherical",
])
  .optional()
  .describe("In 1D, whether x is the distance from an axis or from a centre.");

/** The schema of `resample`. */
export function frameGrid(values: Values): z.ZodType<Partial<GridOptions> | undefined> {
  return withoutPeriodic(gridDomain(values))
    .partial()
    .optional()
    .describe("Writes frames on this fixed grid, and not on the moving mesh.");
}

/** The keys that {@link buildMoving} reads. */
export interface MovingKeys {
  domain: CellDomainKeys & { periodic?: unknown };
  initial: { density: Varying };
  method?: { name: string };
  geometry?: FlowOptions["geometry"];
  resample?: Partial<GridOptions>;
}

/** A plain box stays one, so that a method can give all its cells to the support. */
function plainGrid({ box, cells, spacing, ...rest }: CellDomainKeys): GridOptions | undefined {
  const plain = box && Object.values(rest).every((value) => value === undefined);
  return plain ? { box, cells, spacing } : undefined;
}

function frameMesh({ box, cells, spacing }: Partial<GridOptions>, domain: Mesh): Mesh {
  return withinOption(["resample"], () => {
    const mesh = meshBox({ box: box ?? bounds(domain), cells, spacing });
    if (mesh.dimension === domain.dimension) return mesh;
    throw new InputError(`give corners of ${domain.dimension} coordinates, as the domain has`, [
      "box",
    ]);
  });
}

/**
 * Builds a case on a moving mesh.
 * @param start Calls the library, with the keys as they read on the domain.
 */
export function buildMoving<Keys extends MovingKeys>(
  { keys, on, files, threads }: ModelInput<Keys>,
  start: (keys: Keys, shared: FlowOptions & { method?: FlowMethod }) => GradientFlow,
): Problem {
  withinOption(["domain"], () =>
    refuseKeys(keys.domain, ["periodic"], "a mesh that moves cannot wrap round; remove it"),
  );
  const { mesh, warnings } = buildMesh(keys.domain, files);
  const read = on(mesh);
  const method = read.method as FlowMethod | undefined;
  const simulation = start(read, {
    domain: plainGrid(keys.domain) ?? mesh,
    geometry: keys.geometry,
    initial: read.initial,
    method,
    threads,
  });
  const moving = simulation.snapshot([]).mesh;
  const [{ type }] = moving.cells;
  if ((keys.domain.element ?? type) !== type) {
    const reason = `the method ${simulation.method} works on ${type} cells; leave it out`;
    throw new InputError(reason, ["domain", "element"]);
  }
  const fixed = keys.resample && frameMesh(keys.resample, mesh);
  return {
    method: simulation.method,
    mesh: moving,
    simulation,
    warnings,
    emptyOutside: true,
    isosurface: true,
    ...(fixed && { frame: (snapshot) => resample(snapshot, fixed) }),
    ...((keys.geometry ?? "plane") !== "plane" && { axis: "r" }),
  };
}
