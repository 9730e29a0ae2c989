import type { Simulation, Varying } from "@np/core";
import { meshBox } from "@np/core/generators";
import { cellCount, type Mesh } from "@np/core/mesh";
import { grid } from "@np/core/points";
import {
  defaultMethod,
  flowBytes,
  type Grid,
  type Method,
  type SettingOptions,
} from "@np/lagrangian";
import * as z from "zod";
import { buildMesh } from "../../domain/cells.js";
import { refuse, within } from "../../file/within.js";
import type { ModelInput, Problem } from "../../model.js";
import { choice, object, variants } from "../../schema/building-blocks.js";
import type { CellDomainKeys } from "../../schema/domain.js";
import type { Values } from "../../schema/values.js";

// What the models porous-medium and gradient-flow share: the methods whose mesh moves.

/** The options of each method whose mesh moves. */
export function movingMethods({ number, functionOf }: Values) {
  const waiting = choice(["auto", "twin", "stride", "none"])
    .optional()
    .describe("How a front that waits is held.");
  return {
    trajectory: {
      order: number.optional().describe("In time: 1, or 2 for a power law alone."),
      waiting,
      merge: z
        .union([z.boolean(), number])
        .optional()
        .describe("Whether nodes that meet become a point mass, or the distance at which they do."),
      stabiliser: number.optional(),
      endPoints: number.optional().describe("Points of a slope at an end: 2 or 3."),
      waitingPower: number.optional(),
      units: object({ density: number, time: number }).optional(),
    },
    "flow-dynamic": {
      stepping: choice(["implicit", "crank-nicolson", "explicit"]).optional(),
      regulariser: choice(["none", "elastic", "increment"]).optional(),
      epsilon: z
        .union([number, functionOf("step")])
        .optional()
        .describe("The regulariser's strength: a number, or a formula of step."),
      weighted: z.boolean().optional(),
      friction: choice(["consistent", "lumped"]).optional(),
      timing: choice(["explicit", "target", "source", "both", "implicit"]).optional(),
      waiting,
    },
  };
}

/** A term that is given whole, or as the sum of an implicit and an explicit part. */
export function splittable<Part>(
  part: z.ZodType<Part>,
): z.ZodType<Part | { implicit?: Part; explicit?: Part }> {
  return z.union([part, object({ implicit: part.optional(), explicit: part.optional() })]);
}

/** The schema of `potential`. */
export function potential({ number, landscape }: Values) {
  const strength = { strength: number.optional() };
  const named = variants("name", { "one-well": strength, "double-well": strength });
  return splittable(z.union([landscape, named]))
    .optional()
    .describe("A formula of x, y and z, down whose slope matter drifts.");
}

/** The keys that {@link buildMoving} reads. */
export interface MovingKeys {
  domain: CellDomainKeys & { periodic?: unknown };
  initial: { density: Varying };
  method?: { name: string };
}

/** A plain box stays one, so that a method can give all its cells to the support. */
function plainGrid({ box, cells, spacing, ...rest }: CellDomainKeys): Grid | undefined {
  if (!box || Object.values(rest).some((value) => value !== undefined)) return undefined;
  return { box, cells: within(["domain"], () => grid({ box, cells, spacing })).cells };
}

/**
 * Builds a case on a moving mesh.
 * @param start Calls the library, with the keys as they read on the domain.
 */
export function buildMoving<Keys extends MovingKeys>(
  model: "porous-medium" | "gradient-flow",
  { keys, on, files, threads }: ModelInput<Keys>,
  start: (keys: Keys, shared: SettingOptions & { method?: Method }) => Simulation,
): Problem {
  within(["domain"], () =>
    refuse(keys.domain, ["periodic"], "a mesh that moves cannot wrap round; remove it"),
  );
  const box = plainGrid(keys.domain);
  // Formulas and data need only the axes and the extent of a box.
  const { mesh, warnings }: { mesh: Mesh; warnings?: readonly string[] } = box
    ? { mesh: meshBox({ box: box.box, cells: box.cells.map(() => 1) }) }
    : buildMesh(keys.domain, files);
  const read = on(mesh);
  const method = read.method as Method | undefined;
  const simulation = start(read, { domain: box ?? mesh, initial: read.initial, method, threads });
  const moving = simulation.snapshot([]).mesh;
  return {
    method: keys.method?.name ?? defaultMethod(model, mesh.dimension),
    mesh: moving,
    simulation,
    warnings,
    emptyOutside: true,
    bytes: flowBytes(mesh.dimension, cellCount(moving)),
  };
}
